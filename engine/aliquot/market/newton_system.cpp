#include "aliquot/market/newton_system.hpp"

#include <algorithm>
#include <cmath>
#include <numeric>
#include <utility>

#include "aliquot/base/control.hpp"
#include "aliquot/base/disjoint_sets.hpp"
#include "aliquot/market/numerics.hpp"

namespace aliquot::detail {
namespace {

using Vector = std::vector<double>;

double dot(const Vector& a, const Vector& b) {
  return std::transform_reduce(a.begin(), a.end(), b.begin(), 0.0);
}

struct Hessian {
  const SmoothMarket& market;
  const Vector& curvatures;
  double temperature;

  void multiply(const Vector& vector, Vector& product) const {
    const Lists& rows = market.rows();
    spend(rows.item_count());
    std::ranges::transform(curvatures, vector, product.begin(), std::multiplies());
    const double sharpness = 1 / temperature;
    const auto add_row = [&](Vector& sums, Index row, std::size_t start, auto length) {
      double mean = 0;
      for (std::size_t k = 0; k < length; ++k) {
        mean += market.portion(start + k) * vector[rows.item(start + k)];
      }
      const double stiffness = market.money(row) * sharpness;
      for (std::size_t k = 0; k < length; ++k) {
        const Index column = rows.item(start + k);
        sums[column] += stiffness * market.portion(start + k) * (vector[column] - mean);
      }
    };
    const Vector more = market.sum_in_halves(
        product, [&] { return Vector(vector.size()); }, add_row);
    std::transform(more.begin(), more.end(), product.begin(), product.begin(), std::plus());
  }

  /// The lower triangle, by columns.
  Vector dense() const {
    const Lists& rows = market.rows();
    const std::size_t size = curvatures.size();
    Vector matrix(size * size);
    for (Index row = 0; row < rows.size(); ++row) {
      spend(rows[row].size() * rows[row].size());
      const double stiffness = market.money(row) / temperature;
      for (std::size_t first = rows.start(row); first + 1 < rows.stop(row); ++first) {
        double* column = &matrix[rows.item(first) * size];
        const double weight = stiffness * market.portion(first);
        for (std::size_t second = first + 1; second < rows.stop(row); ++second) {
          column[rows.item(second)] -= weight * market.portion(second);
        }
      }
    }
    // Summing the weights, rather than taking portion x (1 - portion), avoids cancellation.
    Vector diagonal = curvatures;
    for (std::size_t x = 0; x < size; ++x) {
      for (std::size_t y = x + 1; y < size; ++y) {
        diagonal[x] -= matrix[x * size + y];
        diagonal[y] -= matrix[x * size + y];
      }
      matrix[x * size + x] = diagonal[x];
    }
    return matrix;
  }
};

/// The Hessian with its Laplacian cut down to a heaviest spanning forest, which factors without
/// fill. At a low temperature the graph is mostly near that forest, and then this is nearly exact.
///
/// A dense graph is far from any forest, and the Hessian's diagonal serves instead. When it is
/// cold, that misses how whole clusters move. So the forest is added, with its strong edges rigid.
class ForestPreconditioner {
 public:
  explicit ForestPreconditioner(const Hessian& hessian) : pivots_(hessian.curvatures) {
    constexpr double strong_part = 0.01;  // Of the diagonal at one end.
    constexpr double rigid = 1e6;
    const Index size = size_of(pivots_);
    const Lists& rows = hessian.market.rows();
    if (rows.item_count() - rows.size() > 3 * std::size_t{size}) {
      diagonal_ = pivots_;
      for (Index x = 0; x < size; ++x) {
        diagonal_[x] += hessian.market.mobility()[x] / hessian.temperature;
      }
      if (hessian.temperature > 1e-3) {
        pivots_ = std::exchange(diagonal_, {});
        return;
      }
    }
    std::vector<Edge> edges = edges_of(hessian);
    std::ranges::sort(edges, std::greater(), &Edge::weight);
    DisjointSets trees(size);
    std::erase_if(edges, [&](const Edge& edge) { return !trees.unite(edge.leaf, edge.parent); });
    for (Edge& edge : edges) {
      if (!diagonal_.empty() &&
          edge.weight > strong_part * std::min(diagonal_[edge.leaf], diagonal_[edge.parent])) {
        edge.weight *= rigid;
      }
    }
    eliminate_leaves(edges);
  }

  void solve(const Vector& right_side, Vector& solution) const {
    solution = right_side;
    for (const Edge& edge : eliminated_) {
      solution[edge.parent] += edge.weight * solution[edge.leaf];
    }
    std::ranges::transform(solution, pivots_, solution.begin(), std::divides());
    for (auto edge = eliminated_.rbegin(); edge != eliminated_.rend(); ++edge) {
      solution[edge->leaf] += edge->weight * solution[edge->parent];
    }
    for (std::size_t x = 0; x < diagonal_.size(); ++x) {
      solution[x] += right_side[x] / diagonal_[x];
    }
  }

 private:
  struct Edge {
    Index leaf;
    Index parent;
    double weight;
  };

  /// A star around each row's leader stands in for the clique of its entries.
  static std::vector<Edge> edges_of(const Hessian& hessian) {
    const SmoothMarket& market = hessian.market;
    const Lists& rows = market.rows();
    std::vector<Edge> edges;
    edges.reserve(rows.item_count());
    for (Index row = 0; row < rows.size(); ++row) {
      const std::size_t leader = market.leader(row);
      const double stiffness = market.money(row) / hessian.temperature;
      for (std::size_t at = rows.start(row); at < rows.stop(row); ++at) {
        if (at != leader) {
          const double portion = market.portion(at);
          edges.push_back({rows.item(at), rows.item(leader), stiffness * portion * (1 - portion)});
        }
      }
    }
    return edges;
  }

  /// Gaussian elimination from the leaves inward. The exclusive-or of a vertex's edges names its
  /// last one. Each edge is kept with its multiplier in place of its weight.
  void eliminate_leaves(const std::vector<Edge>& forest) {
    std::vector<Index> degree(pivots_.size());
    std::vector<Index> last_edge(pivots_.size());
    for (Index k = 0; k < forest.size(); ++k) {
      for (const Index end : {forest[k].leaf, forest[k].parent}) {
        ++degree[end];
        last_edge[end] ^= k;
      }
    }
    for (Index start = 0; start < degree.size(); ++start) {
      for (Index leaf = start; degree[leaf] == 1;) {
        const Edge& edge = forest[last_edge[leaf]];
        const Index parent = edge.leaf ^ edge.parent ^ leaf;
        const double multiplier = edge.weight / (pivots_[leaf] + edge.weight);
        pivots_[parent] += multiplier * pivots_[leaf];
        pivots_[leaf] += edge.weight;
        eliminated_.push_back({leaf, parent, multiplier});
        degree[leaf] = 0;
        --degree[parent];
        last_edge[parent] ^= last_edge[leaf];
        leaf = parent;
      }
    }
  }

  Vector pivots_;
  Vector diagonal_;  ///< Empty unless it is added to the forest.
  std::vector<Edge> eliminated_;
};

Vector conjugate_gradients(const Hessian& hessian, Vector residual) {
  constexpr int most_iterations = 200;
  const double squared_tolerance = hessian.temperature > warm_temperature ? 1e-3 : 1e-6;
  const ForestPreconditioner preconditioner(hessian);
  Vector solution(residual.size());
  Vector direction(residual.size());
  Vector scratch;
  double error = 1;
  double goal = 0;
  for (int iteration = 0; iteration < most_iterations; ++iteration) {
    preconditioner.solve(residual, scratch);
    const double previous_error = std::exchange(error, dot(residual, scratch));
    goal = iteration == 0 ? error * squared_tolerance : goal;
    if (!(error > goal)) {
      break;
    }
    for (std::size_t x = 0; x < direction.size(); ++x) {
      direction[x] = scratch[x] + error / previous_error * direction[x];
    }
    hessian.multiply(direction, scratch);
    const double length = error / dot(direction, scratch);
    for (std::size_t x = 0; x < direction.size(); ++x) {
      solution[x] += length * direction[x];
      residual[x] -= length * scratch[x];
    }
  }
  return solution;
}

}  // namespace

Vector newton_step(const SmoothMarket& market, Vector excess, const Vector& curvatures,
                   double temperature) {
  const Hessian hessian{market, curvatures, temperature};
  Vector step = std::move(excess);
  // Factoring pays while it costs less than the passes over the entries, which are few while warm.
  const double passes = temperature > warm_temperature ? 50 : 1000;
  const auto size = static_cast<double>(curvatures.size());
  bool solved = true;
  if (size * size * size < passes * static_cast<double>(market.rows().item_count()) + 30'000) {
    Vector matrix = hessian.dense();
    solved = solve_positive_definite(matrix, step);
  } else {
    step = conjugate_gradients(hessian, std::move(step));
  }
  if (!solved || !std::isfinite(dot(step, step))) {
    std::ranges::fill(step, 0);
  }
  return step;
}

}  // namespace aliquot::detail
