#include <array>

#include "aliquot/report/sections.hpp"

namespace aliquot::detail::report {
namespace {

struct ModelWords {
  std::string_view title;
  std::string_view gist;
  std::string_view wish;
  std::string_view conduct;
  std::string_view uniqueness;
};

constexpr std::string_view one_division = "Only one division of the budget is stable in this way.";
constexpr std::string_view many_divisions =
    "Other divisions may be stable too. This one was chosen by a fixed rule, in which the order of "
    "the file can matter.";
constexpr std::string_view furthest_behind =
    "A voter pays only for those of their projects that are furthest behind these proportions.";

/// In the order of Model.
constexpr std::array<ModelWords, all_models.size()> model_words{{
    {"linear", "favourites only",
     "Projects can replace each other. Money for a project is worth as much to a voter as the "
     "ballot says, however much the project has already.",
     "A voter pays only for the projects that their ballot values most.",
     "Where a ballot has several favourites, other divisions may be stable too."},
    {"Leontief", "in proportion",
     "Voters want all the projects on their ballots, in the proportions that they gave. Money for "
     "one does not make up for a lack in another.",
     furthest_behind, one_division},
    {"Cobb-Douglas", "in proportion",
     "Voters want all the projects on their ballots, in the proportions that they gave. Money for "
     "one makes up only in part for a lack in another.",
     furthest_behind, one_division},
    {"concave", "spread evenly",
     "Voters like all the projects on their ballots equally; points and ranks are ignored. The "
     "more a project has, the less further money adds.",
     "A voter pays only for the least funded of their projects.", one_division},
    {"convex", "join forces",
     "Voters like all the projects on their ballots equally; points and ranks are ignored. The "
     "more a project has, the more further money adds.",
     "A voter puts everything on one project: the best funded on their ballot.", many_divisions},
    {"ℓ₁ (l1)", "near an ideal",
     "A ballot describes the voter’s ideal division of the whole budget. The nearer the result is "
     "to it, the better.",
     "A voter pays only for projects that do not get more than in that ideal.", many_divisions},
}};

const ModelWords& words_for(Model model) { return model_words.at(static_cast<std::size_t>(model)); }

}  // namespace

std::string_view model_title(Model model) { return words_for(model).title; }
std::string_view model_gist(Model model) { return words_for(model).gist; }

Html assumptions_section(Model model) {
  const ModelWords& words = words_for(model);
  return html(
      "<p>Each voter directs a part of the budget. The result is <i>stable</i>: seeing what all "
      "the others pay for, no voter could do better by spending their own part differently. This "
      "is known as a Nash equilibrium.</p>\n"
      "<p>A ballot does not say all that “better” means, so a model fills the gap. This result "
      "uses the <b>{}</b> model.</p>\n"
      "<dl><dt>What voters want</dt><dd>{}</dd>\n<dt>What follows</dt><dd>{}</dd>\n"
      "<dt>Is it the only answer?</dt><dd>{}</dd>\n"
      "<dt>What is left out</dt><dd>Every project is taken to make use of any amount, large or "
      "small. There is no minimum and no cap. Ballots are taken at their word.</dd></dl>\n",
      words.title, words.wish, words.conduct, words.uniqueness);
}

}  // namespace aliquot::detail::report
