#include "checker/checker.hpp"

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

}  // namespace

Verdict check(Source certificate, std::optional<Source> game, const Limits& limits) {
  try {
    const Document document(certificate, limits);
    const Json root = document.root();
    root.require_format("aliquot-certificate");
    const Claim& claim = read_claim(root.at("claim"));
    const std::string proved =
        game ? claim.prove(root, Document(*game, limits).root()) : claim.prove(root, std::nullopt);
    return {Outcome::proved, printable("Proved: " + proved + ".")};
  } catch (const Refusal& refusal) {
    return {refusal.outcome, refusal.what()};
  }
}

}  // namespace checker
