#include <array>

#include "aliquot/game/kind.hpp"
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
constexpr std::array<ModelWords, 8> model_words{{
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
    {"CES", "diminishing returns",
     "Money for a project is worth as much to a voter as the ballot says, but the more a project "
     "has, the less further money adds.",
     "A voter pays only for those of their projects where further money adds most.", one_division},
    {"ℓ₂ (l2)", "near an ideal, evenly",
     "A ballot describes the voter’s ideal division of the whole budget. The nearer the result is "
     "to it, the better, and one large gap is worse than several small ones.",
     "A voter pays only for the projects that are furthest below that ideal.", one_division},
}};

const ModelWords& words_for(Model model) { return model_words.at(static_cast<std::size_t>(model)); }

Html model_terms(Model model) {
  const ModelWords& words = words_for(model);
  return html("<dt>What voters want</dt><dd>{}</dd>\n<dt>What follows</dt><dd>{}</dd>\n",
              words.wish, words.conduct);
}

Html mixed_terms(const Subject& subject) {
  const Models models = models_in(subject.game, subject.outcome.model);
  Html terms;
  for (std::size_t k = 0; k < model_words.size(); ++k) {
    if (const ModelWords& words = model_words.at(k); models.has(static_cast<Model>(k))) {
      terms.add("<dt>{}</dt><dd>{} {}</dd>\n", words.title, words.wish, words.conduct);
    }
  }
  return terms;
}

std::string_view uniqueness_of(const Subject& subject) {
  if (subject.outcome.equilibrium.prices) {
    return "With caps, other divisions may be stable too. This is the only one that a market "
           "would reach, in which a full project can cost a voter more than it receives. It does "
           "not depend on the order of the file.";
  }
  if (subject.game.has_caps()) {
    return many_divisions;
  }
  return subject.is_mixed ? "Other divisions may be stable too. This one does not depend on the "
                            "order of the file."
                          : words_for(subject.outcome.model).uniqueness;
}

}  // namespace

std::string_view model_title(Model model) { return words_for(model).title; }
std::string_view model_gist(Model model) { return words_for(model).gist; }

Html assumptions_section(const Subject& subject) {
  const Model model = subject.outcome.model;
  Html terms = subject.is_mixed ? mixed_terms(subject) : model_terms(model);
  if (subject.game.has_caps()) {
    terms.add(
        "<dt>What caps change</dt><dd>A project at its cap is <i>full</i>. Its supporters go on to "
        "their other projects, and keep what none of those can use.</dd>\n");
  }
  return html(
      "<p>Each voter directs a part of the budget. The result is <i>stable</i>: seeing what all "
      "the others pay for, no voter could do better by spending their own part differently. This "
      "is known as a Nash equilibrium.</p>\n"
      "<p>A ballot does not say all that “better” means, so a model fills the gap. This result "
      "uses {}.</p>\n<dl>{}"
      "<dt>Is it the only answer?</dt><dd>{}</dd>\n"
      "<dt>What is left out</dt><dd>Every project is taken to make use of any amount{}. Ballots "
      "are taken at their word.</dd></dl>\n",
      subject.is_mixed ? html("<b>each voter’s own</b> model")
                       : html("the <b>{}</b> model", model_title(model)),
      terms, uniqueness_of(subject),
      subject.game.has_caps() ? " up to its cap. There is no minimum"
                              : ", large or small. There is no minimum and no cap");
}

}  // namespace aliquot::detail::report
