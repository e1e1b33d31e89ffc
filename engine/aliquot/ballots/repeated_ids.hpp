#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace aliquot::detail {

/// Counts the ids that have been used before. Files mostly number their voters in rising order,
/// and then no search is needed. Empty ids do not count.
class RepeatedIds {
 public:
  void add(std::string_view id) {
    if (id.empty()) {
      return;
    }
    if (rising_ && ends_.size() > 1) {
      rising_ = rises_to(id);
    }
    bytes_ += id;
    ends_.push_back(bytes_.size());
  }

  void add_all(const RepeatedIds& later);

  std::size_t count() const;

 private:
  std::string_view at(std::size_t k) const {
    return {bytes_.data() + ends_[k], ends_[k + 1] - ends_[k]};
  }

  bool rises_to(std::string_view id) const {
    const std::string_view last = at(ends_.size() - 2);
    return last.size() != id.size() ? last.size() < id.size() : last < id;
  }

  std::string bytes_;
  std::vector<std::size_t> ends_{0};
  bool rising_ = true;
};

}  // namespace aliquot::detail
