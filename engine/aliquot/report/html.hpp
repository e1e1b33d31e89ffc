#pragma once

#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include <fmt/format.h>

namespace aliquot::detail::report {

/// Markup that is safe to put in a page. It comes only from a pattern that is fixed at compile
/// time, or from text that has been escaped, so a user's text cannot become markup by oversight.
class Html {
 public:
  Html() = default;

  /// Shows the text as it is, in an element or in a quoted attribute. Control codes and direction
  /// overrides are spelt out.
  Html(std::string_view text);  // Implicit, since text is always safe.
  Html(const std::string& text) : Html(std::string_view(text)) {}
  Html(const char* text) : Html(std::string_view(text)) {}

  /// Puts the parts in place of each {} of the pattern. Those that are not Html are escaped.
  template <typename... Parts>
  Html& add(fmt::format_string<std::conditional_t<true, std::string, Parts>...> pattern,
            const Parts&... parts) {
    markup_ += fmt::format(pattern, Html(parts).markup_...);
    return *this;
  }

  const std::string& markup() const { return markup_; }

 private:
  std::string markup_;
};

/// Html::add() on nothing.
template <typename... Parts>
Html html(fmt::format_string<std::conditional_t<true, std::string, Parts>...> pattern,
          const Parts&... parts) {
  return std::move(Html().add<Parts...>(pattern, parts...));
}

/// With an ellipsis in place of whatever goes past `longest` bytes.
std::string shortened(std::string_view text, std::size_t longest);

/// A user's text within a sentence: shortened, and kept from turning the words around it right to
/// left.
Html isolated(std::string_view text, std::size_t longest = 200);

/// A table that scrolls sideways where the screen is too narrow for it.
Html table_of(std::string_view kind, const Html& head, const Html& rows);

}  // namespace aliquot::detail::report
