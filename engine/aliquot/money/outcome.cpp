#include "aliquot/money/outcome.hpp"

#include <algorithm>
#include <numeric>
#include <ostream>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/text/json_writer.hpp"

namespace aliquot::detail {
namespace {

using Kind = Table::Kind;

std::string cost_text(const std::optional<Rational>& cost) {
  return cost ? to_exact_text(*cost) : "";
}

/// Removes the columns that have nothing in them.
void drop_empty_columns(Table& table) {
  for (auto column = std::ssize(table.columns) - 1; column >= 0; --column) {
    if (std::ranges::all_of(table.rows, [&](auto& row) { return row.begin()[column].empty(); })) {
      table.columns.erase(table.columns.begin() + column);
      for (std::vector<std::string>& row : table.rows) {
        row.erase(row.begin() + column);
      }
    }
  }
}

std::string heading_of(const Outcome& outcome) {
  const auto& [game, background] = outcome.election;
  std::string heading =
      background.description.empty() ? "" : printable(background.description) + '\n';
  heading += fmt::format("Equilibrium in the {} model: {}, {}", to_string(outcome.model),
                         counted(static_cast<std::uint64_t>(game.agent_count()), "agent"),
                         counted(game.alternative_count(), "alternative"));
  if (outcome.purse) {
    heading += fmt::format(", budget {} {}", outcome.purse->text(outcome.purse->units()),
                           printable(background.currency));
  }
  return std::string(trim(heading));
}

}  // namespace

bool Outcome::exceeds_cost(Index alternative) const {
  const std::optional<Rational>& cost = election.background.costs[alternative];
  return purse && cost && purse->unit() * amount(alternative) > *cost;
}

std::vector<Index> Outcome::ranking() const {
  const Distribution& shares = equilibrium.distribution;
  std::vector<Index> order(shares.size());
  std::iota(order.begin(), order.end(), Index{0});
  std::ranges::stable_sort(order, [&](Index a, Index b) { return shares[a] > shares[b]; });
  return order;
}

Outcome make_outcome(const Election& election, Model model, const Equilibrium& equilibrium,
                     const MoneyOptions& options) {
  require_unit(options.unit);
  Outcome outcome{election, model, equilibrium};
  if (const auto& budget = options.budget ? options.budget : election.background.budget) {
    const Purse& purse = outcome.purse.emplace(*budget, options.unit);
    Meter meter(options.control);
    outcome.amounts =
        options.for_advice
            ? outcome.ledger.emplace(election.game, equilibrium, purse, meter).amounts()
            : purse.apportion(equilibrium.distribution);
  }
  return outcome;
}

std::optional<std::string> left_over_warning(const Outcome& outcome) {
  if (!outcome.purse || outcome.purse->left_over().is_zero()) {
    return std::nullopt;
  }
  const Purse& purse = *outcome.purse;
  const Rational& left = purse.left_over();
  return fmt::format(
      "the budget is no multiple of the unit {}: {} is divided and {} is left over; "
      "--unit sets a finer unit",
      purse.text(1), purse.text(purse.units()),
      decimal_places(left) ? to_exact_text(left) : readable(left));
}

void write_outcome_table(std::ostream& stream, const Outcome& outcome) {
  const auto& [game, background] = outcome.election;
  Table table{{{"id"},
               {"share", Kind::number},
               {"percent", Kind::number},
               {"amount", Kind::number},
               {""},
               {"cost", Kind::number},
               {"name"}}};
  bool any_rounded = false;
  bool any_above_cost = false;
  for (const Index x : outcome.ranking()) {
    const Rational& share = outcome.equilibrium.distribution[x];
    table.rows.push_back({game.alternatives()[x], readable(share), to_fixed(share * 100, 2) + '%',
                          outcome.purse ? outcome.purse->text(outcome.amount(x)) : "",
                          outcome.exceeds_cost(x) ? "*" : "", cost_text(background.costs[x]),
                          background.names[x]});
    any_rounded |= table.rows.back()[1].starts_with('~');
    any_above_cost |= outcome.exceeds_cost(x);
  }
  drop_empty_columns(table);
  stream << heading_of(outcome) + "\n\n";
  write_aligned(stream, table);
  if (any_rounded || any_above_cost) {
    stream << "\n";
  }
  if (any_rounded) {
    stream << "~ Rounded here. --format json and --format csv give the exact fraction.\n";
  }
  if (any_above_cost) {
    stream << "* More than the cost. Costs do not cap funding: a project can take any amount.\n";
  }
}

void write_outcome_csv(std::ostream& stream, const Outcome& outcome) {
  const auto& [game, background] = outcome.election;
  Table table{{{"alternative"},
               {"name"},
               {"share", Kind::number},
               {"percent", Kind::number},
               {"amount", Kind::number},
               {"cost", Kind::number},
               {"exceeds_cost"},
               {"model"}}};
  for (Index x = 0; x < game.alternative_count(); ++x) {
    const Rational& share = outcome.equilibrium.distribution[x];
    const char* exceeds = outcome.exceeds_cost(x) ? "yes" : "no";
    table.rows.push_back(
        {game.alternatives()[x], background.names[x], share.to_string(), to_fixed(share * 100, 6),
         outcome.purse ? outcome.purse->text(outcome.amount(x)) : "",
         cost_text(background.costs[x]), outcome.purse && background.costs[x] ? exceeds : "",
         std::string(to_string(outcome.model))});
  }
  write_csv(stream, table);
}

void write_outcome_members(JsonWriter& json, const Outcome& outcome) {
  const std::vector<std::string>& ids = outcome.election.game.alternatives();
  json.key("model").string(to_string(outcome.model));
  json.key("distribution").open_object();
  for (Index x = 0; x < ids.size(); ++x) {
    json.key(ids[x]).number(outcome.equilibrium.distribution[x]);
  }
  json.close();
  if (!outcome.purse) {
    return;
  }
  json.key("budget").string(outcome.purse->text(outcome.purse->units()));
  if (!outcome.purse->left_over().is_zero()) {
    json.key("left_over").string(to_exact_text(outcome.purse->left_over()));
  }
  if (!outcome.purse->counts_last_place()) {
    json.key("unit").string(outcome.purse->text(1));
  }
  json.key("amounts").open_object();
  for (Index x = 0; x < ids.size(); ++x) {
    json.key(ids[x]).string(outcome.purse->text(outcome.amount(x)));
  }
  json.close();
  json.key("exceeds_cost").open_array();
  for (Index x = 0; x < ids.size(); ++x) {
    if (outcome.exceeds_cost(x)) {
      json.element().string(ids[x]);
    }
  }
  json.close();
}

}  // namespace aliquot::detail
