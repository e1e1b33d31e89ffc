#include "aliquot/text/text_buffer.hpp"

#include <ostream>
#include <utility>

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"

namespace aliquot::detail {

void TextBuffer::overflow(std::string_view text) {
  spend((size_ + text.size()) / sizeof(std::size_t));
  stream_.write(bytes_.data(), static_cast<std::streamsize>(std::exchange(size_, 0)));
  if (text.size() > capacity) {
    stream_ << text;
  } else {
    size_ = text.copy(bytes_.data(), text.size());
  }
  if (!stream_) {
    throw OutputError("the stream has failed");
  }
}

}  // namespace aliquot::detail
