#pragma once

#include <array>
#include <cstddef>
#include <span>
#include <string_view>

namespace aliquot::detail {

/// The position of `name` in `names`. Throws an InputError that lists them if it is not there.
std::size_t position_of_name(std::string_view kind, std::span<const std::string_view> names,
                             std::string_view name);

/// How users spell the values of an enumeration, in the order of its declaration.
template <typename Enum, std::size_t count>
struct Names {
  std::string_view kind;
  std::array<std::string_view, count> names;

  std::string_view of(Enum value) const { return names.at(static_cast<std::size_t>(value)); }

  Enum parse(std::string_view name) const {
    return static_cast<Enum>(position_of_name(kind, names, name));
  }
};

}  // namespace aliquot::detail
