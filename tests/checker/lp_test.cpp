#include <string>

#include <doctest/doctest.h>

#include "checker/checker.hpp"

namespace {

// Made up. The variables are x ≥ 0 and 0 ≤ y ≤ 4.
std::string lp_claim(const std::string& claim, const std::string& rows,
                     const std::string& witness) {
  return R"({"format": "aliquot-certificate", "version": 1, "claim": ")" + claim +
         R"(", "program": {"sense": "max", "offset": 1, "variables": [
           {"cost": 1, "lower": 0, "name": "x"}, {"cost": 2, "lower": 0, "upper": 4}],
           "constraints": [)" +
         rows + "]}, " + witness + '}';
}

const std::string lp_optimal = lp_claim("lp-optimal", R"({"terms": {"0": 1, "1": 1}, "upper": 6})",
                                        R"("objective": 11, "primal": [2, 4], "dual": [1])");
const std::string lp_infeasible =
    lp_claim("lp-infeasible", R"({"terms": {"0": -1, "1": 1}, "lower": 5})", R"("dual": [1])");
const std::string lp_unbounded =
    lp_claim("lp-unbounded", R"({"terms": {"0": 1, "1": -1}, "lower": 1})",
             R"("primal": [1, 0], "ray": [1, 0])");

void check_lp_edit(std::string text, const std::string& old, const std::string& fresh,
                   const std::string& words,
                   checker::Outcome expected = checker::Outcome::not_proved) {
  text.replace(text.find(old), old.size(), fresh);
  const checker::Verdict verdict = checker::check({"in", text});
  INFO(verdict.sentence);
  CHECK(verdict.outcome == expected);
  CHECK(verdict.sentence.find(words) != std::string::npos);
}

}  // namespace

TEST_CASE("each claim about a linear program is proved, but not of a game") {
  for (const std::string& text : {lp_optimal, lp_infeasible, lp_unbounded}) {
    CHECK(checker::check({"in", text}).outcome == checker::Outcome::proved);
    CHECK(checker::check({"in", text}, checker::Source{"game", "{}"}).outcome ==
          checker::Outcome::not_proved);
  }
}

TEST_CASE("a corrupted lp-optimal is refused") {
  check_lp_edit(lp_optimal, "11", "12", "the point's objective is 11, not 12");
  check_lp_edit(lp_optimal, "[2, 4]", "[0, 5]", "variable 1 the value 5, above 4");
  check_lp_edit(lp_optimal, "[2, 4]", "[-1, 4]", "variable 0 (\"x\") the value -1, below 0");
  check_lp_edit(lp_optimal, "[2, 4]", "[4, 3]", "constraint 0 the value 7, above 6");
  check_lp_edit(lp_optimal, "11, \"primal\": [2", "10, \"primal\": [1", "by 11, not 10");
  check_lp_edit(lp_optimal, "[1]", "[2]", "by 13, not 11");
  check_lp_edit(lp_optimal, "[1]", "[-1]", "constraint 0 the factor -1, but it has no lower");
  check_lp_edit(lp_optimal, "[1]", "[0.999999999999999999999999]", "no upper bound");
  check_lp_edit(lp_optimal, "max", "min", "no lower bound");
}

TEST_CASE("a corrupted lp-infeasible is refused") {
  check_lp_edit(lp_infeasible, "[1]", "[0]", "no contradiction");
  check_lp_edit(lp_infeasible, "[1]", "[-1]", "no upper bound");
  check_lp_edit(lp_infeasible, "5", "4", "no contradiction");
  check_lp_edit(lp_infeasible, "5", "4, \"upper\": 4", "no contradiction");
  check_lp_edit(lp_infeasible, "-1", "1", "no upper bound");
  check_lp_edit(lp_infeasible, "5", "4, \"upper\": 3", "no point", checker::Outcome::proved);
}

TEST_CASE("a corrupted lp-unbounded is refused") {
  check_lp_edit(lp_unbounded, "[1, 0],", "[0, 0],", "constraint 0 the value 0, below 1");
  check_lp_edit(lp_unbounded, "[1, 0]}", "[0, 0]}", "its slope is 0");
  check_lp_edit(lp_unbounded, "[1, 0]}", "[1, 1]}", "a bound of variable 1");
  check_lp_edit(lp_unbounded, "[1, 0]}", "[3, -1]}", "a bound of variable 1");
  check_lp_edit(lp_unbounded, "\"lower\": 1", "\"upper\": 1", "a bound of constraint 0");
  check_lp_edit(lp_unbounded, "max", "min", "its slope is 1");
}

TEST_CASE("a malformed linear program is told from a false claim") {
  constexpr auto malformed = checker::Outcome::malformed;
  check_lp_edit(lp_optimal, "[2, 4]", "[2]", "the length must be 2", malformed);
  check_lp_edit(lp_optimal, "[1]", "[1, 0]", "the length must be 1", malformed);
  check_lp_edit(lp_optimal, "\"1\":", "\"2\":", "position of a variable", malformed);
  check_lp_edit(lp_optimal, "\"1\":", "\"00\":", "position of a variable", malformed);
  check_lp_edit(lp_optimal, "max", "most", "min or max", malformed);
  check_lp_edit(lp_optimal, "\"upper\": 6", "\"uper\": 6", "uper", malformed);
  check_lp_edit(lp_infeasible, "\"dual\"", R"("objective": 0, "dual")", "objective", malformed);
}
