#include "aliquot/certificates/utilities.hpp"

#include <fmt/format.h>

#include "aliquot/game/kind.hpp"
#include "aliquot/models/solve.hpp"
#include "aliquot/proposals/proposals.hpp"
#include "cli/answer.hpp"
#include "cli/input.hpp"

namespace aliquot::cli {
namespace {

detail::Table standings_table(const Game& game, const Utilities& utilities,
                              const Session& session) {
  constexpr auto number = detail::Table::Kind::number;
  const bool is_csv = session.format() == detail::Format::csv;
  detail::Table table{{{"agent", number}, {"count", number}, {"share", number}}};
  for (const std::string title : {"utility", "fair_share"}) {
    table.columns.push_back({is_csv ? title + "_lower" : title, number});
    if (is_csv) {
      table.columns.push_back({title + "_upper", number});
    }
  }
  table.columns.push_back({"name"});
  for (Index group = 0; group < game.group_count(); ++group) {
    std::vector<std::string> row{std::to_string(group), std::to_string(game.count(group)),
                                 cell(game.share(group), session)};
    const Utilities::Agent& agent = utilities.agents[group];
    for (const Enclosure* bounds : {&agent.utility, &agent.fair_share.bounds}) {
      if (is_csv) {
        row.insert(row.end(), {bounds->lower.to_string(), bounds->upper.to_string()});
      } else {
        row.push_back(readable(*bounds));
      }
    }
    row.emplace_back(game.name(group));
    table.rows.push_back(std::move(row));
  }
  return table;
}

Exit run_utilities(const Arguments& arguments, Session& session) {
  const UtilityOptions options = utility_options(arguments);
  const Election election = read_input(arguments, session);
  const Game& game = election.game;
  const Model model = *election.background.model;
  detail::require_in_paper(game, model, "this command");
  const Rational power = detail::power_of(model, options);
  const bool is_given = arguments.has("--distribution");
  const auto evaluate = [&](const Distribution& distribution, const auto& certified) {
    Utilities found = utilities_at(game, model, distribution, options, Session::control());
    if (std::ostream* file = session.file("--certificate")) {
      write_certificate(*file, game, model, certified, found);
    }
    return found;
  };
  Utilities utilities;
  if (is_given) {
    const Distribution given =
        read_distribution(arguments.get("--distribution"), game, session.limits());
    utilities = evaluate(given, given);
  } else {
    const Equilibrium equilibrium = solve(game, model, {.control = Session::control()});
    utilities = evaluate(equilibrium.distribution, equilibrium);
  }

  const auto members = [&](detail::JsonWriter& json) {
    json.key("model").string(to_string(model));
    write_power(json, power);
    json.key("agents").open_array();
    for (const Utilities::Agent& agent : utilities.agents) {
      json.element().open_object();
      json.key("utility").enclosure(agent.utility);
      json.key("fair_share").enclosure(agent.fair_share.bounds);
      json.close();
    }
    json.close();
  };
  print({fmt::format("Utilities in the {} model, at {}{}", to_string(model),
                     is_given ? "the given distribution" : "the equilibrium", power_remark(power)),
         [&] { return standings_table(game, utilities, session); }, members},
        session);
  return Exit::done;
}

}  // namespace

Command utilities_command() {
  return {"utilities",
          "Show each agent's utility beside her fair share",
          "Her fair share is the utility that she can secure whatever the others do.\n\n"
          "Example: aliquot utilities city.pb --model concave --power 1/3",
          {input_options(),
           {{"--distribution", "FILE", "Evaluate this one, not the equilibrium of solve"},
            power_option(),
            format_option(),
            certificate_option()},
           limit_options()},
          run_utilities};
}

}  // namespace aliquot::cli
