#include "checker/reading/subject.hpp"

#include "checker/refusal.hpp"

namespace checker {
namespace {

std::string counted(const Integer& count, const std::string& noun) {
  return count.str() + " " + noun + (count == 1 ? "" : "s");
}

void require_same_entry(const Game& game, std::size_t k, const Entry& given) {
  const Entry& entry = game.entries[k];
  const auto its = [&](const std::string& what) {
    return "the " + what + " of agents[" + std::to_string(k) + "]";
  };
  if (entry.count != given.count) {
    differ(its("count"), std::to_string(entry.count), std::to_string(given.count));
  }
  if (entry.weight != given.weight) differ(its("weight"), show(entry.weight), show(given.weight));
  if (entry.values == given.values) return;
  for (const Amounts* values : {&entry.values, &given.values}) {
    for (const Term& term : *values) {
      const Rational& ours = amount_on(entry.values, term.alternative);
      const Rational& theirs = amount_on(given.values, term.alternative);
      if (ours == theirs) continue;
      differ(its("value") + " for " + quote(game.alternatives[term.alternative]), show(ours),
             show(theirs));
    }
  }
}

void require_same_game(const Game& game, const Game& given) {
  if (given.model && given.model != game.model) {
    differ("the model", quote(model_name(*game.model)), quote(model_name(*given.model)));
  }
  for (const std::string_view name : game.alternatives) {
    if (!given.index.contains(name)) differ("alternative " + quote(name), "listed", "not");
  }
  for (const std::string_view name : given.alternatives) {
    if (!game.index.contains(name)) differ("alternative " + quote(name), "missing", "listed");
  }
  if (game.entries.size() != given.entries.size()) {
    differ("the number of entries with a positive value", std::to_string(game.entries.size()),
           std::to_string(given.entries.size()));
  }
  for (std::size_t k = 0; k < game.entries.size(); ++k) {
    require_same_entry(game, k, given.entries[k]);
  }
}

}  // namespace

std::string establish_subject(const Game& game, std::optional<Json> given) {
  if (given) require_same_game(game, read_game(*given, Origin::user));
  Integer agents;
  for (const Entry& entry : game.entries) agents += entry.count;
  return "the certificate's " + std::string(model_name(*game.model)) + " game with " +
         counted(agents, "agent") + " and " + counted(game.alternatives.size(), "alternative") +
         (given ? ", which is the given game" : ", which was not compared with a game file");
}

}  // namespace checker
