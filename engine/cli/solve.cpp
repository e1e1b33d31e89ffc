#include "aliquot/models/solve.hpp"

#include "aliquot/certificates/equilibrium.hpp"
#include "aliquot/certificates/rounds.hpp"
#include "aliquot/money/advice.hpp"
#include "aliquot/money/outcome.hpp"
#include "aliquot/report/report.hpp"
#include "aliquot/text/json_writer.hpp"
#include "cli/input.hpp"
#include "cli/solver_options.hpp"

namespace aliquot::cli {
namespace {

void print_outcome(const detail::Outcome& outcome, Session& session) {
  session.report(outcome.equilibrium.work);
  if (session.format() == detail::Format::table) {
    write_outcome_table(session.out() << session.preface(), outcome);
  } else if (session.format() == detail::Format::csv) {
    write_outcome_csv(session.out(), outcome);
  } else {
    detail::JsonWriter json(session.out());
    write_outcome_members(json, outcome);
    session.report(outcome.equilibrium.work, json);
    json.close();
  }
}

detail::MoneyOptions money_options_from(const Arguments& arguments) {
  detail::MoneyOptions options{.budget = arguments.positive("--budget"),
                               .control = Session::control(),
                               .for_advice = arguments.has("--advice")};
  options.unit = arguments.positive("--unit").value_or(options.unit);
  detail::located("--unit", [&] { detail::require_unit(options.unit); });
  return options;
}

/// The words of the call that gave any of these options.
std::vector<std::string> words_giving(const std::vector<Option>& options,
                                      const Arguments& arguments) {
  std::vector<std::string> words;
  for (const Option& option : options) {
    if (!option.name.starts_with("--") || !arguments.has(option.name)) {
      continue;
    }
    if (option.placeholder.empty()) {
      words.push_back(option.name);
      continue;
    }
    for (const std::string& value : arguments.all(option.name)) {
      words.insert(words.end(), {option.name, value});
    }
  }
  return words;
}

detail::ReportOptions report_options_from(const Arguments& arguments, const SolveOptions& solving) {
  const std::string& input = arguments.get("INPUT");
  std::vector<Option> reading = input_options();
  std::erase_if(reading, [&](const Option& option) {
    return option.name == "--budget" && !arguments.has("--cap");  // It then changes no share.
  });
  return {.path = input == "-" ? "" : input,
          .reading_words = words_giving(reading, arguments),
          .solving_words = words_giving(solver_options(), arguments),
          .guess = solving.guess,
          .control = solving.control};
}

Equilibrium solve_and_certify_rounds(const Game& game, Model model, SolveOptions options,
                                     Session& session) {
  detail::OutputFolder* const folder = session.rounds_folder();
  if (folder == nullptr) {
    return solve(game, model, options);
  }
  if (options.method != Method::ellipsoid) {
    throw InputError("--round-certificates needs --method ellipsoid");
  }
  std::vector<EllipsoidStep> steps;
  options.on_step = [&steps, trace = options.on_step](const EllipsoidStep& step) {
    steps.push_back(step);
    if (trace) {
      trace(step);
    }
  };
  Equilibrium equilibrium = solve(game, model, options);
  write_rounds(*folder, game, model, steps, equilibrium);
  return equilibrium;
}

/// Most of a certificate is the game, which a spare thread writes while this one solves.
Equilibrium solve_into_draft(const Game& game, Model model, const SolveOptions& options,
                             detail::OutputFile& certificate, Session& session) {
  detail::JsonWriter json(certificate.stream());
  Equilibrium equilibrium;
  detail::side_by_side(
      [&] { equilibrium = solve_and_certify_rounds(game, model, options, session); },
      [&] {
        detail::begin_equilibrium(json, game, model);
        certificate.start_saving();
      });
  detail::end_equilibrium(json, game, equilibrium);
  return equilibrium;
}

Exit run_solve(const Arguments& arguments, Session& session) {
  const detail::MoneyOptions money = money_options_from(arguments);
  const Election election = read_input(arguments, session, arguments.has("--advice"));
  const Model model = *election.background.model;
  const SolveOptions solving = solve_options_from(arguments, election.game);
  detail::OutputFile* const draft = solving.spend_all ? nullptr : session.draft("--certificate");
  const Equilibrium equilibrium =
      draft != nullptr ? solve_into_draft(election.game, model, solving, *draft, session)
                       : solve_and_certify_rounds(election.game, model, solving, session);
  const detail::Outcome outcome = make_outcome(election, model, equilibrium, money);

  if (const auto warning = left_over_warning(outcome)) {
    Session::warn(*warning);
  }
  if (!outcome.purse && (arguments.has("--advice") || arguments.has("--unit"))) {
    Session::warn("there is no budget, so results are exact shares; --budget AMOUNT gives money");
  }
  if (std::ostream* file = session.file("--certificate"); file != nullptr && draft == nullptr) {
    write_certificate(*file, election.game, model, equilibrium);
  }
  if (std::ostream* file = session.file("--advice")) {
    write_advice(*file, outcome);
  }
  if (std::ostream* file = session.file("--report")) {
    write_report(*file, outcome, report_options_from(arguments, solving));
  }
  print_outcome(outcome, session);
  return Exit::done;
}

}  // namespace

Command solve_command() {
  return {"solve",
          "Compute an exact equilibrium",
          "Costs do not cap funding unless you add --cap cost. Projects are divisible.\n\n"
          "Example: aliquot solve city.pb --cap cost --certificate proof.json",
          {input_options(),
           {format_option(),
            certificate_option(),
            {"--round-certificates", "FOLDER",
             "Write a proof of each round of the ellipsoid method,\ninto a new or empty folder"},
            stats_option(),
            {"--unit", "AMOUNT", "Pay in whole multiples of this (default: 0.01)"},
            {"--advice", "FILE.csv", "Write what each voter gives to each project"},
            {"--report", "FILE.html", "Write a page that explains the result"}},
           solver_options(),
           limit_options()},
          run_solve};
}

}  // namespace aliquot::cli
