#include "aliquot/generators/families.hpp"

#include <algorithm>
#include <bit>
#include <random>
#include <string>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/game/game_builder.hpp"

namespace aliquot {
namespace detail {
namespace {

constexpr Names<Family, 8> family_names{
    "family",
    {"sparse", "dense", "approvals", "ranked", "chain", "near-ties", "long-weights", "ratings"}};

/// It uses the engine's raw output, as the standard distributions differ between platforms.
class Generator {
 public:
  Generator(Family family, const GenerateOptions& options)
      : family_(family), options_(options), engine_(options.seed), builder_(options.limits) {
    for (std::uint64_t x = 1; x <= options.alternatives; ++x) {
      builder_.add_alternative(std::to_string(x));
    }
  }

  Game run(std::uint64_t weight_bits) && {
    for (std::uint64_t agent = 0; agent < options_.agents; ++agent) {
      add_values(agent);
      const Index weight =
          weight_bits == 0 ? GameBuilder::one : builder_.weight_id(positive(weight_bits));
      builder_.add_group(1, weight, "");
    }
    return std::move(builder_).build();
  }

 private:
  std::uint64_t below(std::uint64_t bound) { return engine_() % bound; }

  /// From 1 to 2^bits.
  Integer positive(std::uint64_t bits) {
    Integer number;
    for (; bits > 0; bits -= std::min<std::uint64_t>(bits, 60)) {
      const std::uint64_t taken = std::min<std::uint64_t>(bits, 60);
      number = (number << taken) + (engine_() >> (64 - taken));
    }
    return number + 1;
  }

  /// One that is not on the ballot yet. As in real elections, a few may be far more popular.
  Index fresh_alternative(bool by_popularity) {
    const Index m = builder_.alternative_count();
    auto x = static_cast<Index>(below(by_popularity ? below(m) + 1 : m));
    while (builder_.has_value(x)) {
      x = (x + 1) % m;
    }
    return x;
  }

  void add(Index alternative, const Integer& value) {
    builder_.add_value(alternative, builder_.value_id(value));
  }

  /// Most agents rate one or two alternatives, and one in 128 rates ten times as many as the rest.
  /// The k-th alternative is rated about 1/k times as often as the first, and high marks prevail.
  void add_ratings() {
    const Index m = builder_.alternative_count();
    const std::uint64_t mean =
        std::min<std::uint64_t>(options_.ballot_length, m) * (below(128) == 0 ? 10 : 1);
    for (Index length = 0; length < m && (length == 0 || below(mean) != 0); ++length) {
      Index x = m;
      while (x >= m || builder_.has_value(x)) {
        const std::uint64_t least = std::uint64_t{1}
                                    << below(static_cast<unsigned>(std::bit_width(m)));
        x = static_cast<Index>(least + below(least) - 1);
      }
      const std::uint64_t mark = 1 + below(5);
      add(x, std::max(mark, 1 + below(5)));
    }
  }

  void add_values(std::uint64_t agent) {
    if (family_ == Family::ratings) {
      add_ratings();
      return;
    }
    const Index m = builder_.alternative_count();
    const Integer top = Integer(1) << options_.value_bits;
    if (family_ == Family::chain) {
      const auto link = static_cast<Index>(agent % std::max<Index>(m - 1, 1));
      add(link, top);
      add((link + 1) % m, top - 1);
      return;
    }
    std::uint64_t length =
        family_ == Family::dense ? m : std::min<std::uint64_t>(options_.ballot_length, m);
    if (family_ == Family::approvals) {
      length = std::min<std::uint64_t>(1 + below(2 * length - 1), m);
    }
    for (; length > 0; --length) {
      const Index x = fresh_alternative(family_ == Family::approvals || family_ == Family::ranked);
      if (family_ == Family::approvals) {
        builder_.add_value(x, GameBuilder::one);
      } else if (family_ == Family::ranked) {
        add(x, length);
      } else {
        add(x, family_ == Family::near_ties ? top + below(4) : positive(options_.value_bits));
      }
    }
  }

  Family family_;
  const GenerateOptions& options_;
  std::mt19937_64 engine_;
  GameBuilder builder_;
};

}  // namespace
}  // namespace detail

std::string_view to_string(Family family) { return detail::family_names.of(family); }
Family parse_family(std::string_view name) { return detail::family_names.parse(name); }

Game generate(Family family, const GenerateOptions& options) {
  if (std::min({options.agents, options.alternatives, options.value_bits, options.ballot_length}) ==
      0) {
    throw InputError("agents, alternatives, value bits and the ballot length must be positive");
  }
  const std::uint64_t weight_bits =
      options.weight_bits.value_or(family == Family::long_weights ? 100 : 0);
  detail::enforce(options.limits, &Limits::agents, options.agents);
  detail::enforce(options.limits, &Limits::alternatives, options.alternatives);
  detail::enforce(options.limits, &Limits::digits, std::max(options.value_bits, weight_bits) / 3);
  return detail::Generator(family, options).run(weight_bits);
}

}  // namespace aliquot
