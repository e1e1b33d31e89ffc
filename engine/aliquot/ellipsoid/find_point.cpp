#include "aliquot/ellipsoid/find_point.hpp"

#include <algorithm>
#include <stdexcept>
#include <utility>

#include "aliquot/ellipsoid/slice.hpp"

namespace aliquot {
namespace detail {
namespace {

class PointSearch {
 public:
  PointSearch(const Oracle& oracle, const SoughtPoints& sought, bool guess, Meter& meter)
      : oracle_(oracle),
        bound_(sought.denominator),
        guess_(guess),
        meter_(meter),
        slice_(size_of(sought.box.lower)),
        result_{std::nullopt, sought.box} {}

  SearchResult run() && {
    while (std::ranges::equal(result_.box.lower, result_.box.upper, std::less_equal())) {
      if (slice_.free().empty()) {
        ask({});
        break;
      }
      std::vector<Equation> equations = shrink_in_slice();
      if (equations.empty() || !slice_.restrict_to(std::move(equations))) {
        break;
      }
    }
    result_.equations = size_of(result_.box.lower) - size_of(slice_.free());
    return std::move(result_);
  }

 private:
  /// The cut within the slice; or nothing, and then the point is the result.
  std::optional<Cut> ask(Point free_coordinates) {
    ++meter_.work.oracle_calls;
    Point point = slice_.lift(std::move(free_coordinates));
    std::optional<Cut> cut = oracle_(point);
    for (const Rational& coordinate : point) {
      meter_.saw_bits(coordinate.bits());
    }
    if (!cut) {
      result_.point = std::move(point);
    } else if (cut->normal.size() != point.size()) {
      throw std::invalid_argument("the oracle's cut has another dimension than the point");
    } else {
      cut->normal = slice_.project(std::move(cut->normal));
    }
    return cut;
  }

  /// Cuts until there are equations to return. None means that the search is over.
  std::vector<Equation> shrink_in_slice() {
    Ellipsoid ellipsoid(box_in_slice());
    // LLL costs as much as hundreds of cuts. No equation can hold until some width is 1/bound, so
    // it is tried each time the volume has fallen by about that factor again.
    const FixedLog stride = fixed_log(bound_ << (ellipsoid.dimension() + 1));
    FixedLog next_try = std::min<FixedLog>(ellipsoid.detail().log_volume, -stride);
    std::vector<Equation> equations;
    while (equations.empty()) {
      meter_.checkpoint("ellipsoid");
      const std::optional<Cut> cut = ask(ellipsoid.centre());
      if (!cut || !ellipsoid.cut(*cut)) {
        break;
      }
      ++meter_.work.cuts;
      if (ellipsoid.detail().log_volume <= next_try) {
        equations = forced_equations(ellipsoid, bound_, guess_, meter_);
        next_try -= stride;
      }
    }
    meter_.saw_bits(ellipsoid.bits());
    narrow_box(ellipsoid.bounding_box());
    return equations;
  }

  /// A least width gives the box volume, and keeps one slice's precision out of the next.
  Box box_in_slice() const {
    const Rational least_width(1, 4 * bound_ * bound_);
    Box box;
    for (const Index j : slice_.free()) {
      box.lower.push_back(result_.box.lower[j]);
      box.upper.push_back(std::max(result_.box.upper[j], box.lower.back() + least_width));
    }
    return box;
  }

  void narrow_box(const Box& in_slice) {
    for (std::size_t k = 0; k < slice_.free().size(); ++k) {
      const Index j = slice_.free()[k];
      result_.box.lower[j] = std::max(result_.box.lower[j], in_slice.lower[k]);
      result_.box.upper[j] = std::min(result_.box.upper[j], in_slice.upper[k]);
    }
  }

  const Oracle& oracle_;
  const Integer& bound_;
  bool guess_;
  Meter& meter_;
  Slice slice_;
  SearchResult result_;
};

}  // namespace

SearchResult find_point(const Oracle& oracle, const SoughtPoints& sought, bool guess,
                        Meter& meter) {
  if (sought.box.lower.size() != sought.box.upper.size() || sought.denominator.sign() <= 0) {
    throw std::invalid_argument("a search needs corners of one dimension, and a positive bound");
  }
  return PointSearch(oracle, sought, guess, meter).run();
}

}  // namespace detail

SoughtPoints SoughtPoints::of_encoding_length(Index dimension, std::uint64_t length) {
  const Integer bound = Integer(1) << length;
  return {{Point(dimension, -bound), Point(dimension, bound)}, bound};
}

SearchResult find_point(const Oracle& oracle, const SoughtPoints& sought,
                        const SearchOptions& options) {
  detail::Meter meter(options.control);
  const Oracle ask = [&](const Point& point) {
    const detail::Unmetered callers_code;
    return oracle(point);
  };
  SearchResult result = detail::find_point(ask, sought, options.guess, meter);
  result.work = meter.work;
  return result;
}

}  // namespace aliquot
