// Games: what they hold, and those that come from no file.

#include <array>
#include <charconv>
#include <cstring>
#include <functional>
#include <limits>

#include "aliquot/ballots/description.hpp"
#include "aliquot/ballots/election_builder.hpp"
#include "aliquot/ballots/terms.hpp"
#include "aliquot/game/kind.hpp"
#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

using Facts = std::vector<std::pair<std::string, std::string>>;
using Voters = std::vector<std::tuple<std::string, std::int64_t, std::optional<Index>>>;

/// An id, a name and a cost.
using Project = std::tuple<std::string, std::string, std::optional<Rational>>;

/// A name, a count, a weight and values.
using Ballot = std::tuple<std::string, std::int64_t, Rational, std::vector<Entry>>;

/// For each ballot, a model and an elasticity of its own. Empty if none has any.
using Tastes = std::vector<std::pair<std::optional<std::string>, std::optional<Rational>>>;

/// The JSON of the game, and what that leaves out: facts, warnings and voters.
using ElectionState = std::tuple<std::string, Facts, std::vector<std::string>, Voters>;

/// Every election that the extension makes has one.
Model model_of(const Election& election) { return election.background.model.value(); }

Facts pairs_of(const std::vector<Fact>& facts) {
  Facts pairs;
  for (const auto& [subject, finding] : facts) {
    pairs.emplace_back(subject, finding);
  }
  return pairs;
}

std::string game_json(const Election& election) {
  return written([&](std::ostream& stream) {
    write_game(stream, election.game, model_of(election), election.background);
  });
}

ElectionState save_election(const Election& election) {
  const Background& background = election.background;
  Voters voters;
  for (const auto& [id, count, group] : background.voters) {
    voters.emplace_back(id, count, group);
  }
  return {game_json(election), pairs_of(background.facts), background.warnings, std::move(voters)};
}

void restore_election(Election& place, const ElectionState& state) {
  const auto& [json, facts, warnings, voters] = state;
  constexpr std::uint64_t any = std::numeric_limits<std::int64_t>::max();
  Election election = parse_election(
      json, "a pickled game",
      {.limits = {.file_bytes = any, .agents = any, .alternatives = any, .digits = any}});
  Background& background = election.background;
  background.warnings = warnings;
  background.facts.clear();
  for (const auto& [subject, finding] : facts) {
    background.facts.push_back({subject, finding});
  }
  for (const auto& [id, count, group] : voters) {
    background.voters.push_back({id, count, group});
  }
  new (&place) Election(std::move(election));
}

/// Equal ballots share a group if `merge` is set. Otherwise each keeps a group and its name.
/// `add_more(builder, row)` may add to the values of each.
Election build_with(const std::function<void(detail::ElectionBuilder&, std::size_t)>& add_more,
                    const std::vector<Project>& projects, const std::vector<Ballot>& ballots,
                    bool merge, bool times_cost, const std::optional<Rational>& budget,
                    const std::string& description, const std::string& currency,
                    std::string_view model, const Tastes& tastes) {
  const ReadOptions options{.times_cost = times_cost, .keep_voters = merge};
  std::size_t row = 0;
  const auto place = [&] { return "row " + std::to_string(row); };
  detail::ElectionBuilder builder(options, place);
  Background& background = builder.background();
  background.model = parse_model(model);
  background.description = description;
  background.currency = currency;
  if (budget) {
    builder.set_budget(*budget);
  }
  for (const auto& [id, name, cost] : projects) {
    const Index alternative = builder.add_alternative(id);
    background.names[alternative] = name;
    if (cost) {
      builder.set_cost(alternative, *cost);
    }
  }
  for (; row < ballots.size(); ++row) {
    detail::located(place, [&] {
      const auto& [name, count, weight, values] = ballots[row];
      for (const auto& [alternative, value] : values) {
        detail::ensure(alternative < projects.size(), "a value is for an alternative");
        builder.add_value(alternative, builder.game().value_id(value));
      }
      add_more(builder, row);
      const Index weight_id = builder.game().weight_id(weight);
      detail::Taste taste;
      if (row < tastes.size() && tastes[row].first) {
        taste.model = parse_model(*tastes[row].first);
      }
      if (row < tastes.size() && tastes[row].second) {
        taste.elasticity = detail::elasticity_from(*tastes[row].second);
      }
      merge ? builder.end_ballot(name, count, weight_id)
            : builder.end_entry(name, count, weight_id, taste);
    });
  }
  return std::move(builder).build();
}

Election build_election(const std::vector<Project>& projects, const std::vector<Ballot>& ballots,
                        bool merge, bool times_cost, const std::optional<Rational>& budget,
                        const std::string& description, const std::string& currency,
                        std::string_view model, const Tastes& tastes) {
  return build_with([](detail::ElectionBuilder&, std::size_t) {}, projects, ballots, merge,
                    times_cost, budget, description, currency, model, tastes);
}

/// The rows of a matrix, compressed as in SciPy: where each starts and the columns, both as 64-bit
/// integers; the numbers; and NumPy's name for their type. Full rows need no columns.
using Matrix = std::tuple<nb::bytes, nb::bytes, nb::bytes, std::string>;

/// Reads a Matrix of `Number`. A float is the shortest decimal that rounds to it.
template <typename Number>
class MatrixRows {
 public:
  explicit MatrixRows(const Matrix& matrix)
      : starts_(view(std::get<0>(matrix))),
        columns_(view(std::get<1>(matrix))),
        numbers_(view(std::get<2>(matrix))) {}

  void operator()(detail::ElectionBuilder& builder, std::size_t row) {
    const auto start = item<std::uint64_t>(starts_, row);
    const auto end = item<std::uint64_t>(starts_, row + 1);
    for (auto at = start; at < end; ++at) {
      const auto number = item<Number>(numbers_, at);
      if (number == 0) {
        continue;
      }
      const auto column = columns_.empty() ? at - start : item<std::uint64_t>(columns_, at);
      detail::ensure(column < builder.game().alternative_count(), "a value is for an alternative");
      std::uint64_t bits = 0;
      std::memcpy(&bits, &number, sizeof number);
      auto& [known, id] = recent_[detail::mix(0, bits) % recent_.size()];
      if (known != number) {
        id = builder.game().value_id(exact(number));
        known = number;
      }
      builder.add_value(static_cast<Index>(column), id);
    }
  }

 private:
  static std::string_view view(const nb::bytes& bytes) { return {bytes.c_str(), bytes.size()}; }

  template <typename T>
  static T item(std::string_view bytes, std::uint64_t position) {
    detail::ensure(position < bytes.size() / sizeof(T), "a matrix is whole");
    T item{};
    std::memcpy(&item, bytes.data() + position * sizeof(T), sizeof(T));
    return item;
  }

  static Rational exact(Number number) {
    if constexpr (std::is_integral_v<Number>) {
      return number;
    } else {
      std::array<char, 32> text{};
      const char* end =
          std::to_chars(text.begin(), text.end(), number, std::chars_format::scientific).ptr;
      return parse_rational({text.data(), end});
    }
  }

  std::string_view starts_;
  std::string_view columns_;
  std::string_view numbers_;
  std::vector<std::pair<Number, Index>> recent_ = std::vector<std::pair<Number, Index>>(4093);
};

Election build_from_matrix(const std::vector<Project>& projects, const std::vector<Ballot>& ballots,
                           const Matrix& matrix, const std::optional<Rational>& budget,
                           std::string_view model, const Tastes& tastes) {
  const auto build = [&](const std::function<void(detail::ElectionBuilder&, std::size_t)>& rows) {
    const nb::gil_scoped_release release;
    return build_with(rows, projects, ballots, false, false, budget, "", "", model, tastes);
  };
  const std::string& type = std::get<3>(matrix);
  return type == "float64"   ? build(MatrixRows<double>(matrix))
         : type == "float32" ? build(MatrixRows<float>(matrix))
                             : build(MatrixRows<std::int64_t>(matrix));
}

Election generate_election(std::string_view family, std::uint64_t agents,
                           std::uint64_t alternatives, std::uint64_t seed, std::uint64_t value_bits,
                           std::optional<std::uint64_t> weight_bits, std::uint64_t ballot_length) {
  Election election{generate(parse_family(family),
                             {agents, alternatives, seed, value_bits, weight_bits, ballot_length}),
                    {}};
  Background& background = election.background;
  background.model = Model::leontief;
  background.description = "A made-up game of the family " + std::string(family) +
                           ", from the seed " + std::to_string(seed);
  background.names.resize(election.game.alternative_count());
  background.costs.resize(election.game.alternative_count());
  return election;
}

Election clone_election(const Election& election, std::uint64_t max_values) {
  Election cloned{cloned_game(election.game, max_values), election.background};
  cloned.background.voters.clear();  // They point at the groups of the original.
  return cloned;
}

/// A copy under other terms, and the warnings of those.
auto election_under(const Election& election, const std::optional<std::string>& model,
                    const std::optional<Rational>& elasticity,
                    const std::optional<Rational>& budget, const std::vector<std::string>& caps) {
  Election changed = election;
  std::vector<std::string> warnings = detail::impose(
      {model ? std::optional(parse_model(*model)) : std::nullopt, elasticity, budget, caps},
      changed);
  return std::pair(std::move(changed), std::move(warnings));
}

std::string_view settled_model(const Election& election, std::string_view name) {
  const Model model = parse_model(name);
  return to_string(detail::common_model(election.game, model).value_or(model));
}

auto groups_of(const Election& election) {
  const Game& game = election.game;
  std::vector<std::tuple<std::vector<Entry>, std::int64_t, Rational, Rational, std::string,
                         std::optional<std::string_view>, std::optional<unsigned>>>
      groups;
  for (Index k = 0; k < game.group_count(); ++k) {
    const auto [model, elasticity] = game.detail().taste(k);
    groups.emplace_back(game.values(k), game.count(k), game.weight(k), game.share(k), game.name(k),
                        model ? std::optional(to_string(*model)) : std::nullopt, elasticity);
  }
  return groups;
}

}  // namespace

void bind_games(nb::module_& module) {
  nb::class_<Election>(module, "Election")
      .def("model", [](const Election& e) { return to_string(model_of(e)); })
      .def("alternatives", [](const Election& e) { return e.game.alternatives(); })
      .def("agent_count", [](const Election& e) { return e.game.agent_count(); })
      .def("group_count", [](const Election& e) { return e.game.group_count(); })
      .def("budget", [](const Election& e) { return e.background.budget; })
      .def("names", [](const Election& e) { return e.background.names; })
      .def("costs", [](const Election& e) { return e.background.costs; })
      .def("caps", [](const Election& e) { return e.game.detail().caps; })
      .def("set_caps", [](Election& e, Caps caps) { e.game.set_caps(std::move(caps)); })
      .def("elasticity", [](const Election& e) { return e.game.detail().elasticity; })
      .def("under", &election_under, WithoutGil())
      .def("settled_model", &settled_model)
      .def("kind",
           [](const Election& e, std::string_view model) {
             return detail::kind_in_words(e.game, parse_model(model));
           })
      .def("is_in_paper",
           [](const Election& e, std::string_view model) {
             return detail::is_in_paper(e.game, parse_model(model));
           })
      .def("warnings", [](const Election& e) { return e.background.warnings; })
      .def("facts", [](const Election& e) { return pairs_of(detail::describe(e)); })
      .def("groups", &groups_of)
      .def("json", &game_json, WithoutGil())
      .def("cloned", &clone_election, WithoutGil())
      .def("__getstate__", &save_election)
      .def("__setstate__", &restore_election);
  module.def("build", &build_election, WithoutGil());
  module.def("build_matrix", &build_from_matrix);
  module.def("generate", &generate_election, WithoutGil());
}

}  // namespace aliquot::python
