#pragma once

#include <optional>
#include <vector>

#include "aliquot/base/dictionary.hpp"

namespace aliquot::detail {

/// Remembers the id that a number's text was given, as files spell the same few numbers over and
/// over. It stops learning once it is large, for then they evidently do not.
class NumberCache {
 public:
  std::optional<Index> find(const TextKey& text) const {
    const Index known = texts_.find(text);
    return known == no_index ? std::nullopt : std::optional(ids_[known]);
  }

  template <typename Parse>
  Index id_of(const TextKey& text, Parse parse) {
    constexpr Index capacity = 4096;
    if (const std::optional<Index> known = find(text)) {
      return *known;
    }
    const Index id = parse(text.text());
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
