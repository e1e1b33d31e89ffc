#include "aliquot/certificates/lp.hpp"

#include "aliquot/lp/solve.hpp"
#include "aliquot/programs/lp_result.hpp"
#include "aliquot/programs/mps.hpp"
#include "cli/session.hpp"

namespace aliquot::cli {
namespace {

Exit run_lp(const Arguments& arguments, Session& session) {
  const auto [program, warnings] =
      read_mps(arguments.get("INPUT"), {.relax = arguments.has("--relax"),
                                        .limits = session.limits(),
                                        .sense = arguments.parsed("--sense", detail::parse_sense)});
  for (const std::string& warning : warnings) {
    Session::warn(warning);
  }
  const LpResult result =
      solve_lp(program, {.guess = !arguments.has("--no-guess"), .control = Session::control()});

  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, program, result);
  }
  session.report(result.work);
  if (session.format() == detail::Format::table) {
    detail::write_lp_table(session.out(), program, result);
  } else if (session.format() == detail::Format::csv) {
    detail::write_lp_csv(session.out(), program, result);
  } else {
    detail::JsonWriter json(session.out());
    write_lp_members(json, program, result);
    session.report(result.work, json);
    json.close();
  }
  return Exit::done;
}

}  // namespace

Command lp_command() {
  return {"lp",
          "Solve a linear program exactly",
          "The exit code is 0 whether it is optimal, infeasible or unbounded.\n\n"
          "Example: aliquot lp plan.mps --certificate proof.json",
          {{{"INPUT", "", "A file in fixed or free MPS, or - for standard input",
             Option::Use::required},
            {"--relax", "", "Read integer variables as continuous"},
            {"--sense", "SENSE", "min or max, in place of the file's"},
            format_option(),
            certificate_option(),
            stats_option(),
            no_guess_option()},
           limit_options()},
          run_lp};
}

}  // namespace aliquot::cli
