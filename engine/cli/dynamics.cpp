#include "aliquot/certificates/dynamics.hpp"

#include <algorithm>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/certificates/members.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/proposals/proposals.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

/// All of them, but for people only the few that end with the most.
std::vector<Index> alternatives_shown(const Dynamics& run, const Game& game,
                                      const Session& session) {
  constexpr std::size_t most_shown = 5;
  std::vector<Index> shown(game.alternative_count());
  std::iota(shown.begin(), shown.end(), 0);
  if (session.format() == detail::Format::table && !run.rounds.empty() &&
      shown.size() > most_shown) {
    const Distribution& last = run.rounds.back().distribution;
    std::ranges::stable_sort(shown, [&](Index a, Index b) { return last[a] > last[b]; });
    shown.resize(most_shown);
  }
  return shown;
}

detail::Table rounds_table(const Dynamics& run, const Game& game, const std::vector<Index>& shown,
                           const Session& session) {
  constexpr auto number = detail::Table::Kind::number;
  detail::Table table{
      {{"round", number}, {"moves", number}, {"bits", number}, {"distance", number}}};
  std::set<std::string> titles{"round", "moves", "bits", "distance"};
  for (const Index x : shown) {
    std::string title = game.alternatives()[x];
    while (!titles.insert(title).second) {
      title += '_';
    }
    table.columns.push_back({std::move(title), number});
  }
  for (const auto& [distribution, moves, bits, distance] : run.rounds) {
    std::vector<std::string> row{std::to_string(table.rows.size() + 1), std::to_string(moves),
                                 std::to_string(bits), distance ? cell(*distance, session) : ""};
    for (const Index x : shown) {
      row.push_back(cell(distribution[x], session));
    }
    table.rows.push_back(std::move(row));
  }
  return table;
}

std::string dynamics_sentence(const Dynamics& run, const Game& game, Model model) {
  const std::string state = run.outcome == Dynamics::Outcome::equilibrium ? "are at an equilibrium"
                            : run.outcome == Dynamics::Outcome::running
                                ? "are still running"
                                : "are in a cycle of " + detail::counted(run.cycle.size(), "round");
  return fmt::format("After {}, best responses in {} {}.",
                     detail::counted(run.rounds.size(), "round"),
                     detail::kind_in_words(game, model), state);
}

void write_dynamics_members(detail::JsonWriter& json, const Dynamics& run, const Game& game) {
  json.key("outcome").string(name_of(run.outcome));
  if (!run.cycle.empty()) {
    json.key("cycle_length").value() << std::to_string(run.cycle.size());
  }
  json.key("passed_max_bits").value() << (run.passed_max_bits ? "true" : "false");
  json.key("rounds").open_array();
  for (const auto& [distribution, moves, bits, distance] : run.rounds) {
    json.element().open_object();
    json.key("distribution").numbers(game.alternatives(), distribution);
    json.key("moves").value() << std::to_string(moves);
    json.key("bits").value() << std::to_string(bits);
    if (distance) {
      json.key("distance").number(*distance);
    }
    json.close();
  }
  json.close();
  write_profile(json.key("profile"), game, run.profile);
}

Exit run_dynamics_command(const Arguments& arguments, Session& session) {
  const std::uint64_t rounds = *arguments.count("--rounds");
  const std::optional<std::uint64_t> wanted_bits = arguments.count("--max-bits");
  const Election election = read_input(arguments, session);
  const Game& game = election.game;
  const Model model = *election.background.model;
  // A digit holds over 3 bits, so a fraction can be read back under the same limit on digits.
  const std::uint64_t readable_bits = std::min(session.limits().digits, UINT64_MAX / 3) / 2 * 3;
  const std::uint64_t max_bits =
      std::min(wanted_bits.value_or(detail::default_max_bits(game)), readable_bits);
  DynamicsOptions options{.max_bits = max_bits, .control = Session::control()};
  if (arguments.has("--profile")) {
    options.start = read_profile(arguments.get("--profile"), game, session.limits());
  }
  const Dynamics run = run_dynamics(game, model, rounds, options);
  if (run.passed_max_bits) {
    Session::warn(
        fmt::format("round {} makes a number of over {}, so the run ends before it; see {}",
                    run.rounds.size() + 1, detail::counted(max_bits, "bit"),
                    max_bits == readable_bits ? "--limit digits" : "--max-bits"));
  }
  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, game, model, run);
  }

  const std::vector<Index> shown = alternatives_shown(run, game, session);
  std::string sentences = dynamics_sentence(run, game, model);
  if (shown.size() < game.alternative_count()) {
    sentences += "\nShown are the best funded alternatives; --format csv and json have all.";
  }
  const auto members = [&](detail::JsonWriter& json) {
    json.key("model").string(to_string(model));
    write_dynamics_members(json, run, game);
  };
  print({sentences, [&] { return rounds_table(run, game, shown, session); }, members}, session);
  return Exit::done;
}

}  // namespace

Command dynamics_command() {
  return {"dynamics",
          "Do agents find an equilibrium by best responses?",
          "The groups take turns, until an equilibrium, a cycle or the last round. Exits with 0\n"
          "whatever it finds.\n\n"
          "Example: aliquot dynamics city.pb --rounds 10 --certificate proof.json",
          {input_options(),
           {{"--rounds", "N", "Play at most this many", Option::Use::required},
            {"--profile", "FILE", "Start here, not from equal splits over what is valued"},
            {"--max-bits", "NUMBER",
             "End before a number gets longer (default: 100000,\nand less in a large game)"},
            format_option(),
            certificate_option()},
           limit_options()},
          run_dynamics_command};
}

}  // namespace aliquot::cli
