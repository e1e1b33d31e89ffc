#include "aliquot/ballots/game_writer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

Exit run_convert(const Arguments& arguments, Session& session) {
  const auto [game, background] = read_input(arguments, session);
  write_game(session.out(), game, *background.model, background);
  return Exit::done;
}

}  // namespace

Command convert_command() {
  return {"convert",
          "Print the game as JSON",
          "aliquot-check --game ties a certificate to this output, if both were made with the\n"
          "same options.\n\n"
          "Example: aliquot convert city.pb --model l1 > game.json",
          {input_options(), limit_options()},
          run_convert};
}

}  // namespace aliquot::cli
