#include <iostream>
#include <new>

#include "cli/command_line.hpp"
#include "cli/session.hpp"
#include "cli/stops.hpp"

namespace aliquot::cli {
namespace {

Exit run(int argc, const char* const* argv) {
  const std::vector<Command> commands{solve_command(),     verify_command(),    decompose_command(),
                                      enumerate_command(), utilities_command(), info_command(),
                                      convert_command(),   clone_command(),     lp_command(),
                                      is_empty_command(),  separate_command(),  generate_command(),
                                      lengths_command(),   sweep_command()};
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
