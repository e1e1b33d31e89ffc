#include "aliquot/report/html.hpp"

#include "aliquot/base/strings.hpp"

namespace aliquot::detail::report {

Html::Html(std::string_view text) {
  for (const char c : printable(text)) {
    if (std::string_view("&<>\"'").find(c) == std::string_view::npos) {
      markup_ += c;
    } else {
      markup_ += fmt::format("&#{};", int{c});
    }
  }
}

std::string shortened(std::string_view text, std::size_t longest) {
  if (text.size() <= longest) {
    return std::string(text);
  }
  return std::string(text.substr(0, valid_utf8_prefix(text.substr(0, longest)))) + "…";
}

Html isolated(std::string_view text, std::size_t longest) {
  return html("<bdi>{}</bdi>", shortened(text, longest));
}

Html table_of(std::string_view kind, const Html& head, const Html& rows) {
  return html(
      "<div class='scroll'><table class='{}'>\n<thead><tr>{}</tr></thead>\n"
      "<tbody>\n{}</tbody></table></div>\n",
      kind, head, rows);
}

}  // namespace aliquot::detail::report
