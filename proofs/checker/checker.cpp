#include "checker/checker.hpp"

#include <deque>

#include "checker/claims/claims.hpp"
#include "checker/reading/json.hpp"
#include "checker/refusal.hpp"

namespace checker {
namespace {

const Claim& read_claim(Json json) {
  for (const Claim& claim : claims) {
    if (claim.name == json.string()) return claim;
  }
  json.malformed("unknown claim " + quote(json.string()));
}

void require_fit(const Claim& claim, const Given& given) {
  if (given.game && claim.topic == Topic::program) {
    reject("the certificate is about a linear program, not about the given game");
  }
  if (given.program && claim.topic != Topic::program) {
    reject("the certificate is about a game, not about the given program");
  }
  if ((given.welfare || given.amounts) && claim.topic != Topic::equilibrium) {
    reject(std::string(given.welfare ? "--welfare" : "--amounts") +
           " applies only to the claim \"equilibrium\", not to " + quote(claim.name));
  }
}

}  // namespace

Verdict check(Source certificate, std::optional<Source> game, const Limits& limits,
              const Extras& extras) {
  try {
    std::deque<Document> documents;
    const auto parse = [&](const std::optional<Source>& source) -> std::optional<Json> {
      if (!source) return std::nullopt;
      return documents.emplace_back(*source, limits).root();
    };
    const Json root = *parse(certificate);
    root.require_format("aliquot-certificate");
    const Claim& claim = read_claim(root.at("claim"));
    const Given given{parse(game), parse(extras.program), parse(extras.amounts), extras.welfare};
    require_fit(claim, given);
    const std::string proved = claim.prove(root, given);
    return {Outcome::proved, printable("Proved: " + proved + ".")};
  } catch (const Refusal& refusal) {
    return {refusal.outcome, refusal.what()};
  }
}

}  // namespace checker
