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
  if (given.model && entry.model != given.model) {
    differ(its("model"), quote(model_name(*entry.model)), quote(model_name(*given.model)));
  }
  if (entry.elasticity && given.elasticity && entry.elasticity != given.elasticity) {
    differ(its("elasticity"), std::to_string(*entry.elasticity), std::to_string(*given.elasticity));
  }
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

void require_same_caps(const Game& game, const Game& given, const Rational& factor) {
  for (std::size_t x = 0; x < game.alternatives.size(); ++x) {
    const Rational* const ours = game.cap(x);
    const Rational* const theirs = given.cap(x);
    if (ours != nullptr && theirs != nullptr ? *ours * factor != *theirs : ours != theirs) {
      differ("the cap of " + quote(game.alternatives[x]), ours ? show(*ours * factor) : "none",
             theirs ? show(*theirs) : "none");
    }
  }
}

void require_same_game(const Game& game, const Game& given, const Rational& factor) {
  const std::optional<Model> ours = common_model(game);
  if (const std::optional<Model> theirs = common_model(given); ours && theirs && ours != theirs) {
    differ("the model", quote(model_name(*ours)), quote(model_name(*theirs)));
  }
  for (const std::string_view name : game.alternatives) {
    if (!given.index.contains(name)) differ("alternative " + quote(name), "listed", "not");
  }
  for (const std::string_view name : given.alternatives) {
    if (!game.index.contains(name)) differ("alternative " + quote(name), "missing", "listed");
  }
  require_same_caps(game, given, factor);
  if (game.entries.size() != given.entries.size()) {
    differ("the number of entries with a positive value", std::to_string(game.entries.size()),
           std::to_string(given.entries.size()));
  }
  for (std::size_t k = 0; k < game.entries.size(); ++k) {
    require_same_entry(game, k, given.entries[k]);
  }
}

}  // namespace

std::string establish_subject(const Game& game, std::optional<Json> given, const Rational& factor) {
  if (given) require_same_game(game, read_game(*given, Origin::user), factor);
  Integer agents;
  for (const Entry& entry : game.entries) agents += entry.count;
  const std::optional<Model> model = common_model(game);
  return std::string("the certificate's ") + (game.has_caps() ? "capped " : "") +
         std::string(model ? model_name(*model) : "mixed") + " game with " +
         counted(agents, "agent") + " and " + counted(game.alternatives.size(), "alternative") +
         (!given                  ? ", which was not compared with a game file"
          : factor == Rational(1) ? ", which is the given game"
                                  : ", which is the given game with a larger budget");
}

}  // namespace checker
