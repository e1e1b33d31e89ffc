#include "aliquot/base/dictionary.hpp"

namespace aliquot::detail {

Dictionary::Dictionary(const Dictionary& other) : index_(other.index_) {
  for (const TextKey& key : other.keys_) {
    keep(key);
  }
}

void Dictionary::keep(const TextKey& key) {
  keys_.push_back(key);
  if (!key.is_short()) {
    constexpr std::size_t page_size = std::size_t{1} << 16U;
    const std::string_view text = key.text();
    if (pages_.empty() || pages_.back().capacity() - pages_.back().size() < text.size()) {
      pages_.emplace_back().reserve(std::max(page_size, text.size()));
    }
    std::vector<char>& page = pages_.back();
    keys_.back().words_[1] = TextKey::word_for(&*page.insert(page.end(), text.begin(), text.end()));
  }
  // While the table is small, keeping it sparse makes nearly every first probe the last.
  index_.reserve(std::min<std::size_t>(8 * keys_.size(), 2048));
}

}  // namespace aliquot::detail
