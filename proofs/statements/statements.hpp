#pragma once

// The numbered statements of the paper. Each has a source file of its own, and a line here.

#include <array>
#include <string>
#include <string_view>

#include "statements/harness/trial.hpp"

namespace statements {

/// Returns the kind of result and what was shown, as the row prints them, or throws a Surprise.
using Reproduction = std::string(Trial& trial);

Reproduction proposition_3_4;
Reproduction proposition_4_1;
Reproduction lemma_5_2;
Reproduction theorem_5_3;
Reproduction lemma_5_4;
Reproduction lemma_5_5;
Reproduction lemma_5_6;
Reproduction example_6_1;
Reproduction theorem_6_2;
Reproduction corollary_6_3;
Reproduction lemma_6_4;
Reproduction corollary_6_5;
Reproduction theorem_6_6;
Reproduction example_6_7;
Reproduction lemma_6_8;
Reproduction example_6_9;
Reproduction lemma_7_1;
Reproduction example_7_2;
Reproduction proposition_7_3;
Reproduction theorem_7_4;
Reproduction theorem_7_5;
Reproduction lemma_8_2;
Reproduction theorem_8_3;

struct Statement {
  std::string_view name;
  Reproduction* reproduce;
  std::string_view once_proved = "proved for all games";  ///< What its theorem in Coq comes to.
};

inline constexpr std::array all_statements{
    Statement{"Proposition 3.4", proposition_3_4},
    Statement{"Proposition 4.1", proposition_4_1},
    Statement{"Lemma 5.2", lemma_5_2},
    Statement{"Theorem 5.3", theorem_5_3, "proved for all games, given Lemma 5.5"},
    Statement{"Lemma 5.4", lemma_5_4},
    Statement{"Lemma 5.5", lemma_5_5},
    Statement{"Lemma 5.6", lemma_5_6},
    Statement{"Example 6.1", example_6_1, "proved in Coq"},
    Statement{"Theorem 6.2", theorem_6_2},
    Statement{"Corollary 6.3", corollary_6_3},
    Statement{"Lemma 6.4", lemma_6_4},
    Statement{"Corollary 6.5", corollary_6_5},
    Statement{"Theorem 6.6", theorem_6_6},
    Statement{"Example 6.7", example_6_7, "proved in Coq"},
    Statement{"Lemma 6.8", lemma_6_8},
    Statement{"Example 6.9", example_6_9, "proved in Coq"},
    Statement{"Lemma 7.1", lemma_7_1},
    Statement{"Example 7.2", example_7_2, "proved in Coq"},
    Statement{"Proposition 7.3", proposition_7_3, "proved in Coq"},
    Statement{"Theorem 7.4", theorem_7_4},
    Statement{"Theorem 7.5", theorem_7_5},
    Statement{"Lemma 8.2", lemma_8_2, "proved for all games, once corrected"},
    Statement{"Theorem 8.3", theorem_8_3},
};

}  // namespace statements
