#include "aliquot/models/solve.hpp"

#include "aliquot/io/certificate.hpp"
#include "aliquot/io/json_writer.hpp"
#include "aliquot/io/outcome.hpp"
#include "cli/input.hpp"
#include "cli/solver_options.hpp"

namespace aliquot::cli {
namespace {

void print_outcome(const detail::Outcome& outcome, Session& session) {
  session.report(outcome.equilibrium.work);
  if (session.format() == detail::Format::table) {
    write_outcome_table(session.out(), outcome);
  } else if (session.format() == detail::Format::csv) {
    write_outcome_csv(session.out(), outcome);
  } else {
    detail::JsonWriter json(session.out());
    write_outcome_members(json, outcome);
    session.report(outcome.equilibrium.work, json);
    json.close();
  }
}

Exit run_solve(const Arguments& arguments, Session& session) {
  std::optional<Rational> budget = arguments.positive("--budget");
  const Election election = read_input(arguments, session);
  const Model model = *election.background.model;
  const Equilibrium equilibrium =
      solve(election.game, model, solve_options_from(arguments, election.game));

  detail::Outcome outcome{election, model, equilibrium};
  budget = budget ? budget : election.background.budget;
  if (budget) {
    outcome.purse.emplace(*budget, Rational(1, 100));
    outcome.amounts = outcome.purse->apportion(equilibrium.distribution);
  }
  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, election.game, model, equilibrium);
  }
  print_outcome(outcome, session);
  return Exit::done;
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Compute an exact equilibrium",
          "Costs do not cap funding: a project can take any amount.\n\n"
          "Example: aliquot solve city.pb --model l1 --certificate proof.json",
          {input_options(),
           {format_option(),
            certificate_option(),
            stats_option(),
            {"--budget", "AMOUNT", "The money to divide (default: the file's)"}},
           solver_options(),
           limit_options()},
          run_solve};
}

}  // namespace aliquot::cli
