#include "aliquot/ballots/pabulib/reader.hpp"
#include "fuzz/reading.hpp"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  fuzz::check_reader(fuzz::text_of(data, size), aliquot::detail::read_pabulib);
  return 0;
}
