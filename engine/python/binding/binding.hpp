#pragma once

// What the parts of the extension aliquot._core share. ../aliquot/_core.pyi lists what they define.

#include <filesystem>
#include <map>
#include <optional>
#include <sstream>
#include <string>
#include <vector>

#include "aliquot/aliquot.hpp"
#include "python/binding/casters.hpp"
#include "python/binding/gil.hpp"

namespace aliquot::python {

using Path = std::filesystem::path;
using Seconds = std::optional<double>;
using Rows = std::vector<std::vector<Entry>>;

/// Changes to the limits on input, by the names that --limit takes.
using LimitChanges = std::map<std::string, std::uint64_t>;

/// Stops a computation at the time limit.
Control control_for(Seconds time_limit);

Limits limits_with(const LimitChanges& changes);

/// What `write` puts on a stream.
template <typename Write>
std::string written(Write write) {
  std::ostringstream stream;
  stream.exceptions(std::ios::badbit);
  write(stream);
  return std::move(stream).str();
}

template <typename... Claim>
std::string certificate_of(const Claim&... claim) {
  return written([&](std::ostream& stream) { write_certificate(stream, claim...); });
}

Rows strategies_of(const Profile& profile);

void bind_games(nb::module_& module);
void bind_reading(nb::module_& module);
void bind_solving(nb::module_& module);
void bind_questions(nb::module_& module);
void bind_optimisers(nb::module_& module);
void bind_checker(nb::module_& module);

}  // namespace aliquot::python
