#pragma once

// FLINT 3 declares its calls on the types of GMP only if that header comes first.
// clang-format off
#include <gmp.h>
#include <flint/fmpz.h>
#include <flint/fmpz_mat.h>
#include <flint/fmpz_lll.h>
// clang-format on

namespace aliquot::detail {

// Versions 2 and 3 both export these.
// clang-format off
#define ALIQUOT_FLINT_FUNCTIONS(each) \
  each(__flint_set_memory_functions)  \
  each(flint_cleanup)                 \
  each(fmpz_get_mpz)                  \
  each(fmpz_lll)                      \
  each(fmpz_lll_context_init_default) \
  each(fmpz_mat_clear)                \
  each(fmpz_mat_init)                 \
  each(fmpz_set_mpz)
// clang-format on

/// FLINT's functions. Loading it takes longer than solving a small election, so that waits until
/// one of them is needed.
struct Libflint {
// NOLINTNEXTLINE(bugprone-macro-parentheses): it declares a member
#define ALIQUOT_DECLARE(name) decltype(&::name) name;
  ALIQUOT_FLINT_FUNCTIONS(ALIQUOT_DECLARE)
#undef ALIQUOT_DECLARE
};

/// For use by the calling thread, whose caches are freed when it ends. Throws InputError if FLINT
/// is not installed.
const Libflint& libflint();

}  // namespace aliquot::detail
