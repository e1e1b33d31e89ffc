#pragma once

#include <optional>
#include <vector>

#include "aliquot/lp/pricing.hpp"
#include "aliquot/lp/solve.hpp"
#include "aliquot/lp/tableau.hpp"

namespace aliquot::detail {

/// `devex` falls back on `bland` only to leave a cycle, which is rare; tests ask for it directly.
enum class PivotRule { devex, bland };

/// The revised primal simplex method with bounded variables, on a standard form.
///
/// Invariant. The values satisfy the equations. A nonbasic variable is at a bound, or at 0 if it is
/// free. A basic one is within its bounds, unless it is a stray: one that began outside them.
/// Phase 1 minimises the strays' total distance from their bounds. A stray can go as far as the
/// bound that it violates; when it leaves the basis there, it is a stray no more.
///
/// Why it stops. Strays only get fewer, so consider the steps while they, and hence the objective
/// function, stay the same. A step of positive length lowers the objective, and there are finitely
/// many basic solutions, so it remains to bound a run of steps of length 0. Bases are finite too,
/// so an endless run would repeat one. CycleWatch sees that, and the rest of the run follows
/// Bland's rule: the least candidate enters, and the least of the tied variables leaves.
///
/// Suppose that Bland's rule cycled. The point stands still, and the variables that both enter and
/// leave each sit at one of two distinct bounds, since a fixed one never enters and a free one
/// never leaves. Change signs so that these are lower bounds, and let t be the greatest of those
/// variables. When t enters, the reduced costs d have d(t) < 0, and d ≥ 0 for the others, as none
/// was chosen before t. When t leaves, the edge r has r(t) < 0, and r ≥ 0 for the others, as none
/// blocked before t. Any further variable is always basic, with d = 0, or never, with r = 0. So
/// d·r > 0. But d·r is the slope of the objective along r, which was chosen for being negative.
class Simplex {
 public:
  /// It refers to the form, in which no bounds may cross.
  Simplex(const StandardForm& form, Meter& meter, PivotRule rule = PivotRule::devex);

  /// Moves from the basis of slacks to this one, unless it is singular.
  void start_from(const std::vector<Status>& statuses);

  /// Runs both phases. It leaves `work` and the offset to the caller.
  LpResult solve() &&;

 private:
  struct Variable {
    std::optional<Rational> lower;
    std::optional<Rational> upper;
    Rational value{};
    Rational reduced_cost{};  ///< 0 if it is basic.
    int stray = 0;            ///< −1 if it strays below, 1 if above: its cost in phase 1.
  };

  /// The way from this vertex on which one nonbasic variable moves.
  struct Edge {
    Index entering;
    int direction;  ///< 1 if it rises, −1 if it falls.
    SparseVector column;
  };

  /// The variable that ends an edge, which may be the entering one, and how far that one moves.
  struct Block {
    Index variable;
    Rational length;
  };

  static const std::optional<Rational>& bound_ahead(const Variable& variable, int direction);

  /// Phase 1. If it fails, multipliers() are a Farkas witness.
  bool find_feasible_point();

  /// Phase 2. Returns a ray along which the cost falls for ever, or nothing at an optimum.
  std::optional<std::vector<Rational>> minimize();

  std::vector<Rational> point() const;        ///< For each variable of the program.
  std::vector<Rational> multipliers() const;  ///< For each constraint.

  bool is_feasible() const;
  void set_costs(std::vector<Rational> costs);
  void price(Index k);
  bool follows_bland() const { return rule_ == PivotRule::bland || watch_.has_cycled(); }

  std::optional<Edge> choose_edge();
  std::optional<Block> ratio_test(const Edge& edge) const;
  bool wins_tie(const Nonzero& challenger, const Nonzero& holder) const;
  void advance(Edge edge, const Block& block);
  void exchange(Edge edge, Index leaving);
  std::vector<Rational> ray_along(const Edge& edge) const;

  const StandardForm& form_;
  Meter& meter_;
  PivotRule rule_;
  std::vector<Variable> variables_;
  std::vector<Index> strays_;
  Tableau tableau_;
  Devex devex_;
  CycleWatch watch_;
};

}  // namespace aliquot::detail
