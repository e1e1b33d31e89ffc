#include "checker/refusal.hpp"

#include <array>
#include <bit>

namespace checker {
namespace {

constexpr std::string_view rejection = "Not proved: ";

/// The length of the UTF-8 character that starts `text`, or 0 if it is invalid or unsafe to show.
std::size_t printable_length(std::string_view text) {
  const auto byte = [&](std::size_t i) { return static_cast<unsigned char>(text[i]); };
  const auto length = static_cast<std::size_t>(std::countl_one(byte(0)));
  if (length == 0) return byte(0) >= 0x20 && byte(0) != 0x7F ? 1 : 0;
  if (length == 1 || length > 4 || length > text.size()) return 0;
  unsigned code = byte(0) & (0x7FU >> length);
  for (std::size_t i = 1; i < length; ++i) {
    if (std::countl_one(byte(i)) != 1) return 0;
    code = code << 6 | (byte(i) & 0x3FU);
  }
  constexpr std::array least{0xA0U, 0x800U, 0x10000U};  // Below: C1 controls and overlong forms.
  const auto in = [&](unsigned low, unsigned high) { return low <= code && code <= high; };
  const bool valid = in(least[length - 2], 0x10FFFF) && !in(0xD800, 0xDFFF);
  const bool changes_layout = in(0x2028, 0x202E) || in(0x2066, 0x2069);
  return valid && !changes_layout ? length : 0;
}

}  // namespace

Refusal::Refusal(Outcome kind, std::string_view message)
    : std::runtime_error(printable(message)), outcome(kind) {}

void reject(const std::string& reason) {
  throw Refusal(Outcome::not_proved, std::string(rejection) + reason + ".");
}

void within(const std::string& place, const std::function<void()>& test) {
  try {
    test();
  } catch (const Refusal& refusal) {
    if (refusal.outcome != Outcome::not_proved) throw;
    std::string message = refusal.what();
    throw Refusal(refusal.outcome, message.insert(rejection.size(), "in " + place + ", "));
  }
}

void differ(const std::string& what, const std::string& certified, const std::string& given,
            const std::string& file) {
  reject(what + " is " + certified + " in the certificate, but " + given + " in the given " + file);
}

void exceed(std::string_view place, std::string_view name, std::uint64_t limit) {
  const std::string option = "--limit " + std::string(name) + "=";
  throw Refusal(Outcome::over_limit, std::string(place) + ": over the limit of " +
                                         std::to_string(limit) + "; raise it with " + option + "N");
}

std::string printable(std::string_view text) {
  constexpr std::string_view hex = "0123456789abcdef";
  std::string result;
  while (!text.empty()) {
    if (const std::size_t length = printable_length(text); length > 0) {
      result += text.substr(0, length);
      text.remove_prefix(length);
    } else {
      const auto byte = static_cast<unsigned char>(text.front());
      result += {'\\', 'x', hex[byte / 16], hex[byte % 16]};
      text.remove_prefix(1);
    }
  }
  return result;
}

std::string abridge(std::string_view text) {
  constexpr std::size_t kept = 100;  // At each end.
  if (text.size() <= 3 * kept) return std::string(text);
  return std::string(text.substr(0, kept)) + "[" + std::to_string(text.size() - 2 * kept) +
         " more]" + std::string(text.substr(text.size() - kept));
}

std::string quote(std::string_view text) { return '"' + abridge(text) + '"'; }

}  // namespace checker
