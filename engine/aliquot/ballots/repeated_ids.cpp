#include "aliquot/ballots/repeated_ids.hpp"

#include <functional>

#include "aliquot/base/hash_index.hpp"

namespace aliquot::detail {

void RepeatedIds::add_all(const RepeatedIds& later) {
  rising_ =
      rising_ && later.rising_ && (bytes_.empty() || later.bytes_.empty() || rises_to(later.at(0)));
  for (std::size_t k = 1; k < later.ends_.size(); ++k) {
    ends_.push_back(bytes_.size() + later.ends_[k]);
  }
  bytes_ += later.bytes_;
}

std::size_t RepeatedIds::count() const {
  if (rising_) {
    return 0;
  }
  HashIndex seen;
  seen.reserve(ends_.size());
  std::size_t repeats = 0;
  for (Index k = 0; k + 1 < ends_.size(); ++k) {
    const auto same = [&](Index known) { return at(known) == at(k); };
    repeats += seen.find_or_add(std::hash<std::string_view>()(at(k)), k, same) != k ? 1U : 0U;
  }
  return repeats;
}

}  // namespace aliquot::detail
