#pragma once

#include <cstdint>
#include <deque>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "aliquot/base/limits.hpp"
#include "aliquot/exact/rational.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {

/// A .dat file with lines such as "{1, 2}: 10, 30": a ballot, and a weight for each of its voters.
class PreflibWeights {
 public:
  PreflibWeights(const Source& source, const Limits& limits);

  /// Those of the next `count` voters with this ballot. Throws InputError if too few are left.
  std::vector<Rational> take(std::string_view order, std::uint64_t count);

  /// Throws InputError if some are left.
  void require_all_taken() const;

 private:
  std::string name_;
  std::map<std::string, std::deque<Rational>> weights_;
};

}  // namespace aliquot::detail
