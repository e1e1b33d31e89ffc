#include "aliquot/ballots/game_writer.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/certificates/lp.hpp"
#include "aliquot/programs/mps.hpp"
#include "aliquot/text/source.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

void convert_program(const detail::Source& source, const Arguments& arguments, Session& session) {
  for (const Option& option : input_options()) {
    if (option.name != "INPUT" && option.name != "--encoding" && arguments.has(option.name)) {
      throw InputError(source.name() + ": " + option.name + " does not apply to an MPS file");
    }
  }
  const MpsFile file = detail::read_either_mps_form(
      source, {.relax = arguments.has("--relax"),
               .limits = session.limits(),
               .sense = arguments.parsed("--sense", detail::parse_sense)});
  for (const std::string& warning : file.warnings) {
    Session::warn(warning);
  }
  write_program(session.out(), file.program);
}

Exit run_convert(const Arguments& arguments, Session& session) {
  const std::string& path = arguments.get("INPUT");
  const detail::Source source = detail::Source::from_file(
      path, session.limits(), arguments.has("--encoding") ? arguments.get("--encoding") : "",
      arguments.parsed("--sheet", [](const std::string& name) { return name; }));
  // The name counts too, so that a broken program is not reported as a broken table.
  if (detail::is_mps(source) || detail::lowercase(path).ends_with(".mps")) {
    convert_program(source, arguments, session);
  } else if (arguments.has("--relax") || arguments.has("--sense")) {
    throw InputError(source.name() + (arguments.has("--relax") ? ": --relax" : ": --sense") +
                     " applies only to an MPS file");
  } else {
    const auto [game, background] = read_input(arguments, session, false, &source);
    write_game(session.out(), game, *background.model, background);
  }
  return Exit::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Print the game, or an MPS file's program, as JSON",
          "aliquot-check --game or --program ties a certificate to this output, if both were made\n"
          "with the same options.\n\n"
          "Example: aliquot convert city.pb --model l1 > game.json",
          {input_options(),
           {{"--relax", "", "Read an MPS file's integer variables as continuous"},
            {"--sense", "SENSE", "min or max, in place of an MPS file's"}},
           limit_options()},
          run_convert};
}

}  // namespace aliquot::cli
