#include "aliquot/welfare/benefits.hpp"

#include <array>
#include <utility>

#include "aliquot/base/distinct_lists.hpp"
#include "aliquot/exact/number_pool.hpp"
#include "aliquot/game/ideals.hpp"
#include "aliquot/game/kind.hpp"

namespace aliquot::detail {

Benefits::Benefits(const Game& game, Model model) : constant(game.alternative_count()) {
  const SparseRows& values = game.detail().values;
  const CellNumbers peaks = models_in(game, model).has(Model::l1) ? peaks_of(game) : CellNumbers();
  NumberPool multiples;
  const Index one = multiples.add(1);
  terms.numbers = values.numbers;
  terms.numbers.emplace_back(1);
  const Index whole = size_of(values.numbers);

  DistinctLists shared;  // Agents have many terms of one alternative in common.
  std::vector<Index> shared_terms;
  const auto term_of = [&](Index x, Index peak) {
    const auto [number, is_new] = shared.add(std::array{x, peak});
    if (is_new) {
      shared_terms.push_back(term_count());
      pieces.push(x, one);
      if (peak != no_index) {
        pieces.push(constant, multiples.add(peaks.numbers[peak]));
      }
      pieces.columns.close();
    }
    return shared_terms[number];
  };
  for (Index group = 0; group < game.group_count(); ++group) {
    const Model hers = game.model(group, model);
    for (std::size_t at = values.columns.start(group); at < values.columns.stop(group); ++at) {
      const Index x = values.columns.item(at);
      if (hers == Model::linear) {
        terms.push(term_of(x, no_index), values.number_ids[at]);
      } else if (hers == Model::l1) {
        terms.push(term_of(x, peaks.ids[at]), whole);
      } else {
        pieces.push(x, multiples.add(1 / values.number_at(at)));
      }
    }
    if (hers == Model::leontief) {
      terms.push(term_count(), whole);
      pieces.columns.close();
    }
    terms.columns.close();
  }
  pieces.numbers = std::move(multiples).release();

  totals.resize(term_count());
  for (Index group = 0; group < game.group_count(); ++group) {
    for (std::size_t at = terms.columns.start(group); at < terms.columns.stop(group); ++at) {
      totals[terms.columns.item(at)] += terms.number_at(at) * game.count(group);
    }
  }
}

Valuation::Valuation(const Benefits& benefits, const Distribution& distribution)
    : benefits_(benefits) {
  for (const Rational& amount : distribution) {
    scale_ = lcm(scale_, amount.denominator());
  }
  for (const Rational& amount : distribution) {
    amounts_.push_back(amount * scale_);
  }
  amounts_.emplace_back(scale_);

  const Lists& columns = benefits.pieces.columns;
  for (Index term = 0; term < columns.size(); ++term) {
    std::size_t lowest = columns.start(term);
    Rational least = of_piece(lowest);
    for (std::size_t piece = lowest + 1; piece < columns.stop(term); ++piece) {
      if (Rational value = of_piece(piece); value < least) {
        lowest = piece;
        least = std::move(value);
      }
    }
    lowest_pieces_.push_back(lowest);
    term_values_.push_back(std::move(least));
  }
}

Rational Valuation::of_piece(std::size_t piece) const {
  return benefits_.pieces.number_at(piece) * amounts_[benefits_.pieces.columns.item(piece)];
}

Rational Valuation::of_group(Index group) const {
  const SparseRows& terms = benefits_.terms;
  Rational benefit;
  for (std::size_t at = terms.columns.start(group); at < terms.columns.stop(group); ++at) {
    benefit += terms.number_at(at) * of_term(terms.columns.item(at));
  }
  return benefit;
}

Rational Valuation::welfare() const { return dot(benefits_.totals, term_values_) / scale_; }

}  // namespace aliquot::detail
