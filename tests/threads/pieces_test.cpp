#include <atomic>
#include <numeric>
#include <thread>

#include "aliquot/base/control.hpp"
#include "aliquot/base/threads.hpp"
#include "support/checks.hpp"

using namespace aliquot;

TEST_CASE("pieces take effect in order, whether their drafts are adopted, declined or faulty") {
  for (const std::size_t count : {1U, 2U, 7U}) {
    const Threads threads(count);
    std::atomic<bool> is_drafted = count == 1;
    std::vector<std::size_t> order;
    std::size_t adopted = 0;
    detail::work_ahead(
        300,
        [&](std::size_t piece) {
          if (piece % 5 == 0) {
            throw InputError("only a draft has this fault");
          }
          is_drafted = is_drafted || piece == 1;
          is_drafted.notify_all();
          return piece;
        },
        [&](std::size_t draft) {
          if (draft % 3 != 0) {
            order.push_back(draft);
            ++adopted;
          }
          return draft % 3 != 0;
        },
        [&](std::size_t piece) {
          is_drafted.wait(false);
          order.push_back(piece);
        });
    std::vector<std::size_t> expected(300);
    std::iota(expected.begin(), expected.end(), std::size_t{0});
    CHECK(order == expected);
    CHECK((adopted > 0) == (count > 1));
  }
  CHECK(detail::allowed_threads() == 1);
  CHECK_THROWS_AS(Threads(0), InputError);
}

TEST_CASE("a stop reaches a thread that waits for a draft, and the one that makes it") {
  const Threads threads(2);
  std::stop_source stop;
  const detail::Meter meter({.stop = stop.get_token()});
  std::atomic<bool> has_begun = false;
  const auto first = [&] {
    has_begun.wait(false);
    stop.request_stop();
  };
  const auto endless = [&] {
    has_begun = true;
    has_begun.notify_all();
    while (has_begun) {
      detail::spend(1);
    }
  };
  CHECK_THROWS_AS(detail::side_by_side(first, endless), Stopped);
}

TEST_CASE("a second job runs once even if it fails, and a first one's failure comes before") {
  for (const std::size_t count : {1U, 2U}) {
    const Threads threads(count);
    std::atomic<int> calls = 0;
    const auto fails = [&] {
      ++calls;
      throw OutputError("second");
    };
    CHECK_THROWS_AS(detail::side_by_side([] {}, fails), OutputError);
    CHECK(calls == 1);
    CHECK_THROWS_AS(detail::side_by_side([] { throw InputError("first"); }, fails), InputError);
  }
}

TEST_CASE("a job inside another starts no more threads than are allowed") {
  const Threads threads(2);
  std::atomic<bool> has_begun = false;
  std::atomic<bool> may_end = false;
  std::size_t drafts = 0;
  const auto inner = [&] {
    has_begun.wait(false);
    detail::work_ahead(
        1000, [](std::size_t) { return 0; }, [&](int) { return ++drafts > 0; },
        [](std::size_t) { std::this_thread::yield(); });
    may_end = true;
    may_end.notify_all();
  };
  detail::side_by_side(inner, [&] {
    has_begun = true;
    has_begun.notify_all();
    may_end.wait(false);
  });
  CHECK(drafts == 0);
}
