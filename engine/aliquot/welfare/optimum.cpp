#include "aliquot/welfare/optimum.hpp"

#include <algorithm>
#include <functional>
#include <optional>
#include <utility>

#include "aliquot/welfare/first_relaxation.hpp"
#include "aliquot/welfare/relaxation.hpp"

namespace aliquot::detail {
namespace {

/// The whole program has a row for each group or value, but few of them matter. So solve a
/// relaxation, add rows that its optimum violates, and repeat until there are none.
///
/// Rows that have no multiplier can go, which leaves the optimum as it is. They go only after it
/// has fallen, so no relaxation comes twice, and there are finitely many.
class RowGeneration {
 public:
  RowGeneration(const Game& game, const Benefits& benefits, const Valuation* floors, Meter& meter)
      : game_(game),
        benefits_(benefits),
        floors_(floors),
        meter_(meter),
        relaxation_(first_relaxation(benefits, floors, meter)),
        centre_(game.alternative_count(), Rational(1, game.alternative_count())) {}

  Optimum run(bool guess) && {
    for (std::optional<Rational> last_welfare;;) {
      meter_.checkpoint("welfare");
      const RelaxedOptimum optimum =
          solve_relaxation(game_, benefits_, floors_, relaxation_, guess, meter_);
      const Valuation here(benefits_, optimum.distribution);
      std::vector<Loss> losses = losses_at(here);
      if (losses.empty() && knows_lowest_pieces(here)) {
        return with_witness(game_, benefits_, relaxation_, optimum);
      }
      if (std::exchange(last_welfare, optimum.welfare) != optimum.welfare) {
        drop_slack_pieces(here);
      }
      add_lowest_pieces(here);
      add_lowest_pieces(Valuation(benefits_, centre_after(optimum.distribution)));
      add_cuts(std::move(losses), here);
    }
  }

 private:
  /// A group that is below its floor, and about how much money that is.
  struct Loss {
    Integer depth;
    Index group;
  };

  Index alternative_of(std::size_t piece) const { return benefits_.pieces.columns.item(piece); }

  bool knows_lowest_piece(Index term, const Valuation& here) const {
    return std::ranges::any_of(relaxation_.known_pieces[term], [&](std::size_t piece) {
      return piece == here.lowest_piece(term) || here.of_piece(piece) == here.of_term(term);
    });
  }

  bool knows_lowest_pieces(const Valuation& here) const {
    Index term = 0;
    while (term < benefits_.term_count() && knows_lowest_piece(term, here)) {
      ++term;
    }
    return term == benefits_.term_count();
  }

  void add_lowest_pieces(const Valuation& here) {
    for (Index term = 0; term < benefits_.term_count(); ++term) {
      if (!knows_lowest_piece(term, here)) {
        relaxation_.known_pieces[term].push_back(here.lowest_piece(term));
      }
    }
  }

  /// At an optimum, only the lowest of a term's known pieces can have multipliers.
  void drop_slack_pieces(const Valuation& here) {
    const auto value_of = [&](std::size_t piece) { return here.of_piece(piece); };
    for (Index term = 0; term < benefits_.term_count(); ++term) {
      std::vector<std::size_t>& known = relaxation_.known_pieces[term];
      if (known.size() > 1 && !is_known_whole(benefits_, term)) {
        const Rational least = value_of(std::ranges::min(known, {}, value_of));
        std::erase_if(known, [&](std::size_t piece) { return value_of(piece) != least; });
      }
    }
  }

  /// An optimum is a vertex, and shows little of the alternatives that it leaves unfunded. A moving
  /// average of the optima shows the pieces that are about to matter.
  const Distribution& centre_after(const Distribution& optimum) {
    constexpr int memory = 8;
    const Integer grains = Integer(1) << 40;
    for (Index x = 0; x < centre_.size(); ++x) {
      centre_[x] = {floor((centre_[x] * (memory - 1) + optimum[x]) * grains / memory), grains};
    }
    return centre_;
  }

  std::vector<Loss> losses_at(const Valuation& here) const {
    const SparseRows& terms = benefits_.terms;
    std::vector<Loss> losses;
    for (Index group = 0; floors_ != nullptr && group < game_.group_count(); ++group) {
      const Rational loss = floors_->gain_over(here, group);
      if (loss.sign() <= 0) {
        continue;
      }
      Rational slope;  // Positive, or she would have all that she can.
      for (std::size_t at = terms.columns.start(group); at < terms.columns.stop(group); ++at) {
        const std::size_t piece = here.lowest_piece(terms.columns.item(at));
        if (alternative_of(piece) != benefits_.constant) {
          slope += terms.number_at(at) * benefits_.pieces.number_at(piece);
        }
      }
      losses.push_back({floor(loss / slope), group});
    }
    return losses;
  }

  /// Takes the deepest cuts, as many as there are alternatives, and a few for each alternative.
  void add_cuts(std::vector<Loss> losses, const Valuation& here) {
    constexpr int few = 3;
    std::ranges::stable_sort(losses, std::greater(), &Loss::depth);
    std::vector<int> cuts_at(benefits_.constant + 1);
    for (std::size_t rank = 0; rank < losses.size(); ++rank) {
      Relaxation::Cut cut{losses[rank].group, {}};
      bool is_wanted = rank < game_.alternative_count();
      for (const Index term : benefits_.terms.columns[cut.group]) {
        cut.pieces.push_back(here.lowest_piece(term));
        is_wanted |= cuts_at[alternative_of(cut.pieces.back())] < few;
      }
      if (is_wanted) {
        for (const std::size_t piece : cut.pieces) {
          ++cuts_at[alternative_of(piece)];
        }
        relaxation_.cuts.push_back(std::move(cut));
      }
    }
  }

  const Game& game_;
  const Benefits& benefits_;
  const Valuation* floors_;
  Meter& meter_;
  Relaxation relaxation_;
  Distribution centre_;
};

}  // namespace

Optimum maximise_welfare(const Game& game, const Benefits& benefits, const Valuation* floors,
                         bool guess, Meter& meter) {
  return RowGeneration(game, benefits, floors, meter).run(guess);
}

}  // namespace aliquot::detail
