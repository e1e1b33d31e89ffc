#include "aliquot/money/outcome.hpp"

#include <algorithm>
#include <numeric>
#include <ostream>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/game/kind.hpp"
#include "aliquot/money/refunds.hpp"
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
  heading += fmt::format("Equilibrium in {}: {}, {}", kind_in_words(game, outcome.model),
                         counted(static_cast<std::uint64_t>(game.agent_count()), "agent"),
                         counted(game.alternative_count(), "alternative"));
  if (outcome.purse) {
    heading += fmt::format(", budget {} {}", outcome.purse->text(outcome.purse->units()),
                           printable(background.currency));
  }
  return std::string(trim(heading));
}

/// Lines for below the table.
std::string notes_on_caps(const Outcome& outcome) {
  std::string notes;
  const std::optional<Rational>& factor = outcome.equilibrium.factor;
  if (factor > 1) {
    notes += fmt::format("Each voter's share was multiplied by {}.\n", readable(*factor));
  }
  const std::string percent = to_fixed(outcome.unspent * 100, 2) + '%';
  notes += outcome.purse ? fmt::format("Unspent: {} ({}).",
                                       outcome.purse->text(outcome.unspent_units()), percent)
                         : fmt::format("Unspent: {} ({}).", readable(outcome.unspent), percent);
  if (!outcome.unspent.is_zero()) {
    notes += outcome.could_spend_more()
                 ? " Its holders value only what is full; --spend-all passes it on."
             : outcome.equilibrium.prices ? " All that anybody values is full."
                                          : " Its holders want more only of what is full.";
  }
  return notes + "\nProjects are divisible: one that is not full may get only part of its cost.\n";
}

/// What JSON says under caps.
void write_cap_members(JsonWriter& json, const Outcome& outcome) {
  const std::vector<std::string>& ids = outcome.election.game.alternatives();
  json.key("unspent").number(outcome.unspent);
  if (outcome.purse) {
    json.key("unspent_amount").string(outcome.purse->text(outcome.unspent_units()));
  }
  if (outcome.equilibrium.factor) {
    json.key("factor").number(*outcome.equilibrium.factor);
  }
  json.key("full").open_array();
  for (Index x = 0; x < ids.size(); ++x) {
    if (outcome.is_full(x)) {
      json.element().string(ids[x]);
    }
  }
  json.close();
}

}  // namespace

bool Outcome::could_spend_more() const {
  const std::vector<bool> valued = valued_alternatives(election.game);
  for (Index x = 0; equilibrium.prices && !unspent.is_zero() && x < valued.size(); ++x) {
    if (valued[x] && !is_full(x)) {
      return true;
    }
  }
  return false;
}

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
  const Game& game = election.game;
  Outcome outcome{election, common_model(game, model).value_or(model), equilibrium};
  if (const auto& budget = options.budget ? options.budget : election.background.budget) {
    outcome.purse.emplace(*budget, options.unit);
  }
  Meter meter(options.control);
  Distribution settled = equilibrium.distribution;
  if (game.has_caps()) {
    outcome.unspent = 1 - sum(settled);
    settled = with_unspent(game, settled, outcome.purse);
    if (options.for_advice) {
      outcome.refunded = std::make_shared<Equilibrium>(with_refunds(game, equilibrium, settled));
    }
  }
  if (const std::optional<Purse>& purse = outcome.purse) {
    outcome.amounts = options.for_advice
                          ? outcome.ledger.emplace(game, outcome.advised(), *purse, meter).amounts()
                          : purse->apportion(settled);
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
               {""},
               {"cost", Kind::number},
               {"name"}}};
  bool any_rounded = false;
  bool any_above_cost = false;
  for (const Index x : outcome.ranking()) {
    const Rational& share = outcome.equilibrium.distribution[x];
    table.rows.push_back({game.alternatives()[x], readable(share), to_fixed(share * 100, 2) + '%',
                          outcome.purse ? outcome.purse->text(outcome.amount(x)) : "",
                          outcome.exceeds_cost(x) ? "*" : "", outcome.is_full(x) ? "full" : "",
                          cost_text(background.costs[x]), background.names[x]});
    any_rounded |= table.rows.back()[1].starts_with('~');
    any_above_cost |= outcome.exceeds_cost(x);
  }
  drop_empty_columns(table);
  stream << heading_of(outcome) + "\n\n";
  write_aligned(stream, table);
  if (any_rounded || any_above_cost || game.has_caps()) {
    stream << "\n";
  }
  if (any_rounded) {
    stream << "~ Rounded here. --format json and --format csv give the exact fraction.\n";
  }
  if (any_above_cost) {
    stream << "* More than the cost. Costs do not cap funding unless you add --cap cost.\n";
  }
  if (game.has_caps()) {
    stream << notes_on_caps(outcome);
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
  if (game.has_caps()) {
    table.columns.insert(table.columns.end(),
                         {{"cap", Kind::number}, {"full"}, {"unspent", Kind::number}});
  }
  for (Index x = 0; x < game.alternative_count(); ++x) {
    const Rational& share = outcome.equilibrium.distribution[x];
    const char* exceeds = outcome.exceeds_cost(x) ? "yes" : "no";
    table.rows.push_back(
        {game.alternatives()[x], background.names[x], share.to_string(), to_fixed(share * 100, 6),
         outcome.purse ? outcome.purse->text(outcome.amount(x)) : "",
         cost_text(background.costs[x]), outcome.purse && background.costs[x] ? exceeds : "",
         std::string(to_string(outcome.model))});
    if (game.has_caps()) {
      table.rows.back().insert(table.rows.back().end(),
                               {game.cap(x) != nullptr ? game.cap(x)->to_string() : "",
                                outcome.is_full(x) ? "yes" : "no", outcome.unspent.to_string()});
    }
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
  if (outcome.election.game.has_caps()) {
    write_cap_members(json, outcome);
  }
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
