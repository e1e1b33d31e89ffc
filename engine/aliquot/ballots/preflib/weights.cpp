#include "aliquot/ballots/preflib/weights.hpp"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>

#include "aliquot/ballots/preflib/lines.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/exact/decimal.hpp"

namespace aliquot::detail {
namespace {

/// The same for "{2, 1}, {3}" and "{1,2},3".
std::string spelling_of(std::string_view order) {
  std::string spelling;
  while (!order.empty()) {
    const bool is_braced = order.starts_with('{');
    auto [tier, rest] = split_once(order.substr(is_braced ? 1 : 0), is_braced ? '}' : ',');
    order = is_braced ? split_once(rest, ',').second : rest;
    std::vector<std::string_view> ids;
    for (; !tier.empty(); tier = split_once(tier, ',').second) {
      ids.push_back(split_once(tier, ',').first);
    }
    std::ranges::sort(ids);
    std::string list;
    for (const std::string_view id : ids) {
      append_listed(list, id);
    }
    append_listed(spelling, ids.size() == 1 ? list : '{' + list + '}');
  }
  return spelling;
}

}  // namespace

PreflibWeights::PreflibWeights(const Source& source, const Limits& limits) : name_(source.name()) {
  PreflibLines lines(source.text());
  const auto read_line = [&] {
    auto [order, list] = split_once(lines.line(), ':');
    if (list.empty()) {
      throw InputError(quote(lines.line()) + " is not of the form \"ballot: weights\"");
    }
    std::deque<Rational>& weights = weights_[spelling_of(order)];
    for (; !list.empty(); list = split_once(list, ',').second) {
      weights.push_back(parse_rational(split_once(list, ',').first, limits));
      if (weights.back().sign() < 0) {
        throw InputError("a weight is negative");
      }
    }
  };
  for (; !lines.line().empty(); lines.next()) {
    if (!lines.line().starts_with('#')) {
      located([&] { return name_ + ": " + lines.place(); }, read_line);
    }
  }
}

std::vector<Rational> PreflibWeights::take(std::string_view order, std::uint64_t count) {
  std::deque<Rational>& left = weights_[spelling_of(order)];
  if (left.size() < count) {
    throw InputError(fmt::format("the ballot has {}, but {} has {} for it", counted(count, "voter"),
                                 name_, counted(left.size(), "weight")));
  }
  const auto end = left.begin() + static_cast<std::ptrdiff_t>(count);
  std::vector<Rational> taken(std::make_move_iterator(left.begin()), std::make_move_iterator(end));
  left.erase(left.begin(), end);
  return taken;
}

void PreflibWeights::require_all_taken() const {
  for (const auto& [order, left] : weights_) {
    if (!left.empty()) {
      throw InputError(fmt::format("{} has {} too many for the ballot {}", name_,
                                   counted(left.size(), "weight"), quote(order)));
    }
  }
}

}  // namespace aliquot::detail
