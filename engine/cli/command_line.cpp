#include "cli/command_line.hpp"

#include <algorithm>

#include <CLI/CLI.hpp>

#include "aliquot/base/strings.hpp"
#include "aliquot/base/version.hpp"

namespace aliquot::cli {
namespace {

constexpr const char* introduction =
    "Exact Nash equilibria of budget-aggregation games, with certificates for aliquot-check.\n";

constexpr const char* epilogue = R"(To begin:
  aliquot solve election.pb --certificate proof.json && aliquot-check proof.json
  aliquot COMMAND --help

Exit codes: 0 done, or yes; 1 a proved no; 2 a wrong call or malformed input;
3 a limit, the time limit, memory or a failed write; 4 a bug.)";

void declare(CLI::App& app, const Option& option) {
  if (option.placeholder.empty() && option.name.starts_with('-')) {
    app.add_flag(option.name, option.help)->disable_flag_override();
    return;
  }
  CLI::Option* declared = app.add_option(option.name, option.help)->type_name(option.placeholder);
  declared->required(option.use == Option::Use::required);
  if (option.use == Option::Use::repeatable) {
    declared->take_all()->allow_extra_args(!option.name.starts_with('-'));
  }
}

/// Whether CLI11 must know of the option to parse this call. It compares each option that it is
/// given with all others, so a call starts sooner without the rest. The help needs them all.
bool bears_on(const Option& option, std::span<const char* const> call) {
  return option.use == Option::Use::required || !option.name.starts_with("--") ||
         std::ranges::any_of(call, [&](std::string_view word) {
           const bool is_short = word.size() > 1 && word[0] == '-' && word[1] != '-';
           return word.starts_with(option.name) || word.starts_with("--help") || is_short;
         });
}

Arguments arguments_of(const CLI::App& app) {
  Arguments arguments;
  for (const CLI::Option* option : app.get_options()) {
    if (option->count() > 0) {
      arguments.set(option->get_name(), option->results());
    }
  }
  return arguments;
}

}  // namespace

std::optional<Call> parse_command_line(const std::vector<Command>& commands, int argc,
                                       const char* const* argv, std::ostream& stream) {
  CLI::App app(introduction, "aliquot");
  app.set_version_flag("--version", "aliquot " + std::string(version()));
  app.footer(epilogue);
  app.require_subcommand(0, 1);
  app.get_formatter()->label("SUBCOMMAND", "COMMAND");
  app.get_formatter()->column_width(28);
  const std::string named = argc > 1 ? argv[1] : "";
  const auto command = std::ranges::find(commands, named, &Command::name);
  for (const Command& listed : commands) {
    app.add_subcommand(listed.name, listed.summary)->footer(listed.details)->group("Commands");
  }
  if (command != commands.end()) {
    for (const std::vector<Option>& set : command->options) {
      for (const Option& option : set) {
        if (bears_on(option, {argv, argv + argc})) {
          declare(*app.get_subcommand(named), option);
        }
      }
    }
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    app.exit(request, stream);
    return std::nullopt;
  } catch (const CLI::ParseError& error) {
    if (command != commands.end()) {
      throw InputError(detail::printable(error.what()) + "; see aliquot " + named + " --help");
    }
  }
  if (command == commands.end()) {
    throw InputError((argc > 1 ? detail::quote(named) + " is not a command" : "name a command") +
                     std::string("; see aliquot --help"));
  }
  return Call{&*command, arguments_of(*app.get_subcommand(named))};
}

}  // namespace aliquot::cli
