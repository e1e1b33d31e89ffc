// A budget-aggregation game, and how it is read.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string_view>
#include <unordered_map>
#include <vector>

#include "checker/reading/json.hpp"
#include "checker/reading/number.hpp"
#include "checker/reading/number_pool.hpp"

namespace checker {

enum class Model { linear, leontief, cobb_douglas, concave, convex, l1, ces, l2 };

std::string_view model_name(Model model);

/// It refers to its amount, which for all that is read lies in the pool of the game.
struct Term {
  Term(std::size_t x, const Rational& number) : alternative(x), amount(number) {}
  Term(std::size_t, const Rational&&) = delete;

  bool operator==(const Term& other) const {
    return alternative == other.alternative && amount == other.amount;
  }

  std::size_t alternative;
  const Rational& amount;
};

/// A sparse vector over the alternatives: its nonzero terms, by increasing alternative.
using Amounts = std::vector<Term>;

/// A sparse vector that the checker has computed, and that owns its nonzero amounts.
using Computed = std::map<std::size_t, Rational>;

Amounts terms_of(const Computed& amounts);
Amounts terms_of(const Computed&&) = delete;

/// The term of one alternative, or null. `terms` must be sorted.
const Term* find_term(const std::vector<Term>& terms, std::size_t alternative);

/// The amount on one alternative, which is zero if it has no term.
const Rational& amount_on(const Amounts& amounts, std::size_t alternative);

Rational total(const Amounts& amounts);

/// `count` separate, equal agents.
struct Entry {
  Json source;
  Amounts values;  ///< Positive, and at least one.
  std::int64_t count;
  const Rational& weight;  ///< Positive.

  // Her own, or else the game's. Only in a game from Origin::user can the one be lacking, or the
  // other in the ces model.
  std::optional<Model> model;
  std::optional<unsigned> elasticity;  ///< Just in the ces model.
};

/// It refers to the Document that it was read from.
struct Game {
  std::optional<Model> model;  ///< Only a game from Origin::user can lack one.

  /// Sorted, so that games with the same set of alternatives number them alike.
  std::vector<std::string_view> alternatives;
  std::unordered_map<std::string_view, std::size_t, TextHash> index;  ///< Their inverse.

  /// Holds its values and weights, and all other amounts that are read for it.
  std::unique_ptr<NumberPool> numbers = std::make_unique<NumberPool>();

  std::vector<Entry> entries;
  Rational total_weight;

  std::vector<std::optional<Rational>> caps;  ///< For each alternative; empty if none has one.

  bool has_caps() const { return !caps.empty(); }

  /// Null if it has none.
  const Rational* cap(std::size_t x) const { return has_caps() && caps[x] ? &*caps[x] : nullptr; }

  bool is_full(std::size_t x, const Rational& amount) const {
    return cap(x) != nullptr && amount == *cap(x);
  }

  /// The part of the budget that each one agent of `entry` holds.
  Fraction share(const Entry& entry) const { return {entry.weight, total_weight}; }
};

/// The model of all its entries, if they have the same.
std::optional<Model> common_model(const Game& game);

/// A user's game may lack a model, and have abstainers and keys of its own, which are left out.
enum class Origin { certificate, user };

Game read_game(Json json, Origin origin);

/// A certificate's game that must be of version 1: one model of the paper's, and no caps.
Game read_basic_game(Json json);

/// The number of the alternative, which must be one of the game's. `place` is where it is named.
std::size_t find_alternative(const Game& game, std::string_view id, Json place);

/// Reads an object that maps alternatives of `game` to numbers of either sign.
Amounts read_amounts(Json json, const Game& game);

/// What messages call an agent of `game.entries[k]`.
std::string describe_agent(const Game& game, std::size_t k);

}  // namespace checker
