#include <thread>
#include <vector>

#include <malloc.h>

#include "aliquot/exact/enclosure.hpp"
#include "support/checks.hpp"

using namespace aliquot;

TEST_CASE("a thread's caches end with it, and its numbers live on") {
  const Integer expected = Integer(1) << 100;
  Integer kept;
  const auto bytes_after = [&](int threads) {
    for (int k = 0; k < threads; ++k) {
      std::thread([&] { kept = Integer(1) << 100; }).join();
      CHECK(kept == expected);
      std::thread([] { detail::enclose_log(3, 4000); }).join();
    }
    return mallinfo2().uordblks;
  };
  const std::size_t before = bytes_after(2);
  CHECK(bytes_after(100) < before + 100'000);
}

TEST_CASE("numbers that one thread makes and another frees do not pile up") {
  const auto bytes_after = [](int rounds) {
    for (int round = 0; round < rounds; ++round) {
      std::vector<Integer> made;
      std::thread([&] { made.assign(20'000, Integer(1) << 100); }).join();
      CHECK(made.back() == Integer(1) << 100);
    }
    return mallinfo2().uordblks;
  };
  const std::size_t before = bytes_after(1);
  CHECK(bytes_after(4) < before + 100'000);
}
