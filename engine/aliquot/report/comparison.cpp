#include <algorithm>
#include <utility>

#include "aliquot/game/kind.hpp"
#include "aliquot/models/solve.hpp"
#include "aliquot/report/figures.hpp"
#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

constexpr std::size_t most_compared = 12;

struct ModelResult {
  Model model;
  Distribution shares;
};

/// The model in use comes first. Leontief and Cobb-Douglas have the same equilibria, so only one of
/// them is solved. The others have the same caps, and are left out if they cannot.
std::vector<ModelResult> results_by_model(const Subject& subject, const ReportOptions& options) {
  const Model used = subject.outcome.model;
  const Model twin = used == Model::cobb_douglas ? Model::leontief : Model::cobb_douglas;
  std::vector<ModelResult> results{{used, subject.shares}};
  const SolveOptions solving{.guess = options.guess,
                             .control = options.control,
                             .spend_all = subject.outcome.equilibrium.factor.has_value()};
  for (const Model model : all_models) {
    const bool takes_caps =
        solving.spend_all ? proportional_models().has(model) : model != Model::convex;
    if (model != used && model != twin && (takes_caps || !subject.game.has_caps())) {
      results.push_back({model, solve(subject.game, model, solving).distribution});
    }
  }
  return results;
}

/// The projects with the greatest shares in any model, in the order of the result.
std::vector<Index> projects_to_compare(const Subject& subject,
                                       const std::vector<Rational>& greatest) {
  std::vector<Index> leading = subject.ranking;
  std::ranges::stable_sort(leading, [&](Index a, Index b) { return greatest[a] > greatest[b]; });
  leading.resize(std::min(leading.size(), most_compared));
  std::vector<Index> projects = subject.ranking;
  std::erase_if(projects, [&](Index x) { return std::ranges::count(leading, x) == 0; });
  return projects;
}

/// The part of the budget that would have to move. Each term is rounded up to 64 binary places,
/// since an exact sum could have all the denominators in it.
Rational moved_between(const Distribution& from, const Distribution& to) {
  const Integer scale = Integer(1) << 64;
  Integer moved;
  for (std::size_t x = 0; x < from.size(); ++x) {
    if (to[x] > from[x]) {
      moved += ceil((to[x] - from[x]) * scale);
    }
  }
  return {std::min(moved, scale), scale};
}

Html comparison_totals(const std::vector<ModelResult>& results) {
  Html funded;
  Html moved;
  for (const auto& [model, shares] : results) {
    const auto unfunded = std::ranges::count_if(shares, &Rational::is_zero);
    funded.add("<td class='n'>{}</td>", count_text(std::ssize(shares) - unfunded));
    const Distribution& ours = results.front().shares;  // Under caps, either may spend more.
    moved.add("<td class='n'>{}</td>",
              percent_text(std::max(moved_between(ours, shares), moved_between(shares, ours))));
  }
  return html(
      "<tr class='total'><th scope='row'>Projects with a share</th>{}</tr>\n"
      "<tr class='total'><th scope='row'>Budget spent differently</th>{}</tr>\n",
      funded, moved);
}

}  // namespace

Html comparison_section(const Subject& subject, const ReportOptions& options) {
  if (subject.game.detail().groups_with_model > 0) {
    return html("<p>These ballots name their own models, so no others are compared.</p>\n");
  }
  const std::vector<ModelResult> results = results_by_model(subject, options);
  std::vector<Rational> greatest = subject.shares;
  Html head = html("<th>Project</th>");
  for (const auto& [model, shares] : results) {
    head.add("<th class='n'>{}<small>{}</small></th>", model_title(model),
             model == subject.outcome.model ? "this result" : model_gist(model));
    std::ranges::transform(greatest, shares, greatest.begin(), std::ranges::max);
  }

  const std::vector<Index> projects = projects_to_compare(subject, greatest);
  const Rational scale = std::ranges::max(greatest);
  Html rows;
  for (const Index x : projects) {
    Html cells;
    for (const auto& [model, shares] : results) {
      cells.add("<td class='n'>{}{}</td>", percent_text(shares[x]),
                bar_of(model == subject.outcome.model ? "money" : "other", shares[x], scale));
    }
    rows.add("<tr><th scope='row'>{}</th>{}</tr>\n", project_label(subject.outcome, x), cells);
  }
  rows.add("{}", comparison_totals(results));

  return html(
      "<p>The same ballots, read in other ways, give these shares of the budget. Where the columns "
      "disagree, the choice of model decides, and that choice is one of policy.</p>\n{}"
      "<p class='note'>{}The Leontief and Cobb-Douglas models always agree, so they have one "
      "column. The linear, convex and ℓ₁ models can have several stable results; one is "
      "shown.{}</p>\n",
      table_of(results.size() > 5 ? "models six" : "models", head, rows),
      projects.size() == greatest.size()
          ? Html()
          : html("Shown are the {} projects that do best in some model; the last two rows count "
                 "all {}. ",
                 count_text(projects.size()), count_text(greatest.size())),
      subject.game.has_caps()
          ? " All columns have the same caps, and a model that cannot use them is left out."
          : "");
}

}  // namespace aliquot::detail::report
