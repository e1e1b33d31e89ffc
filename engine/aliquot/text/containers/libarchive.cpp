#include "aliquot/text/containers/libarchive.hpp"

#include "aliquot/base/error.hpp"
#include "aliquot/base/shared_library.hpp"

namespace aliquot::detail {

const Libarchive& libarchive() {
#ifdef ALIQUOT_LINK_LIBARCHIVE
#define ALIQUOT_FIND(name) &archive_##name,
#else
#define ALIQUOT_FIND(name) library.find<decltype(&archive_##name)>("archive_" #name),
  static const SharedLibrary<InputError> library(
      {"libarchive.so.13"},
      "reading this takes libarchive.so.13; install libarchive, or unpack the file");
#endif
  static const Libarchive functions{ALIQUOT_LIBARCHIVE_FUNCTIONS(ALIQUOT_FIND)};
#undef ALIQUOT_FIND
  return functions;
}

}  // namespace aliquot::detail
