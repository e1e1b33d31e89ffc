#include "aliquot/models/leontief/lengths.hpp"

#include "aliquot/models/solve.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

Exit run_lengths(const Arguments& arguments, Session& session) {
  const Game game = read_leontief_game(arguments, session);
  const Equilibrium equilibrium = solve(game, Model::leontief, {.control = Session::control()});
  const auto lengths = detail::lengths_of(game, equilibrium.distribution).named();
  const auto table = [&] {
    detail::Table measures{{{"measure"}, {"bits", detail::Table::Kind::number}}};
    for (const auto& [name, bits] : lengths) {
      measures.rows.push_back({std::string(name), std::to_string(bits)});
    }
    return measures;
  };
  const auto members = [&](detail::JsonWriter& json) {
    for (const auto& [name, bits] : lengths) {
      json.key(name).value() << std::to_string(bits);
    }
  };
  print({"The game and its Leontief equilibrium, beside the bounds of Lemma 5.4", table, members,
         equilibrium.work},
        session);
  return Exit::done;
}

}  // namespace

Command lengths_command() {
  return {"lengths",
          "Measure the bit complexity of a game and its equilibrium",
          "Example: aliquot lengths city.pb --format json --stats",
          {input_options(), {format_option(), stats_option()}, limit_options()},
          run_lengths};
}

}  // namespace aliquot::cli
