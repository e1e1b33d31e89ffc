// The questions of docs/: questions.md, audit.md, dynamics.md and ellipsoid.md. Each answer comes
// with its certificate.

#include "python/binding/binding.hpp"

namespace aliquot::python {
namespace {

auto ask_verify(const Election& election, std::string_view model_name, const Rows& strategies,
                const std::optional<Rational>& power) {
  const Model model = parse_model(model_name);
  const Profile profile(election.game, strategies);
  const std::optional<Deviation> found = verify(election.game, model, profile, {.power = power});
  std::optional<std::tuple<Index, std::vector<Entry>, Enclosure, Enclosure>> deviation;
  if (found) {
    deviation.emplace(found->group, found->best_response, found->utility, found->gain);
  }
  return std::pair(certificate_of(election.game, model, profile, found), std::move(deviation));
}

auto ask_decompose(const Election& election, std::string_view model_name,
                   const Distribution& distribution, bool by_lp, bool guess, Seconds time_limit) {
  const Model model = parse_model(model_name);
  const detail::Meter limit(control_for(time_limit));
  const Decomposition result =
      decompose(election.game, model, distribution,
                {.method = by_lp ? DecomposeMethod::lp : DecomposeMethod::flow, .guess = guess});
  std::optional<Rows> strategies;
  std::optional<std::tuple<std::vector<Index>, Rational, Rational, bool>> shortfall;
  if (const auto* profile = std::get_if<Profile>(&result.answer)) {
    strategies = strategies_of(*profile);
  } else {
    const auto& [alternatives, needed, available, with_unspent] =
        std::get<Shortfall>(result.answer);
    shortfall.emplace(alternatives, needed, available, with_unspent);
  }
  return std::tuple(certificate_of(election.game, model, distribution, result),
                    std::move(strategies), std::move(shortfall), result.work);
}

/// There is no certificate if there are more than `max_count`.
auto ask_enumerate(const Election& election, std::uint64_t max_count, Seconds time_limit) {
  const detail::Meter limit(control_for(time_limit));
  std::vector<Distribution> found;
  const auto add = [&](const Equilibrium& equilibrium) {
    if (found.size() == max_count) {
      return false;
    }
    found.push_back(equilibrium.distribution);
    return true;
  };
  std::optional<std::string> certificate;
  if (enumerate_convex(election.game, add)) {
    certificate = certificate_of(election.game, found);
  }
  Rows funded(found.size());
  for (std::size_t k = 0; k < found.size(); ++k) {
    for (Index x = 0; x < found[k].size(); ++x) {
      if (!found[k][x].is_zero()) {
        funded[k].push_back({x, std::move(found[k][x])});
      }
    }
  }
  return std::pair(std::move(certificate), std::move(funded));
}

Distribution amounts_at(const Distribution& distribution) { return distribution; }
const Distribution& amounts_at(const Equilibrium& equilibrium) { return equilibrium.distribution; }

/// For each group, the utility and the fair share. `at` is a Distribution or an Equilibrium.
template <typename At>
auto ask_utilities(const Election& election, std::string_view model_name, const At& at,
                   const std::optional<Rational>& power, Seconds time_limit) {
  const Model model = parse_model(model_name);
  const detail::Meter limit(control_for(time_limit));
  const Utilities found = utilities_at(election.game, model, amounts_at(at), {.power = power});
  std::vector<std::pair<Enclosure, Enclosure>> standings;
  standings.reserve(found.agents.size());
  for (const Utilities::Agent& agent : found.agents) {
    standings.emplace_back(agent.utility, agent.fair_share.bounds);
  }
  return std::pair(certificate_of(election.game, model, at, found), std::move(standings));
}

/// `at` is a Distribution or an Equilibrium.
template <typename At>
auto ask_audit(const Election& election, std::string_view model_name, const At& at, bool guess,
               std::uint64_t max_size, Seconds time_limit) {
  const Model model = parse_model(model_name);
  const detail::Meter limit(control_for(time_limit));
  Audit found = audit(election.game, model, at, {.guess = guess, .max_size = max_size});
  std::string certificate = certificate_of(election.game, model, found);
  return std::pair(std::move(certificate), std::move(found));
}

void require_auditable(const Election& election, std::string_view model, std::uint64_t max_size) {
  detail::require_auditable(election.game, parse_model(model), {.max_size = max_size});
}

auto ask_dynamics(const Election& election, std::string_view model_name, std::uint64_t rounds,
                  const std::optional<Rows>& start, std::optional<std::uint64_t> max_bits,
                  Seconds time_limit) {
  const Model model = parse_model(model_name);
  const detail::Meter limit(control_for(time_limit));
  const Dynamics run = run_dynamics(
      election.game, model, rounds,
      {start ? std::optional(Profile(election.game, *start)) : std::nullopt, max_bits});
  std::vector<std::tuple<Distribution, Index, std::uint64_t, std::optional<Rational>>> path;
  path.reserve(run.rounds.size());
  for (const auto& [distribution, moves, bits, distance] : run.rounds) {
    path.emplace_back(distribution, moves, bits, distance);
  }
  return std::tuple(certificate_of(election.game, model, run), name_of(run.outcome),
                    std::move(path), strategies_of(run.profile), run.cycle.size(),
                    run.passed_max_bits);
}

auto ask_level_set(const Election& election, const Rational& z0, const Equilibrium& equilibrium,
                   Seconds time_limit) {
  const detail::Meter limit(control_for(time_limit));
  const auto answer = decide_level_set(election.game, z0, equilibrium);
  const auto* point = std::get_if<Point>(&answer);
  return std::pair(certificate_of(election.game, z0, answer),
                   point != nullptr ? std::optional(*point) : std::nullopt);
}

auto ask_separate(const Election& election, const Rational& z0, const Point& point) {
  const std::optional<Cut> cut = separate(election.game, z0, point);
  return std::pair(certificate_of(election.game, z0, point, cut),
                   cut ? std::optional(cut->normal) : std::nullopt);
}

}  // namespace

void bind_questions(nb::module_& module) {
  module.def("verify", &ask_verify, WithoutGil());
  module.def("decompose", &ask_decompose, WithoutGil());
  module.def("enumerate_convex", &ask_enumerate, WithoutGil());
  module.def("utilities", &ask_utilities<Equilibrium>, WithoutGil());
  module.def("utilities", &ask_utilities<Distribution>, WithoutGil());
  nb::class_<Audit>(module, "Audit")
      .def_ro("distribution", &Audit::distribution)
      .def_ro("welfare", &Audit::welfare)
      .def_ro("dominated_by", &Audit::dominated_by)
      .def_ro("gainers", &Audit::gainers)
      .def_ro("optimum", &Audit::optimum)
      .def_ro("greatest_welfare", &Audit::greatest_welfare)
      .def_ro("price_of_anarchy", &Audit::price_of_anarchy)
      .def_ro("work", &Audit::work);
  module.def("agents_in", [](const Election& election, const std::vector<Index>& groups) {
    return detail::agents_in(election.game, groups);
  });
  module.attr("max_audit_size") = AuditOptions().max_size;
  module.def("require_auditable", &require_auditable);
  module.def("audit", &ask_audit<Equilibrium>, WithoutGil());
  module.def("audit", &ask_audit<Distribution>, WithoutGil());
  module.def("dynamics", &ask_dynamics, WithoutGil());
  module.def("decide_level_set", &ask_level_set, WithoutGil());
  module.def("separate", &ask_separate, WithoutGil());
}

}  // namespace aliquot::python
