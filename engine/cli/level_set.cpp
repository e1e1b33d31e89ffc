// The two commands about S(z0).

#include "aliquot/certificates/level_set.hpp"

#include <fmt/format.h>

#include "aliquot/exact/decimal.hpp"
#include "aliquot/proposals/proposals.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

const std::string level_set_details =
    "S(z0) holds the pairs of a distribution and lower bounds on its Leontief utilities whose\n"
    "geometric mean is at least z0. Either answer exits with 0, and has a certificate.\n\n";

Option level_option() {
  return {"--z0", "NUMBER", "The least geometric mean", Option::Use::required};
}

/// A row for each coordinate, and a column for each of the vectors.
detail::Table coordinate_table(const Game& game,
                               const std::vector<std::pair<std::string, Point>>& vectors,
                               const Session& session) {
  detail::Table table{{{"coordinate"}, {"of"}}};
  for (Index j = 0; !vectors.empty() && j < vectors.front().second.size(); ++j) {
    const Index n = game.group_count();
    table.rows.push_back(
        {j < n ? "utility" : "amount", j < n ? std::to_string(j) : game.alternatives()[j - n]});
  }
  for (const auto& [title, vector] : vectors) {
    table.columns.push_back({title, detail::Table::Kind::number});
    for (std::size_t j = 0; j < vector.size(); ++j) {
      table.rows[j].push_back(cell(vector[j], session));
    }
  }
  return table;
}

Exit run_is_empty(const Arguments& arguments, Session& session) {
  const Rational z0 = *arguments.positive("--z0");
  const SolveOptions options{
      .control = Session::control(),
      .method = arguments.parsed("--method", parse_method).value_or(Method::market)};
  const Game game = read_leontief_game(arguments, session);
  const Equilibrium equilibrium = solve(game, Model::leontief, options);
  const std::variant<Point, EmptinessProof> answer = decide_level_set(game, z0, equilibrium);
  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, game, z0, answer);
  }

  const auto* point = std::get_if<Point>(&answer);
  std::vector<std::pair<std::string, Point>> vectors;
  if (point != nullptr) {
    vectors.emplace_back("point", *point);
  }
  const auto members = [&](detail::JsonWriter& json) {
    json.key("z0").number(z0);
    json.key("empty").value() << (point == nullptr ? "true" : "false");
    if (point != nullptr) {
      write_point(json.key("point"), game, *point);
    }
  };
  print({fmt::format("S({}) is {}", detail::readable(z0),
                     point == nullptr ? "empty." : "not empty: it holds the equilibrium."),
         [&] { return coordinate_table(game, vectors, session); }, members, equilibrium.work},
        session);
  return Exit::done;
}

Exit run_separate(const Arguments& arguments, Session& session) {
  const Rational z0 = *arguments.positive("--z0");
  const Game game = read_leontief_game(arguments, session);
  const Point point = read_point(arguments.get("--point"), game, session.limits());
  const std::optional<Cut> cut = separate(game, z0, point);
  if (std::ostream* file = session.file("--certificate")) {
    write_certificate(*file, game, z0, point, cut);
  }

  std::vector<std::pair<std::string, Point>> vectors;
  if (cut) {
    vectors = {{"point", point}, {"cut", cut->normal}};
  }
  const auto members = [&](detail::JsonWriter& json) {
    json.key("z0").number(z0);
    json.key("member").value() << (cut ? "false" : "true");
    if (cut) {
      write_point(json.key("cut"), game, cut->normal);
    }
  };
  print({fmt::format("The point is {}in S({}){}.", cut ? "not " : "", detail::readable(z0),
                     cut ? ": every y there has cut . y > cut . point" : ""),
         [&] { return coordinate_table(game, vectors, session); }, members},
        session);
  return Exit::done;
}

}  // namespace

Command is_empty_command() {
  return {
      "is-empty",
      "Is the set S(z0) empty?",
      level_set_details + "Example: aliquot is-empty game.json --z0 1/4",
      {input_options(),
       {level_option(),
        {"--method", "METHOD", "How to find the optimum: market (the default),\nellipsoid or lp"},
        format_option(),
        certificate_option(),
        stats_option()},
       limit_options()},
      run_is_empty};
}

Command separate_command() {
  return {"separate",
          "Is this point in S(z0)? If not, which cut separates it?",
          level_set_details + "Example: aliquot separate game.json --z0 1/4 --point point.json",
          {input_options(),
           {level_option(),
            {"--point", "FILE", R"(JSON: {"point": {"utilities": [], "distribution": {}}})",
             Option::Use::required},
            format_option(),
            certificate_option()},
           limit_options()},
          run_separate};
}

}  // namespace aliquot::cli
