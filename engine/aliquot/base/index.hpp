#pragma once

#include <cstdint>
#include <limits>

namespace aliquot {

/// The position of an alternative, a group of agents or the like, counted from 0.
using Index = std::uint32_t;

namespace detail {

inline constexpr Index no_index = std::numeric_limits<Index>::max();

/// The size of a container that is addressed by Index.
template <typename Container>
Index size_of(const Container& container) {
  return static_cast<Index>(container.size());
}

}  // namespace detail
}  // namespace aliquot
