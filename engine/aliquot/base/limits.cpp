#include "aliquot/base/limits.hpp"

#include <algorithm>
#include <array>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

struct NamedLimit {
  std::string_view name;
  std::uint64_t Limits::*limit;
  std::string_view subject;
};

constexpr std::array named_limits{
    NamedLimit{"file-bytes", &Limits::file_bytes, "the size in bytes"},
    NamedLimit{"agents", &Limits::agents, "the number of agents"},
    NamedLimit{"alternatives", &Limits::alternatives, "the number of alternatives"},
    NamedLimit{"digits", &Limits::digits, "the number of digits"},
    NamedLimit{"exponent", &Limits::exponent, "the exponent"},
    NamedLimit{"nesting", &Limits::nesting, "the depth of nesting"},
};

}  // namespace

void set_limit(Limits& limits, std::string_view assignment) {
  const std::size_t equals = assignment.find('=');
  const auto* named =
      std::ranges::find(named_limits, assignment.substr(0, equals), &NamedLimit::name);
  const auto amount = parse_count(assignment.substr(equals + 1));
  if (named == named_limits.end() || !amount) {
    std::string names;
    for (const NamedLimit& known : named_limits) {
      append_listed(names, known.name);
    }
    throw InputError(
        fmt::format("{} is not NAME=NUMBER with a name among {}", quote(assignment), names));
  }
  limits.*named->limit = *amount;
}

void limit_passed(const Limits& limits, std::uint64_t Limits::*limit) {
  const auto* named = std::ranges::find(named_limits, limit, &NamedLimit::limit);
  throw LimitError(fmt::format("{} is past the limit of {}; raise it with --limit {}=NUMBER",
                               named->subject, limits.*limit, named->name));
}

}  // namespace aliquot::detail
