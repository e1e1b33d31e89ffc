#include <algorithm>
#include <array>
#include <iostream>
#include <new>

#include "cli/command_line.hpp"
#include "cli/session.hpp"
#include "cli/stops.hpp"

namespace aliquot::cli {
namespace {

struct MenuEntry {
  std::string_view name;
  Command (*describe)();
};

constexpr std::array menu{MenuEntry{"solve", solve_command},
                          MenuEntry{"verify", verify_command},
                          MenuEntry{"decompose", decompose_command},
                          MenuEntry{"enumerate", enumerate_command},
                          MenuEntry{"utilities", utilities_command},
                          MenuEntry{"audit", audit_command},
                          MenuEntry{"dynamics", dynamics_command},
                          MenuEntry{"info", info_command},
                          MenuEntry{"convert", convert_command},
                          MenuEntry{"clone", clone_command},
                          MenuEntry{"lp", lp_command},
                          MenuEntry{"is-empty", is_empty_command},
                          MenuEntry{"separate", separate_command},
                          MenuEntry{"generate", generate_command},
                          MenuEntry{"lengths", lengths_command},
                          MenuEntry{"sweep", sweep_command}};

/// Those that a call can concern. Describing them all takes as long as solving a small election.
std::vector<Command> commands_for(int argc, const char* const* argv) {
  const std::string_view first = argc > 1 ? argv[1] : "";
  std::vector<Command> commands;
  if (const auto* named = std::ranges::find(menu, first, &MenuEntry::name); named != menu.end()) {
    commands.push_back(named->describe());
  } else if (first != "--version" || argc > 2) {
    for (const MenuEntry& entry : menu) {
      commands.push_back(entry.describe());
    }
  }
  return commands;
}

Exit run(int argc, const char* const* argv) {
  const std::vector<Command> commands = commands_for(argc, argv);
  for (const Command& command : commands) {
    if (command.hand_over != nullptr && argc > 1 && command.name == argv[1]) {
      command.hand_over({argv, argv + argc});
    }
  }
  detail::OutputFile help("-");
  const std::optional<Call> call = parse_command_line(commands, argc, argv, help.stream());
  if (!call) {
    return Exit::done;
  }
  Session session(call->arguments);
  const Exit exit = call->command->run(call->arguments, session);
  session.finish();
  return exit;
}

Exit fail(Exit exit, const char* message) {
  show_progress("");
  std::cerr << (exit == Exit::bug ? "aliquot: this is a bug: " : "aliquot: error: ") << message
            << '\n';
  return exit;
}

Exit run_and_report(int argc, const char* const* argv) {
  try {
    return run(argc, argv);
  } catch (const InputError& error) {
    return fail(Exit::bad_input, error.what());
  } catch (const Error& error) {
    return fail(Exit::limit, error.what());
  } catch (const std::bad_alloc&) {
    return fail(Exit::limit, "out of memory");
  } catch (const std::exception& error) {
    return fail(Exit::bug, error.what());
  }
}

}  // namespace
}  // namespace aliquot::cli

int main(int argc, char** argv) {
  aliquot::cli::install_stop_handlers();
  return static_cast<int>(aliquot::cli::run_and_report(argc, argv));
}
