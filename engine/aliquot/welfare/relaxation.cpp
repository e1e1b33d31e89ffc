#include "aliquot/welfare/relaxation.hpp"

#include <algorithm>
#include <span>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/exact/number_pool.hpp"
#include "aliquot/lp/solve.hpp"

namespace aliquot::detail {
namespace {

/// The dual program, which has the fewer rows. Each term divides its total among its pieces,
/// and each cut takes a weight. That gives every alternative a slope, which its row holds below the
/// price of money plus the rent of its cap. The amounts are the multipliers of those rows.
class DualProgram {
 public:
  DualProgram(const Game& game, const Benefits& benefits) : benefits_(benefits) {
    program.constraints.resize(game.alternative_count(), {.lower = 0});
    const Index price = add_variable(1);
    if (!game.has_caps()) {  // All must be spent.
      program.variables[price].lower.reset();
    }
    for (Index x = 0; x < game.alternative_count(); ++x) {
      program.constraints[x].terms.push_back({price, 1});
      if (const Rational* cap = game.cap(x)) {
        program.constraints[x].terms.push_back({add_variable(*cap), 1});
      }
    }
  }

  /// The first piece has all that the others do not take. So a term needs no row unless it has
  /// three pieces, and no variable unless it has two.
  void add_term(const Rational& total, std::span<const std::size_t> pieces) {
    const Index x = benefits_.pieces.columns.item(pieces.front());
    (x == benefits_.constant ? program.offset : *program.constraints[x].lower) +=
        total * benefits_.pieces.number_at(pieces.front());
    LinearProgram::Constraint taken{.upper = total};
    for (const std::size_t piece : pieces.subspan(1)) {
      const Index part = add_variable(0);
      program.variables[part].upper = total;
      add_piece(part, piece, 1);
      add_piece(part, pieces.front(), -1);
      taken.terms.push_back({part, 1});
    }
    if (taken.terms.size() > 1) {
      program.constraints.push_back(std::move(taken));
    }
  }

  void add_cut(const Relaxation::Cut& cut, const Rational& floor) {
    const Index weight = add_variable(-floor);
    std::size_t at = benefits_.terms.columns.start(cut.group);
    for (const std::size_t piece : cut.pieces) {
      add_piece(weight, piece, benefits_.terms.number_at(at++));
    }
  }

  LinearProgram program;

 private:
  Index add_variable(Rational cost) {
    program.variables.push_back({.cost = std::move(cost), .lower = 0});
    return size_of(program.variables) - 1;
  }

  void add_piece(Index variable, std::size_t piece, const Rational& coefficient) {
    const Rational multiple = coefficient * benefits_.pieces.number_at(piece);
    if (const Index x = benefits_.pieces.columns.item(piece); x == benefits_.constant) {
      program.variables[variable].cost += multiple;
    } else {
      program.constraints[x].terms.push_back({variable, -multiple});
    }
  }

  const Benefits& benefits_;
};

}  // namespace

RelaxedOptimum solve_relaxation(const Game& game, const Benefits& benefits, const Valuation* floors,
                                const Relaxation& relaxation, bool guess, Meter& meter) {
  DualProgram dual(game, benefits);
  const Index first_weight = size_of(dual.program.variables);
  for (const Relaxation::Cut& cut : relaxation.cuts) {
    dual.add_cut(cut, floors->of_group(cut.group) / floors->scale());
  }
  for (Index term = 0; term < benefits.term_count(); ++term) {
    dual.add_term(benefits.totals[term], relaxation.known_pieces[term]);
  }
  LpResult result = solve_lp(dual.program, guess, meter);
  ensure(result.outcome == LpOutcome::optimal, "some distribution keeps everyone above her floor");

  result.dual.resize(game.alternative_count());
  RelaxedOptimum optimum{std::move(result.objective), std::move(result.dual)};
  auto value = result.primal.begin() + first_weight;
  for (std::size_t cut = 0; cut < relaxation.cuts.size(); ++cut) {
    optimum.cut_weights.push_back(std::move(*value++));
  }
  optimum.parts.resize(benefits.pieces.columns.item_count());
  for (Index term = 0; term < benefits.term_count(); ++term) {
    const std::span pieces(relaxation.known_pieces[term]);
    optimum.parts[pieces.front()] = 1;
    for (const std::size_t piece : pieces.subspan(1)) {
      optimum.parts[piece] = *value++ / benefits.totals[term];
      optimum.parts[pieces.front()] -= optimum.parts[piece];
    }
  }
  return optimum;
}

Optimum with_witness(const Game& game, const Benefits& benefits, const Relaxation& relaxation,
                     const RelaxedOptimum& optimum) {
  const SparseRows& pieces = benefits.pieces;
  const SparseRows& terms = benefits.terms;
  std::vector<Index> owners;
  owners.reserve(relaxation.cuts.size());
  for (const Relaxation::Cut& cut : relaxation.cuts) {
    owners.push_back(cut.group);
  }
  const Lists cuts_of = Lists::by_key(owners, game.group_count());

  Optimum result{optimum.distribution};
  NumberPool slopes;
  for (Index group = 0; group < game.group_count(); ++group) {
    Rational mass = game.count(group);
    for (const Index cut : cuts_of[group]) {
      mass += optimum.cut_weights[cut];
    }
    result.weights.push_back(mass / game.count(group));
    for (std::size_t k = 0, at = terms.columns.start(group); at < terms.columns.stop(group);
         ++k, ++at) {
      const Index term = terms.columns.item(at);
      for (std::size_t piece = pieces.columns.start(term); piece < pieces.columns.stop(term);
           ++piece) {
        Rational share = optimum.parts[piece] * game.count(group);
        for (const Index cut : cuts_of[group]) {
          share += relaxation.cuts[cut].pieces[k] == piece ? optimum.cut_weights[cut] : 0;
        }
        if (const Index x = pieces.columns.item(piece); x != benefits.constant && share > 0) {
          result.slopes.push(
              x, slopes.add(share / mass * terms.number_at(at) * pieces.number_at(piece)));
        }
      }
    }
    result.slopes.columns.close();
  }
  result.slopes.numbers = std::move(slopes).release();
  return result;
}

}  // namespace aliquot::detail
