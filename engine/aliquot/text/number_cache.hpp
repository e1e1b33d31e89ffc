#pragma once

#include <string_view>
#include <vector>

#include "aliquot/base/dictionary.hpp"

namespace aliquot::detail {

/// Remembers the id that a number's text was given, as files spell the same few numbers over and
/// over. It stops learning once it is large, for then they evidently do not.
class NumberCache {
 public:
  template <typename Parse>
  Index id_of(std::string_view text, Parse parse) {
    constexpr Index capacity = 4096;
    if (const Index known = texts_.find(text); known != no_index) {
      return ids_[known];
    }
    const Index id = parse(text);
    if (texts_.size() < capacity) {
      texts_.add(text);
      ids_.push_back(id);
    }
    return id;
  }

 private:
  Dictionary texts_;
  std::vector<Index> ids_;
};

}  // namespace aliquot::detail
