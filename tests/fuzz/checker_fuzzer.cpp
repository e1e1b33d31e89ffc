#include "fuzz/checking.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz::check_checker({reinterpret_cast<const char*>(data), size});
  return 0;
}
