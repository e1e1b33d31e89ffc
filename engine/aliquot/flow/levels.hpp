#pragma once

#include <functional>
#include <optional>
#include <span>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/exact/rational.hpp"
#include "aliquot/flow/network.hpp"

namespace aliquot::detail {

/// Sinks that all receive the same multiple of their demands.
struct Level {
  Rational ratio;  ///< That multiple.
  Integer scale;   ///< Shipments to these sinks are in units of 1/scale.
};

struct Levels {
  std::vector<Level> levels;  ///< In no particular order; two may have the same ratio.
  std::vector<Index> level_of_sink;
  Shipments shipments;

  const Level& of(Index sink) const { return levels[level_of_sink[sink]]; }
};

/// Ships all supply so that each source serves only those of its choices that have the least ratio
/// of receipts to demand. These ratios are unique. Demands must be positive.
///
/// Each connected part is asked for its average ratio by one maximum flow. If that fails, the
/// minimum cut parts the sinks below the average from the rest, and each side is treated alike.
/// Both sides are smaller, so there are fewer flows than twice the number of sinks.
Levels split_into_levels(const Network& network, std::span<const Rational> demands, Meter& meter);

/// How some sinks share a supply.
struct Division {
  std::vector<Rational> demands;    ///< They receive in proportion to these, which may be 0.
  std::optional<Rational> ratio{};  ///< What their Level records, if not the multiple of these.
};

using Divider = std::function<Division(std::span<const Index> sinks, const Integer& supply)>;

/// The same, where each sink's demand is any function that does not fall as one ratio rises. The
/// divider finds the ratio at which the sinks' demands add up to the supply.
Levels split_into_levels(const Network& network, const Divider& divide, Meter& meter);

}  // namespace aliquot::detail
