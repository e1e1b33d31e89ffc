#include "aliquot/game/clone.hpp"

#include "aliquot/ballots/game_writer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

Exit run_clone(const Arguments& arguments, Session& session) {
  const std::optional<std::uint64_t> max_values = arguments.count("--max-values");
  const auto [game, background] = read_input(arguments, session);
  write_game(session.out(), max_values ? cloned_game(game, *max_values) : cloned_game(game),
             *background.model, background);
  return Exit::done;
}

}  // namespace

Command clone_command() {
  return {"clone",
          "Print the game with weights replaced by equal clones",
          "This is Definition 8.1. No other command needs it: they take weights as they are.\n\n"
          "Example: aliquot clone game.json > cloned.json",
          {input_options(),
           {{"--max-values", "NUMBER",
             "Refuse if the clones would hold more values\n(default: 10000000)"}},
           limit_options()},
          run_clone};
}

}  // namespace aliquot::cli
