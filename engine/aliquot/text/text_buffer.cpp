#include "aliquot/text/text_buffer.hpp"

#include <ostream>
#include <utility>

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"

namespace aliquot::detail {

void TextBuffer::flush() {
  write(gathered());
  size_ = 0;
}

void TextBuffer::overflow(std::string_view text) {
  if (stream_ != nullptr && text.size() > capacity / 2) {
    flush();
    write(text);
  } else {
    make_room(text.size());
    size_ += text.copy(bytes_.get() + size_, text.size());
  }
}

void TextBuffer::make_room(std::size_t bytes) {
  if (stream_ != nullptr) {
    flush();
    return;
  }
  room_ = 4 * (size_ + bytes);
  auto larger = std::make_unique_for_overwrite<Bytes>(room_);
  gathered().copy(larger.get(), size_);
  bytes_ = std::move(larger);
}

void TextBuffer::write(std::string_view text) {
  spend(text.size() / sizeof(std::size_t));
  if (!stream_->write(text.data(), static_cast<std::streamsize>(text.size()))) {
    throw OutputError("the stream has failed");
  }
}

}  // namespace aliquot::detail
