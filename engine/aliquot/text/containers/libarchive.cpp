#include "aliquot/text/containers/libarchive.hpp"

#include <dlfcn.h>

#include "aliquot/base/error.hpp"

namespace aliquot::detail {
namespace {

#ifdef ALIQUOT_LINK_LIBARCHIVE
#define ALIQUOT_FIND(name) &archive_##name,
#else
#define ALIQUOT_FIND(name) \
  reinterpret_cast<decltype(&archive_##name)>(libarchive_symbol("archive_" #name)),

void* libarchive_symbol(const char* name) {
  static void* const library = dlopen("libarchive.so.13", RTLD_LAZY | RTLD_LOCAL);
  void* const symbol = library == nullptr ? nullptr : dlsym(library, name);
  if (symbol == nullptr) {
    throw InputError("reading this takes libarchive.so.13; install libarchive, or unpack the file");
  }
  return symbol;
}
#endif

}  // namespace

const Libarchive& libarchive() {
  static const Libarchive functions{ALIQUOT_LIBARCHIVE_FUNCTIONS(ALIQUOT_FIND)};
  return functions;
}

#undef ALIQUOT_FIND

}  // namespace aliquot::detail
