#include "cli/solver_options.hpp"

#include <algorithm>
#include <iostream>
#include <iterator>
#include <sstream>

#include <fmt/format.h>

#include "aliquot/base/strings.hpp"
#include "cli/session.hpp"
#include "cli/stops.hpp"

namespace aliquot::cli {
namespace {

/// The positions of what a repeatable option lists. A value is split at its commas,
/// unless it is an id as it stands.
std::vector<Index> positions_listed(const Arguments& arguments, const std::string& option,
                                    const std::function<Index(const std::string&)>& position_of) {
  std::vector<Index> positions;
  for (const std::string& value : arguments.all(option)) {
    std::istringstream list(value);
    const char separator = position_of(value) == detail::no_index ? ',' : '\0';
    for (std::string item; std::getline(list, item, separator);) {
      positions.push_back(position_of(item));
      if (positions.back() == detail::no_index) {
        throw InputError(fmt::format("{}: {} is not in the game", option, detail::quote(item)));
      }
    }
  }
  return positions;
}

void print_step(const EllipsoidStep& step) {
  const char* outcome = step.found_equilibrium ? "equilibrium"
                        : step.found_point     ? "point"
                                               : "none";
  const std::string range = step.z0 ? fmt::format("z0={} L={} H={}", step.z0->to_string(),
                                                  step.low.to_string(), step.high.to_string())
                                    : "one-point search";
  show_progress("");
  std::cerr << fmt::format("{} outcome={} cuts={} equations={} largest_bits={} point_length={}\n",
                           range, outcome, step.search.cuts, step.search.equations,
                           step.search.largest_bits, step.search.point_length);
}

}  // namespace

std::vector<Option> choice_options() {
  return {
      {"--welfare", "", "linear: choose the greatest sum of utilities"},
      {"--order", "ID,...", "l1, convex: take these alternatives first", Option::Use::repeatable},
      {"--agent-order", "POSITION,...", "l1: on equal peaks these pay first, counted from 0",
       Option::Use::repeatable},
      {"--order-free", "", "l1: choose the equilibrium that depends on no order"},
      {"--spend-all", "", "With caps: raise all shares until the budget is used"},
  };
}

std::vector<Option> solver_options() {
  std::vector<Option> options{
      {"--method", "METHOD",
       "For leontief, cobb-douglas and concave: market (the\n"
       "default), ellipsoid (small games) or lp (0/1 values)"},
      no_guess_option(),
      {"--trace", "", "Show each step of the ellipsoid method"},
  };
  std::ranges::move(choice_options(), std::back_inserter(options));
  return options;
}

SolveOptions solve_options_from(const Arguments& arguments, const Game& game) {
  SolveOptions options{.guess = !arguments.has("--no-guess"), .control = Session::control()};
  options.method = arguments.parsed("--method", parse_method).value_or(Method::market);
  if (arguments.has("--trace")) {
    if (options.method != Method::ellipsoid) {
      throw InputError("--trace needs --method ellipsoid; --stats works for every method");
    }
    options.on_step = print_step;
  }
  options.greatest_welfare = arguments.has("--welfare");
  options.order_free = arguments.has("--order-free");
  options.spend_all = arguments.has("--spend-all");
  options.alternative_order = positions_listed(arguments, "--order", [&](const std::string& id) {
    const std::vector<std::string>& ids = game.alternatives();
    const auto found = std::ranges::find(ids, id);
    return found == ids.end() ? detail::no_index : static_cast<Index>(found - ids.begin());
  });
  options.group_order = positions_listed(arguments, "--agent-order", [&](const std::string& text) {
    const std::uint64_t position = detail::parse_count(text).value_or(detail::no_index);
    return position < game.group_count() ? static_cast<Index>(position) : detail::no_index;
  });
  return options;
}

}  // namespace aliquot::cli
