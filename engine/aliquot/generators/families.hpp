#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "aliquot/base/limits.hpp"
#include "aliquot/game/game.hpp"

namespace aliquot {

/// Made-up games for experiments; see docs/bit-complexity.md.
enum class Family { sparse, dense, approvals, ranked, chain, near_ties, long_weights, ratings };

std::string_view to_string(Family family);

/// Throws InputError for an unknown name.
Family parse_family(std::string_view name);

struct GenerateOptions {
  std::uint64_t agents = 10;
  std::uint64_t alternatives = 5;
  std::uint64_t seed = 1;
  std::uint64_t value_bits = 10;
  /// 0 for equal weights, which is the default but for `long_weights`, where it is 100.
  std::optional<std::uint64_t> weight_bits{};
  /// The alternatives on a ballot; for approvals and ratings, about their mean number.
  std::uint64_t ballot_length = 5;
  Limits limits{};
};

/// The same game for the same options, on every platform. Each agent is a group of her own.
Game generate(Family family, const GenerateOptions& options);

}  // namespace aliquot
