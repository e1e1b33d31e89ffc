// The claim "all-equilibria": the list holds the distribution of each convex equilibrium, once, and
// nothing else. The checker searches for itself; docs/questions.md shows that it misses none.
#include <algorithm>
#include <set>

#include "checker/claims/claims.hpp"
#include "checker/reading/game.hpp"
#include "checker/reading/subject.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

using Money = std::vector<Integer>;  ///< For each alternative, in units that make weights whole.

/// The alternatives funded so far, from the best funded down.
struct Branch {
  Money funding;
  Money cap;                         ///< The most that each other alternative can still get.
  std::vector<std::size_t> unspent;  ///< The entries that have not paid yet.
  std::size_t next = 0;              ///< The alternative to try next.
};

class Search {
 public:
  explicit Search(const Game& game) : game_(game) {
    for (const Entry& entry : game.entries) unit_ = lcm(unit_, entry.weight.denominator());
    for (const Entry& entry : game.entries) {
      each_.emplace_back(entry.weight.numerator() * (unit_ / entry.weight.denominator()));
      all_.emplace_back(each_.back() * entry.count);
      budget_ += all_.back();
    }
  }

  /// Calls `found` with the distribution of each equilibrium.
  template <class Found>
  void run(Found found) const {
    const std::size_t m = game_.alternatives.size();
    std::vector<Branch> path{{Money(m), Money(m, budget_), {}}};
    for (std::size_t k = 0; k < all_.size(); ++k) path[0].unspent.push_back(k);
    while (!path.empty()) {
      if (path.back().next == m) {
        path.pop_back();
      } else if (std::optional<Branch> branch = fund(path.back(), path.back().next++)) {
        if (branch->unspent.empty()) found(distribution(branch->funding));
        if (!branch->unspent.empty() && has_room(*branch)) path.push_back(std::move(*branch));
      }
    }
  }

 private:
  bool approves(std::size_t k, std::size_t x) const {
    return find_term(game_.entries[k].values, x) != nullptr;
  }

  /// All who approve `x` and have not paid yet pay for it, if there are some and it fits.
  std::optional<Branch> fund(const Branch& parent, std::size_t x) const {
    Integer funding;
    for (const std::size_t k : parent.unspent) {
      if (approves(k, x)) funding += all_[k];
    }
    if (funding == 0 || funding > parent.cap[x]) return std::nullopt;
    Branch branch{parent.funding, parent.cap, {}};
    branch.funding[x] = funding;
    const auto limit = [&](std::size_t y, const Integer& most) {
      branch.cap[y] = std::min(branch.cap[y], most);
    };
    for (std::size_t y = 0; y < branch.cap.size(); ++y) limit(y, funding - (y < x ? 1 : 0));
    for (const std::size_t k : parent.unspent) {
      if (!approves(k, x)) {
        branch.unspent.push_back(k);
        continue;
      }
      for (const Term& value : game_.entries[k].values)
        limit(value.alternative, funding - each_[k]);
    }
    return branch;
  }

  /// False if some entries could not pay even if no cap fell any further: again and again, let all
  /// who approve an alternative leave, if what they hold is within its cap.
  bool has_room(const Branch& branch) const {
    std::vector<std::size_t> waiting = branch.unspent;
    for (std::size_t left = 1; left > 0;) {
      Money support(branch.cap.size());
      for (const std::size_t k : waiting) {
        for (const Term& value : game_.entries[k].values) support[value.alternative] += all_[k];
      }
      const auto fits = [&](const Term& v) {
        return support[v.alternative] <= branch.cap[v.alternative];
      };
      left = std::erase_if(waiting, [&](std::size_t k) {
        return std::any_of(game_.entries[k].values.begin(), game_.entries[k].values.end(), fits);
      });
    }
    return waiting.empty();
  }

  Computed distribution(const Money& funding) const {
    Computed amounts;
    for (std::size_t x = 0; x < funding.size(); ++x) {
      if (funding[x] != 0) amounts[x] = Rational(funding[x], budget_);
    }
    return amounts;
  }

  const Game& game_;
  Integer unit_ = 1;
  Integer budget_;
  std::vector<Integer> each_;  ///< The money of one agent of each entry.
  std::vector<Integer> all_;   ///< And that of all its agents.
};

struct InOrder {
  bool operator()(const Amounts& a, const Amounts& b) const {
    return std::lexicographical_compare(
        a.begin(), a.end(), b.begin(), b.end(), [](const Term& s, const Term& t) {
          return s.alternative != t.alternative ? s.alternative < t.alternative
                                                : less(s.amount, t.amount);
        });
  }
};

std::string spell(const Amounts& amounts, const Game& game) {
  std::string text;
  for (const auto& [x, amount] : amounts) {
    text += (text.empty() ? "" : ", ") + quote(game.alternatives[x]) + ": " + show(amount);
  }
  return "{" + abridge(text) + "}";
}

}  // namespace

std::string prove_all_equilibria(Json certificate, const Given& given) {
  certificate.allow_only({"format", "version", "claim", "game", "distributions"});
  const Game game = read_basic_game(certificate.at("game"));
  std::multiset<Amounts, InOrder> listed;
  for (const Json element : certificate.at("distributions").elements()) {
    listed.insert(read_amounts(element, game));
  }
  const std::string count = std::to_string(listed.size());
  const std::string subject = establish_subject(game, given.game);

  if (game.model != Model::convex) reject("the claim can be proved only for the convex model");
  Search(game).run([&](const Computed& distribution) {
    const Amounts amounts = terms_of(distribution);
    const auto found = listed.find(amounts);
    if (found == listed.end()) reject("the list lacks the equilibrium " + spell(amounts, game));
    listed.erase(found);
  });
  if (!listed.empty()) {
    reject("this is no equilibrium, or is listed twice: " + spell(*listed.begin(), game));
  }
  return "the list of " + count + " holds exactly the distributions of the Nash equilibria of " +
         subject;
}

}  // namespace checker
