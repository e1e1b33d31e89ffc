#include "fuzz/reading.hpp"

// What is in no other format is read as a table, so this covers the recognition of formats too.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz::check_any_reader(fuzz::text_of(data, size));
  return 0;
}
