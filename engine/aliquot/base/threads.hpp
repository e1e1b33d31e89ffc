#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <utility>
#include <vector>

namespace aliquot {

/// While this lives, what its thread calls may read, guess and write on up to `count` threads, that
/// one included. Without it there is one. No result, warning or error depends on the number.
class Threads {
 public:
  /// Throws InputError for 0.
  explicit Threads(std::size_t count);
  Threads(const Threads&) = delete;
  Threads& operator=(const Threads&) = delete;
  ~Threads();

 private:
  std::size_t outer_;
};

namespace detail {

std::size_t allowed_threads();

/// The processors that this process may run on.
std::size_t available_processors();

/// Calls `in_turn` for each piece in order, on this thread. Before that, `ahead` may have been
/// called for the piece, on any thread, and has then ended. A fault that it meets is dropped.
void run_pieces(std::size_t count, const std::function<void(std::size_t)>& ahead,
                const std::function<void(std::size_t)>& in_turn);

/// Does a job in `count` pieces, with the effect of calling `in_turn(piece)` for each in order.
///
/// Spare threads do later pieces early: `ahead(piece)` touches nothing that is shared, and returns
/// a draft. When its turn comes, `adopt(draft)` stands in for `in_turn`, unless it changes nothing
/// and returns false. A piece whose draft has failed is done in turn too, so each error is raised
/// by the code, and in the order, of a single thread.
template <typename Ahead, typename Adopt, typename InTurn>
void work_ahead(std::size_t count, Ahead ahead, Adopt adopt, InTurn in_turn) {
  std::vector<std::optional<decltype(ahead(count))>> drafts(count);
  run_pieces(
      count, [&](std::size_t piece) { drafts[piece].emplace(ahead(piece)); },
      [&](std::size_t piece) {
        if (!drafts[piece] || !adopt(*drafts[piece])) {
          in_turn(piece);
        }
        drafts[piece].reset();
      });
}

/// Does two jobs that share nothing, at once if a thread is spare. If both fail, the failure
/// is that of `first`.
void side_by_side(const std::function<void()>& first, const std::function<void()>& second);

}  // namespace detail
}  // namespace aliquot
