// Writes small certificates for the checker's tests. In all JSON here, ' stands for ".
#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

#include <doctest/doctest.h>

#include "checker/checker.hpp"

namespace checker::samples {

inline std::string json(std::string text) {
  std::replace(text.begin(), text.end(), '\'', '"');
  return text;
}

/// A game over the alternatives a, b, c and d.
inline std::string game(const std::string& model, const std::string& agents) {
  return json("{'format':'aliquot-game','version':1,'model':'" + model +
              "','alternatives':['a','b','c','d'],'agents':[" + agents + "]}");
}

inline std::string certificate(const std::string& of_game, const std::string& distribution,
                               const std::string& profile) {
  return json("{'format':'aliquot-certificate','version':1,'claim':'equilibrium','game':" +
              of_game + ",'distribution':{" + distribution + "},'profile':[" + profile + "]}");
}

/// A made-up game and a true certificate for it, to be edited.
inline std::string base_game(const std::string& model = "leontief") {
  return game(model,
              "{'name':'first','values':{'a':'2','b':'1'}},"
              "{'count':2,'weight':'1/2','values':{'b':'1','c':'1'}}");
}
inline std::string base_certificate(const std::string& model = "leontief") {
  return certificate(base_game(model), "'a':'1/2','b':'1/4','c':'1/4'",
                     "{'a':'1/2'},{'b':'1/8','c':'1/8'}");
}

/// `text` with the first `from` replaced by `to`.
inline std::string edit(std::string text, const std::string& from, const std::string& to) {
  const std::size_t position = text.find(json(from));
  REQUIRE_MESSAGE(position != std::string::npos, from);
  return text.replace(position, from.size(), json(to));
}

inline Verdict verdict_on(std::string_view text, const Limits& limits = {}) {
  return check({"cert.json", text}, std::nullopt, limits);
}

inline void expect(const Verdict& verdict, Outcome outcome, const std::string& words) {
  INFO(verdict.sentence);
  INFO("expected: ", words);
  CHECK(verdict.outcome == outcome);
  CHECK(verdict.sentence.find(json(words)) != std::string::npos);
}

/// One change to a text, and words that the verdict must then contain.
struct Edit {
  std::string from, to, words;
};

/// Makes each edit to `text` by itself.
inline void expect_after(const std::string& text, Outcome outcome, const std::vector<Edit>& edits) {
  for (const Edit& e : edits) {
    INFO(e.to);
    expect(verdict_on(edit(text, e.from, e.to)), outcome, e.words);
  }
}

}  // namespace checker::samples
