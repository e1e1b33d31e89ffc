#include "aliquot/text/encoding.hpp"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <new>

#include <fmt/format.h>
#include <iconv.h>
#include <uchardet/uchardet.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

using namespace std::string_view_literals;

struct Signature {
  std::string_view start;
  std::string_view meaning;
};

/// UTF-32LE begins as UTF-16LE does, and so comes first.
constexpr std::array byte_order_marks{
    Signature{utf8_mark, "UTF-8"},           Signature{"\xFF\xFE\0\0"sv, "UTF-32LE"},
    Signature{"\0\0\xFE\xFF"sv, "UTF-32BE"}, Signature{"\xFF\xFE", "UTF-16LE"},
    Signature{"\xFE\xFF", "UTF-16BE"},
};

constexpr std::array binary_formats{
    Signature{"\xD0\xCF\x11\xE0",
              "an Excel 97 workbook, one with a password, or another Office file; save the sheet "
              "as CSV or xlsx"},
    Signature{"\x04\x22\x4D\x18", "compressed with lz4; unpack it"},
    Signature{"ARROW1", "an Arrow or Feather file; export it as CSV"},
    Signature{"\x93NUMPY", "a NumPy array; pass it to aliquot.Game, or export it as CSV"},
    Signature{"$FL2@", "an SPSS file; export it as CSV"},
    Signature{"<stata_dta>", "a Stata file; export it as CSV"},
    Signature{"7z\xBC\xAF", "a 7z archive; unpack it"},
    Signature{"Rar!\x1A", "a RAR archive; unpack it"},
    Signature{"%PDF-", "a PDF document; export the table behind it as CSV"},
    Signature{"PAR1\x15", "a Parquet file; export it as CSV"},
    Signature{"SQLite format 3", "an SQLite database; export the table as CSV"},
};

/// Where uchardet names a standard, files are nearly always in Windows' extension of it.
constexpr std::array usual_code_pages{
    Signature{"ISO-8859-1", "WINDOWS-1252"},
    Signature{"ISO-8859-15", "WINDOWS-1252"},
    Signature{"ISO-8859-9", "WINDOWS-1254"},
    Signature{"SHIFT_JIS", "CP932"},
    Signature{"EUC-KR", "CP949"},
};

/// uchardet also gives these for short Western texts.
constexpr std::array rare_code_pages{"ISO-8859-3"sv, "ISO-8859-4"sv, "ISO-8859-10"sv,
                                     "MAC-CENTRALEUROPE"sv};

/// These are all in seven bits, and so would pass for UTF-8.
constexpr std::array shift_sequences{
    Signature{"\x1B$B", "ISO-2022-JP"}, Signature{"\x1B$@", "ISO-2022-JP"},
    Signature{"\x1B$)C", "ISO-2022-KR"}, Signature{"\x1B$)A", "ISO-2022-CN"}};

constexpr const char* western_code_page = "WINDOWS-1252";

void refuse_binary_format(std::string_view bytes) {
  for (const auto& [start, meaning] : binary_formats) {
    if (bytes.starts_with(start)) {
      throw InputError(fmt::format("this is {}", meaning));
    }
  }
}

/// Text holds hardly any control codes, whereas about a tenth of arbitrary bytes are such.
void refuse_binary_content(std::string_view head) {
  const auto controls = std::ranges::count_if(head, [](char c) {
    return static_cast<unsigned char>(c) < ' ' && (c < '\t' || c > '\r') && c != '\x1B';
  });
  if (controls > 2 && controls * 20 > std::ssize(head)) {
    throw InputError("this is a binary file, not text; export the ballots as CSV");
  }
}

/// Digits and separators are ASCII in every language, so UTF-16 and UTF-32 show by where their
/// zero bytes fall. Empty if these show neither.
std::string wide_encoding_of(std::string_view head) {
  if (head.find('\0') == head.npos) {
    return "";
  }
  std::array<std::size_t, 4> zeros{};
  for (std::size_t at = 0; at < head.size(); ++at) {
    zeros[at % 4] += head[at] == '\0' ? 1U : 0U;
  }
  const auto stands_out = [&](std::size_t high, std::size_t low) {
    return high > 1 && high * 10 > head.size() && high > 4 * low;
  };
  if (stands_out(std::min(zeros[2], zeros[3]), zeros[0])) {
    return "UTF-32LE";
  }
  if (stands_out(std::min(zeros[0], zeros[1]), zeros[3])) {
    return "UTF-32BE";
  }
  const std::size_t even = zeros[0] + zeros[2];
  const std::size_t odd = zeros[1] + zeros[3];
  return stands_out(odd, even) ? "UTF-16LE" : stands_out(even, odd) ? "UTF-16BE" : "";
}

class Transcoder {
 public:
  explicit Transcoder(const std::string& encoding)
      : handle_(iconv_open("UTF-8", encoding.c_str())) {}
  Transcoder(const Transcoder&) = delete;
  Transcoder& operator=(const Transcoder&) = delete;
  ~Transcoder() {
    if (exists()) {
      iconv_close(handle_);
    }
  }

  bool exists() const { return reinterpret_cast<std::intptr_t>(handle_) != -1; }

  /// Appends as much as is well formed, and returns whether that is all.
  bool append(std::string_view bytes, std::string& text) {
    char* in = const_cast<char*>(bytes.data());  // iconv does not write through it.
    std::size_t left = bytes.size();
    // The last step, with no input, releases a letter that was waiting for an accent.
    return pump(&in, &left, text) && pump(nullptr, nullptr, text);
  }

 private:
  bool pump(char** in, std::size_t* left, std::string& text) {
    while (true) {
      char* out = block_.data();
      std::size_t room = block_.size();
      const bool failed = iconv(handle_, in, left, &out, &room) == static_cast<std::size_t>(-1);
      const bool is_full = failed && errno == E2BIG;
      text.append(block_.data(), out);
      if (!is_full) {
        return !failed;
      }
    }
  }

  iconv_t handle_;
  std::array<char, 1U << 15U> block_{};
};

std::string transcoded(std::string_view bytes, const std::string& encoding) {
  Transcoder transcoder(encoding);
  if (!transcoder.exists() || encoding.find('/') != encoding.npos) {  // "//IGNORE" drops bytes.
    throw InputError(fmt::format("the encoding {} is unknown; iconv -l lists those for --encoding",
                                 quote(encoding)));
  }
  std::string text;
  if (!transcoder.append(bytes, text) || !is_utf8(text)) {
    throw InputError(fmt::format("{}: the text is not {}; name its encoding with --encoding",
                                 line_of(text, valid_utf8_prefix(text)), printable(encoding)));
  }
  return text;
}

/// Whether well-formed characters beyond ASCII are at least as many as stray bytes. In a code page
/// they arise only by chance.
bool is_mostly_utf8(std::string_view bytes) {
  std::int64_t lead = 0;
  while (!bytes.empty()) {
    const std::size_t length = utf8_length(bytes);
    lead += length == 0 ? -1 : length > 1 ? 1 : 0;
    bytes.remove_prefix(std::max<std::size_t>(length, 1));
  }
  return lead >= 0;
}

Decoded mend_stray_bytes(std::string_view bytes) {
  const std::string first = line_of(bytes, valid_utf8_prefix(bytes));
  Transcoder western(western_code_page);
  std::string text;
  while (!bytes.empty()) {
    const std::size_t valid = valid_utf8_prefix(bytes);
    text += bytes.substr(0, valid);
    if (!western.exists() || !western.append(bytes.substr(valid, 1), text)) {
      throw InputError(line_of(text, text.size()) +
                       ": the text is not UTF-8; name its encoding with --encoding");
    }
    bytes.remove_prefix(std::min(valid + 1, bytes.size()));
  }
  return {std::move(text),
          fmt::format("UTF-8 with stray bytes of {}, the first in {}", western_code_page, first),
          true};
}

/// Whether Windows-1252 makes sense of a text: it puts no symbol before a letter, and accents on
/// few of the letters.
bool could_be_western(std::string_view sample) {
  constexpr std::string_view before_letters =
      "\x84\x8A\x8C\x8E\x91\x92\x93\x96\x97\x9A\x9C\x9E\xA0\xA1\xAB\xAD\xB0\xB4\xB7\xBF";
  constexpr std::size_t few = 16;
  std::size_t letters = 0;
  std::size_t accented = 0;
  char last = ' ';
  for (const char c : sample) {
    const auto byte = static_cast<unsigned char>(c);
    const bool is_letter = byte >= 0xC0 || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z');
    if (is_letter && (static_cast<unsigned char>(last) & 0xC0U) == 0x80 &&
        before_letters.find(last) == std::string_view::npos) {
      return false;
    }
    letters += is_letter ? 1U : 0U;
    accented += byte >= 0xC0 ? 1U : 0U;
    last = c;
  }
  return accented < few || accented * 20 < letters;
}

/// Only lines with a byte beyond ASCII tell anything, and a sample of them is enough.
std::string likely_code_page(std::string_view bytes) {
  constexpr std::size_t sample_size = 1U << 16U;
  std::string sample;
  while (!bytes.empty() && sample.size() < sample_size) {
    const std::string_view head = bytes.substr(0, sample_size);
    const std::string_view line = head.substr(0, std::min(head.find('\n'), head.size() - 1) + 1);
    if (std::ranges::any_of(line, [](char c) { return static_cast<unsigned char>(c) >= 0x80; })) {
      sample += line;
    }
    bytes.remove_prefix(line.size());
  }
  const std::unique_ptr<uchardet, void (*)(uchardet_t)> detector(uchardet_new(), uchardet_delete);
  if (uchardet_handle_data(detector.get(), sample.data(), sample.size()) != 0) {
    throw std::bad_alloc();
  }
  uchardet_data_end(detector.get());
  const std::string_view name = uchardet_get_charset(detector.get());
  if (std::ranges::count(rare_code_pages, name) > 0 && could_be_western(sample)) {
    return western_code_page;
  }
  const auto* usual = std::ranges::find(usual_code_pages, name, &Signature::start);
  return std::string(usual == usual_code_pages.end() ? name : usual->meaning);
}

Decoded decode_code_page(std::string_view bytes) {
  if (const std::string likely = likely_code_page(bytes); !likely.empty()) {
    Transcoder transcoder(likely);
    if (std::string text; transcoder.exists() && transcoder.append(bytes, text) && is_utf8(text)) {
      return {std::move(text), likely, true};
    }
  }
  return {transcoded(bytes, western_code_page), western_code_page, true};
}

}  // namespace

Decoded decode_text(std::string_view bytes, const std::string& encoding) {
  refuse_binary_format(bytes);
  const auto* mark = std::ranges::find_if(
      byte_order_marks, [&](const Signature& known) { return bytes.starts_with(known.start); });
  const bool is_marked = mark != byte_order_marks.end();
  if (!encoding.empty()) {
    if (is_marked && !lowercase(encoding).starts_with('u')) {
      throw InputError(fmt::format("--encoding is {}, but the file has the byte-order mark of {}",
                                   quote(encoding), mark->meaning));
    }
    return {transcoded(bytes, encoding), printable(encoding) + ", as --encoding says"};
  }
  const std::string_view head = bytes.substr(0, 1024);
  const std::string shown = is_marked ? std::string(mark->meaning) : wide_encoding_of(head);
  const std::string finding = is_marked ? shown + " with a byte-order mark" : shown;
  if (!shown.empty() && shown != "UTF-8") {
    return {transcoded(bytes, shown), finding};
  }
  refuse_binary_content(head);
  if (is_utf8(bytes)) {
    const std::string_view shifted = bytes.substr(std::min(bytes.find('\x1B'), bytes.size()), 16);
    for (const auto& [sequence, name] : shift_sequences) {
      if (shifted.find(sequence) != std::string_view::npos) {
        return {transcoded(bytes, std::string(name)), std::string(name), true};
      }
    }
    return {std::nullopt, is_marked ? finding : "UTF-8"};
  }
  return is_marked || is_mostly_utf8(bytes) ? mend_stray_bytes(bytes) : decode_code_page(bytes);
}

std::string line_of(std::string_view text, std::size_t offset) {
  const std::string_view before = text.substr(0, offset);
  auto line = 1 + std::ranges::count(before, '\n');
  for (std::size_t at = 0; (at = before.find('\r', at)) != std::string_view::npos; ++at) {
    line += text.substr(at).starts_with("\r\n") ? 0 : 1;
  }
  return fmt::format("line {}", line);
}

}  // namespace aliquot::detail
