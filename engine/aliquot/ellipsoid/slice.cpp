#include "aliquot/ellipsoid/slice.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace aliquot::detail {

Slice::Slice(Index dimension) : free_(dimension) {
  std::iota(free_.begin(), free_.end(), Index{0});
}

Rational Slice::Elimination::substitute(Point& normal) const {
  Rational factor = std::move(normal.begin()[position]);
  normal.erase(normal.begin() + position);
  for (std::size_t j = 0; j < normal.size() && !factor.is_zero(); ++j) {
    normal[j] += factor * factors[j];
  }
  return factor;
}

bool Slice::restrict_to(std::vector<Equation> equations) {
  while (!equations.empty()) {
    Equation equation = std::move(equations.back());
    equations.pop_back();
    Point& normal = equation.normal;
    // The largest coefficient is the pivot, so that the slice is nowhere steep.
    const auto largest =
        std::ranges::max_element(normal, {}, [](const Rational& a) { return abs(a); });
    if (largest == normal.end() || largest->is_zero()) {
      if (!equation.level.is_zero()) {
        return false;
      }
      continue;
    }
    const Rational pivot = std::move(*largest);
    const std::ptrdiff_t position = largest - normal.begin();
    normal.erase(largest);
    for (Rational& factor : normal) {
      factor /= -pivot;
    }
    eliminations_.push_back({position, std::move(normal), equation.level / pivot});
    free_.erase(free_.begin() + position);
    for (Equation& other : equations) {
      other.level -= eliminations_.back().substitute(other.normal) * eliminations_.back().offset;
    }
  }
  return true;
}

Point Slice::lift(Point point) const {
  for (auto step = eliminations_.rbegin(); step != eliminations_.rend(); ++step) {
    Rational coordinate = step->offset + dot(step->factors, point);
    point.insert(point.begin() + step->position, std::move(coordinate));
  }
  return point;
}

Point Slice::project(Point normal) const {
  for (const Elimination& step : eliminations_) {
    step.substitute(normal);
  }
  return normal;
}

}  // namespace aliquot::detail
