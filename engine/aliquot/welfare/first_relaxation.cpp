#include "aliquot/welfare/first_relaxation.hpp"

#include <numeric>
#include <utility>

#include "aliquot/flow/levels.hpp"

namespace aliquot::detail {
namespace {

/// Has each term give its total to its alternatives, so that their loads are as even as they can
/// be. If the pieces of each term have one multiple, as for approval ballots, the highest load is
/// the greatest welfare without caps: that of equal amounts for the alternatives that bear it.
Lists evenly_loaded(const Benefits& benefits, Meter& meter) {
  const SparseRows& pieces = benefits.pieces;
  std::vector<Rational> loads;
  loads.reserve(benefits.term_count());
  for (Index term = 0; term < benefits.term_count(); ++term) {
    loads.push_back(benefits.totals[term] * pieces.number_at(pieces.columns.start(term)));
  }
  const std::vector<Integer> supply = proportional_integers(loads);
  const std::vector<Rational> demands(benefits.constant + 1, 1);
  return split_into_levels({pieces.columns, supply, size_of(demands)}, demands, meter)
      .shipments.sinks;
}

/// The floor of a group with one term bounds single amounts, and only the highest bounds matter.
/// For Leontief agents there is no more to a floor.
std::vector<Relaxation::Cut> highest_bounds(const Benefits& benefits, const Valuation& floors) {
  const Lists& columns = benefits.pieces.columns;
  std::vector<Rational> bounds(benefits.constant + 1);
  std::vector<Relaxation::Cut> cuts(bounds.size());
  for (Index group = 0; group < benefits.terms.columns.size(); ++group) {
    if (benefits.terms.columns[group].size() > 1) {
      continue;
    }
    const Index term = benefits.terms.columns[group].front();
    for (std::size_t piece = columns.start(term); piece < columns.stop(term); ++piece) {
      Rational bound = floors.of_term(term) / benefits.pieces.number_at(piece);
      if (const Index x = columns.item(piece); x != benefits.constant && bound > bounds[x]) {
        bounds[x] = std::move(bound);
        cuts[x] = {group, {piece}};
      }
    }
  }
  std::erase_if(cuts, [](const Relaxation::Cut& cut) { return cut.pieces.empty(); });
  return cuts;
}

}  // namespace

Relaxation first_relaxation(const Benefits& benefits, const Valuation* floors, Meter& meter) {
  const SparseRows& pieces = benefits.pieces;
  Relaxation relaxation{std::vector<std::vector<std::size_t>>(benefits.term_count())};
  Lists loaded;
  for (Index term = 0; term < benefits.term_count(); ++term) {
    std::vector<std::size_t>& known = relaxation.known_pieces[term];
    if (is_known_whole(benefits, term)) {
      known.resize(pieces.columns[term].size());
      std::iota(known.begin(), known.end(), pieces.columns.start(term));
    } else if (floors != nullptr && !floors->of_term(term).is_zero()) {
      known.push_back(floors->lowest_piece(term));
    } else {
      if (loaded.size() == 0) {
        loaded = evenly_loaded(benefits, meter);
      }
      for (const Index x : loaded[term]) {
        known.push_back(pieces.position_of(term, x));
      }
    }
  }
  if (floors != nullptr) {
    relaxation.cuts = highest_bounds(benefits, *floors);
  }
  return relaxation;
}

}  // namespace aliquot::detail
