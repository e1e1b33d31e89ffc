#include "aliquot/base/threads.hpp"

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <exception>
#include <mutex>
#include <system_error>
#include <thread>

#include <pthread.h>
#include <sched.h>

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"

namespace aliquot {
namespace detail {
namespace {

/// One thread adopts all drafts, so more than this could only wait for it.
constexpr std::size_t most_threads = 16;

constinit thread_local std::size_t thread_allowance = 1;

/// The helpers at work for this thread, in all its jobs, which may be one inside another.
constinit thread_local std::atomic<std::size_t> busy_helpers = 0;

/// Linux may leave a new thread on its maker's processor for some milliseconds, while others are
/// idle, and many a job is over by then. Whichever of the two runs first moves the new one away.
class Elsewhere {
#ifdef __linux__
 public:
  Elsewhere() {
    if (const int here = sched_getcpu();
        here >= 0 && sched_getaffinity(0, sizeof others_, &others_) == 0) {
      CPU_CLR(static_cast<std::size_t>(here), &others_);
    }
  }

  /// It is only a hint, and fails if there is no other processor.
  void send(pthread_t thread) const { pthread_setaffinity_np(thread, sizeof others_, &others_); }

 private:
  cpu_set_t others_{};
#else
 public:
  void send(pthread_t /*thread*/) const {}
#endif
};

/// Hands out the pieces of one job in order, each once, and never far past the one whose turn it
/// is.
class Crew {
 public:
  Crew(std::size_t pieces, std::size_t threads, const std::function<void(std::size_t)>& ahead)
      : ahead_(ahead), reach_(8 * threads), has_ended_(pieces) {
    has_ended_[0] = true;
    const std::scoped_lock lock(mutex_);  // So no helper ends before it is sent and counted.
    try {
      while (helpers_.size() + 1 < threads) {
        helpers_.emplace_back([this, &busy = busy_helpers](const std::stop_token& stop) {
          help(stop);
          --busy;
        });
        ++busy_helpers;
        elsewhere_.send(helpers_.back().native_handle());
      }
    } catch (const std::system_error&) {
      return;  // The job is done by as many threads as the system grants.
    }
  }

  /// Returns once no other thread works on the piece, or will. Until then it drafts later ones.
  void begin_turn(std::size_t piece) {
    std::unique_lock lock(mutex_);
    turn_ = piece;
    if (next_ <= turn_ + reach_ / 2) {  // Waking a helper costs as much as a small piece.
      changed_.notify_all();
    }
    if (next_ == piece) {
      ++next_;
      return;
    }
    while (!has_ended_[piece]) {
      if (has_work()) {
        draft_next(lock);
      } else {
        changed_.wait_for(lock, std::chrono::milliseconds(20));
        checkpoint_innermost();
      }
    }
  }

 private:
  bool has_work() const { return next_ < std::min(has_ended_.size(), turn_ + reach_); }

  void help(const std::stop_token& stop) {
    elsewhere_.send(pthread_self());
    const Meter meter({.stop = stop});
    std::unique_lock lock(mutex_);
    while (changed_.wait(lock, stop, [this] { return has_work() || next_ == has_ended_.size(); }) &&
           has_work()) {
      const std::size_t piece = next_;
      try {
        draft_next(lock);
      } catch (...) {  // A stop, or a want of memory. The job's own thread will meet it too.
        lock.lock();
        has_ended_[piece] = true;
        return;
      }
    }
  }

  void draft_next(std::unique_lock<std::mutex>& lock) {
    const std::size_t piece = next_++;
    lock.unlock();
    try {
      ahead_(piece);
    } catch (const InputError&) {  // NOLINT(bugprone-empty-catch): it is raised in turn, if real
    } catch (const LimitError&) {  // NOLINT(bugprone-empty-catch)
    }
    lock.lock();
    has_ended_[piece] = true;
    changed_.notify_all();
  }

  const std::function<void(std::size_t)>& ahead_;
  std::size_t reach_;
  Elsewhere elsewhere_;
  std::mutex mutex_;
  std::condition_variable_any changed_;
  std::vector<bool> has_ended_;
  std::size_t turn_ = 0;
  std::size_t next_ = 1;               ///< The first piece that nobody has taken.
  std::vector<std::jthread> helpers_;  ///< Last, so that they are stopped and joined first.
};

}  // namespace

std::size_t allowed_threads() { return thread_allowance; }

std::size_t available_processors() {
#ifdef __linux__
  if (cpu_set_t allowed; sched_getaffinity(0, sizeof allowed, &allowed) == 0) {
    return static_cast<std::size_t>(CPU_COUNT(&allowed));
  }
#endif
  return std::max(1U, std::thread::hardware_concurrency());
}

void run_pieces(std::size_t count, const std::function<void(std::size_t)>& ahead,
                const std::function<void(std::size_t)>& in_turn) {
  std::optional<Crew> crew;
  const std::size_t spare = thread_allowance - std::min(thread_allowance, busy_helpers.load());
  if (const std::size_t threads = std::min(count, spare); threads > 1) {
    crew.emplace(count, threads, ahead);
  }
  for (std::size_t piece = 0; piece < count; ++piece) {
    if (crew) {
      crew->begin_turn(piece);
    }
    in_turn(piece);
  }
}

void side_by_side(const std::function<void()>& first, const std::function<void()>& second) {
  std::exception_ptr failure;
  work_ahead(
      2,
      [&](std::size_t) {
        try {
          second();
        } catch (...) {
          failure = std::current_exception();
        }
        return true;
      },
      [](bool is_done) { return is_done; },
      [&](std::size_t piece) { (piece == 0 ? first : second)(); });
  if (failure) {
    std::rethrow_exception(failure);
  }
}

}  // namespace detail

Threads::Threads(std::size_t count) : outer_(detail::thread_allowance) {
  if (count == 0) {
    throw InputError("the number of threads must be positive");
  }
  detail::thread_allowance = std::min(count, detail::most_threads);
}

Threads::~Threads() { detail::thread_allowance = outer_; }

}  // namespace aliquot
