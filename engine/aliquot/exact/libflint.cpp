#include "aliquot/exact/libflint.hpp"

#include <cstdlib>
#include <mutex>

#include "aliquot/base/error.hpp"
#include "aliquot/base/shared_library.hpp"
#include "aliquot/exact/memory.hpp"

namespace aliquot::detail {
namespace {

Libflint load_flint() {
#ifdef ALIQUOT_FLINT_SONAME
#define ALIQUOT_FIND(name) library.find<decltype(&::name)>(#name),
  const SharedLibrary<InputError> library(
      {ALIQUOT_FLINT_SONAME, ALIQUOT_FLINT_FOLDER "/" ALIQUOT_FLINT_SONAME},
      "lattice reduction takes " ALIQUOT_FLINT_SONAME "; install FLINT, or use --no-guess");
#else
#define ALIQUOT_FIND(name) &::name,
#endif
  return {ALIQUOT_FLINT_FUNCTIONS(ALIQUOT_FIND)};
#undef ALIQUOT_FIND
}

struct FlintCaches {
  const Libflint& flint;
  ~FlintCaches() { flint.flint_cleanup(); }
};

}  // namespace

const Libflint& libflint() {
  static const Libflint flint = load_flint();
  thread_local const FlintCaches caches{flint};
  if (handles_arithmetic_out_of_memory()) {
    static std::once_flag once;
    std::call_once(once, flint.__flint_set_memory_functions, allocate_for_arithmetic,
                   allocate_zeroed_for_arithmetic, reallocate_for_arithmetic, std::free);
  }
  return flint;
}

}  // namespace aliquot::detail
