#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <cstring>

#include "aliquot/text/encoding.hpp"

namespace aliquot::detail {
namespace {

// Whether a byte is in order depends only on the three before it. So blocks can be checked apart,
// and many bytes at a time, in the portable vectors of GCC and Clang.
constexpr std::size_t utf8_context = 3;
constexpr std::size_t utf8_block = 64;

using Utf8Lanes [[gnu::vector_size(16)]] = std::uint8_t;

Utf8Lanes utf8_lanes_at(const std::uint8_t* bytes) {
  Utf8Lanes lanes;
  std::memcpy(&lanes, bytes, sizeof lanes);
  return lanes;
}

bool has_high_bit(Utf8Lanes lanes) {
  const auto words = std::bit_cast<std::array<std::uint64_t, 2>>(lanes);
  return ((words[0] | words[1]) & 0x8080'8080'8080'8080U) != 0;
}

// Each of these tests is of the block that follows the first three bytes of `window`.

bool is_ascii_block(const std::uint8_t* window) {
  Utf8Lanes any = utf8_lanes_at(window);
  for (std::size_t at = 0; at < utf8_block; at += sizeof any) {
    any |= utf8_lanes_at(window + at + 3);
  }
  return !has_high_bit(any);
}

/// UTF-8 with at most two bytes a character, as in European alphabets. Only the high bit of each
/// lane counts here, and doubling brings the next bit there.
bool is_two_byte_block(const std::uint8_t* window) {
  const auto leads = [](Utf8Lanes byte) { return byte & (byte + byte); };
  const auto leads_three = [&](Utf8Lanes byte) { return leads(leads(byte)); };
  Utf8Lanes faults = leads_three(utf8_lanes_at(window));
  for (std::size_t at = 0; at < utf8_block; at += sizeof faults) {
    const Utf8Lanes byte = utf8_lanes_at(window + at + 3);
    const Utf8Lanes misplaced = leads(utf8_lanes_at(window + at + 2)) ^ byte ^ leads(byte);
    faults |= misplaced | leads_three(byte) | std::bit_cast<Utf8Lanes>((byte & 0xFE) == 0xC0);
  }
  return !has_high_bit(faults);
}

bool is_utf8_block(const std::uint8_t* window) {
  if (is_ascii_block(window) || is_two_byte_block(window)) {
    return true;
  }
  Utf8Lanes faults{};
  for (std::size_t at = 0; at < utf8_block; at += sizeof faults) {
    const Utf8Lanes byte = utf8_lanes_at(window + at + 3);
    const Utf8Lanes last = utf8_lanes_at(window + at + 2);
    const auto must_continue = (last >= 0xC0) | (utf8_lanes_at(window + at + 1) >= 0xE0) |
                               (utf8_lanes_at(window + at) >= 0xF0);
    const auto misplaced = must_continue ^ ((byte & 0xC0) == 0x80);
    const auto overlong = ((byte & 0xFE) == 0xC0) | ((last == 0xE0) & (byte <= 0x9F)) |
                          ((last == 0xF0) & (byte <= 0x8F));
    const auto surrogate = (last == 0xED) & (byte >= 0xA0);
    const auto too_high = (byte >= 0xF5) | ((last == 0xF4) & (byte >= 0x90));
    faults |= std::bit_cast<Utf8Lanes>(misplaced | overlong | surrogate | too_high);
  }
  return !has_high_bit(faults);
}

}  // namespace

bool is_utf8(std::string_view bytes) {
  const auto* text = reinterpret_cast<const std::uint8_t*>(bytes.data());
  // Zeros stand before and after the text. The first one after it shows a character cut short.
  for (std::size_t at = 0; at <= bytes.size(); at += utf8_block) {
    if (at > 0 && at + utf8_block <= bytes.size()) {
      if (!is_utf8_block(text + at - utf8_context)) {
        return false;
      }
      continue;
    }
    std::array<std::uint8_t, utf8_context + utf8_block> window{};
    const std::size_t before = std::min(at, utf8_context);
    std::copy(text + at - before, text + std::min(at + utf8_block, bytes.size()),
              window.data() + utf8_context - before);
    if (!is_utf8_block(window.data())) {
      return false;
    }
  }
  return true;
}

}  // namespace aliquot::detail
