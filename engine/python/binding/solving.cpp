// An equilibrium, and what is made of one.

#include "aliquot/models/leontief/lengths.hpp"
#include "aliquot/money/advice.hpp"
#include "aliquot/money/outcome.hpp"
#include "aliquot/report/report.hpp"
#include "aliquot/text/json_writer.hpp"
#include "aliquot/text/output_file.hpp"
#include "aliquot/text/output_folder.hpp"
#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

/// The members of an EllipsoidStep, in order.
using Step = std::tuple<std::optional<Rational>, Rational, Rational, bool, bool, std::uint64_t,
                        Index, std::uint64_t, std::uint64_t, std::optional<Point>>;

std::vector<Step> plain_steps(const std::vector<EllipsoidStep>& steps) {
  std::vector<Step> plain;
  for (const EllipsoidStep& step : steps) {
    const auto& [cuts, equations, largest_bits, point_length] = step.search;
    plain.emplace_back(step.z0, step.low, step.high, step.found_point, step.found_equilibrium, cuts,
                       equations, largest_bits, point_length, step.point);
  }
  return plain;
}

auto solve_election(const Election& election, std::string_view model, std::string_view method,
                    bool guess, bool welfare, std::vector<Index> alternative_order,
                    std::vector<Index> group_order, bool order_free, bool spend_all,
                    const std::optional<Path>& rounds_folder, Seconds time_limit,
                    std::size_t thread_count) {
  const Threads threads(thread_count);
  std::optional<detail::OutputFolder> folder;
  if (rounds_folder) {
    folder.emplace(*rounds_folder);
  }
  std::vector<EllipsoidStep> steps;
  const auto record = [&](const EllipsoidStep& step) { steps.push_back(step); };
  Equilibrium equilibrium = solve(election.game, parse_model(model),
                                  {.guess = guess,
                                   .control = control_for(time_limit),
                                   .method = parse_method(method),
                                   .on_step = record,
                                   .greatest_welfare = welfare,
                                   .alternative_order = std::move(alternative_order),
                                   .group_order = std::move(group_order),
                                   .order_free = order_free,
                                   .spend_all = spend_all});
  if (folder) {
    write_rounds(*folder, election.game, parse_model(model), steps, equilibrium);
    folder->commit();
  }
  const Work work = equilibrium.work;
  return std::tuple(std::move(equilibrium), work, plain_steps(steps));
}

using Prices = std::optional<std::vector<std::pair<Index, std::optional<Rational>>>>;

Prices prices_of(const Equilibrium& equilibrium) {
  Prices prices;
  if (equilibrium.prices) {
    prices.emplace();
    for (const auto& [alternative, amount] : *equilibrium.prices) {
      prices->emplace_back(alternative, amount);
    }
  }
  return prices;
}

Equilibrium equilibrium_of(const Election& election, Rows strategies, const Prices& prices,
                           const std::optional<Rational>& factor) {
  for (std::vector<Entry>& strategy : strategies) {
    for (Entry& payment : strategy) {
      payment.amount /= factor.value_or(1);
    }
  }
  Profile profile = detail::scaled(Profile(election.game, strategies), factor.value_or(1));
  Equilibrium equilibrium{distribution_of(election.game, profile), std::move(profile)};
  equilibrium.factor = factor;
  if (prices) {
    equilibrium.prices.emplace();
    for (const auto& [alternative, amount] : *prices) {
      equilibrium.prices->push_back({alternative, amount});
    }
  }
  return equilibrium;
}

std::string equilibrium_certificate(const Equilibrium& equilibrium, const Election& election,
                                    std::string_view model) {
  return certificate_of(election.game, parse_model(model), equilibrium);
}

auto named_lengths(const Equilibrium& equilibrium, const Election& election) {
  const auto lengths = detail::lengths_of(election.game, equilibrium.distribution).named();
  return std::vector(lengths.begin(), lengths.end());
}

/// The result refers to the election and the equilibrium.
detail::Outcome outcome_of(const Election& election, const Equilibrium& equilibrium,
                           std::string_view model, const std::optional<Rational>& budget,
                           const Rational& unit, bool for_advice) {
  return detail::make_outcome(election, parse_model(model), equilibrium,
                              {.budget = budget, .unit = unit, .for_advice = for_advice});
}

/// Advice can be far longer than the game, so it goes straight to its file.
void write_advice_file(const detail::Outcome& outcome, const Path& path) {
  detail::OutputFile file(path);
  write_advice(file.stream(), outcome);
  file.commit();
}

std::string report_text(const detail::Outcome& outcome, const std::string& input,
                        const std::vector<std::string>& reading_words,
                        const std::vector<std::string>& solving_words, bool guess) {
  return written([&](std::ostream& stream) {
    write_report(stream, outcome, {input, reading_words, solving_words, guess, {}});
  });
}

/// For each alternative a decimal, and whether it exceeds the cost. Empty without a budget.
auto amounts_of(const detail::Outcome& outcome) {
  std::vector<std::pair<std::string, bool>> amounts;
  for (Index x = 0; outcome.purse && x < outcome.election.game.alternative_count(); ++x) {
    amounts.emplace_back(outcome.purse->text(outcome.amount(x)), outcome.exceeds_cost(x));
  }
  return amounts;
}

template <void (*write)(std::ostream&, const detail::Outcome&)>
std::string outcome_text(const detail::Outcome& outcome) {
  return written([&](std::ostream& stream) { write(stream, outcome); });
}

void write_outcome_json(std::ostream& stream, const detail::Outcome& outcome) {
  detail::JsonWriter json(stream);
  write_outcome_members(json, outcome);
  json.close();
}

}  // namespace

Rows strategies_of(const Profile& profile) {
  Rows strategies;
  for (Index group = 0; group < profile.group_count(); ++group) {
    strategies.push_back(profile.strategy(group));
  }
  return strategies;
}

void bind_solving(nb::module_& module) {
  nb::class_<Equilibrium>(module, "Equilibrium")
      .def("distribution", [](const Equilibrium& e) { return e.distribution; })
      .def("strategies", [](const Equilibrium& e) { return strategies_of(e.profile); })
      .def("prices", &prices_of)
      .def("factor", [](const Equilibrium& e) { return e.factor; })
      .def("certificate", &equilibrium_certificate, WithoutGil())
      .def("lengths", &named_lengths, WithoutGil());
  module.def("solve", &solve_election, WithoutGil());
  module.def("equilibrium_of", &equilibrium_of, WithoutGil());

  nb::class_<detail::Outcome>(module, "Outcome")
      .def("amounts", &amounts_of)
      .def("unspent", [](const detail::Outcome& o) { return o.unspent; })
      .def("unspent_amount",
           [](const detail::Outcome& o) { return o.purse ? o.purse->text(o.unspent_units()) : ""; })
      .def("ranking", &detail::Outcome::ranking)
      .def("table", &outcome_text<detail::write_outcome_table>)
      .def("csv", &outcome_text<detail::write_outcome_csv>)
      .def("json", &outcome_text<write_outcome_json>)
      .def("warning", &detail::left_over_warning)
      .def("write_advice", &write_advice_file, WithoutGil())
      .def("report", &report_text, WithoutGil());
  module.def("require_unit", &detail::require_unit);
  module.def("outcome_of", &outcome_of, nb::keep_alive<0, 1>(), nb::keep_alive<0, 2>(),
             WithoutGil());
}

}  // namespace aliquot::python
