#include <algorithm>
#include <map>
#include <string>
#include <utility>

#include "aliquot/ballots/tables/siblings.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

/// How surely a program made the titles, the surest last.
enum class Making { by_chance, perhaps, surely };

/// With the stem that titles of one pattern share.
using TitlePattern = std::pair<Making, std::string>;

TitlePattern pattern_of(std::string_view title) {
  constexpr std::size_t none = std::string_view::npos;
  if (const std::size_t bracket = title.find('['); bracket != none && title.ends_with(']')) {
    return {Making::surely, std::string(title.substr(0, bracket + 1))};  // "How much? [Park]"
  }
  const std::string form = digits_masked(title);
  if (form.ends_with('#') && form.find(' ') == none) {  // "7", "p7", "Q1_7", "choice.7"
    const std::size_t last = title.find_last_not_of("0123456789") + 1;
    const bool is_item = last > 0 && title[last - 1] == '_';
    return {Making::surely, is_item ? std::string(title.substr(0, last)) : form};
  }
  if (const std::size_t number = form.find('#'); number != none) {  // "Project 7: Park"
    return {Making::perhaps, lowercase(form.substr(0, number + 1))};
  }
  if (const std::size_t end = std::min(title.find_first_of("_:./"), title.find(" - "));
      end != none) {  // "vote_park", "Points - Park"
    return {Making::perhaps, std::string(title.substr(0, end + 1))};
  }
  return {Making::by_chance, ""};
}

/// Codes such as "A1" and "B7" are of one sort, whatever their letters.
bool is_short_code(std::string_view title) {
  const std::string form = digits_masked(title);
  return form.size() <= 4 && form.ends_with('#') && form.find('_') == std::string::npos;
}

}  // namespace

std::vector<std::size_t> patterned_columns(const DelimitedTable& table,
                                           const std::vector<std::size_t>& columns) {
  const auto title = [&](std::size_t column) -> const std::string& {
    return table.columns()[column].title;
  };
  const auto those = [&](auto fits) {
    std::vector<std::size_t> chosen = columns;
    std::erase_if(chosen, [&](std::size_t column) { return !fits(title(column)); });
    return chosen;
  };
  std::map<TitlePattern, std::vector<std::size_t>> families;
  for (const std::size_t column : columns) {
    families[pattern_of(title(column))].push_back(column);
  }
  std::vector<std::size_t> best;
  Making best_making = Making::by_chance;
  for (const auto& [pattern, members] : families) {
    const Making making = pattern.first;
    const std::size_t size = members.size();
    const bool is_telling = making == Making::surely ? size >= 2 && 12 * size >= columns.size()
                                                     : size >= 3 && 3 * size >= 2 * columns.size();
    if (is_telling && making != Making::by_chance &&
        std::pair(making, size) > std::pair(best_making, best.size())) {
      best = members;
      best_making = making;
    }
  }
  if (!best.empty()) {
    return is_short_code(title(best[0])) ? those(is_short_code) : best;
  }
  // Among names that people wrote, a program's name stands out.
  const auto is_lower = [](char c) { return c >= 'a' && c <= 'z'; };
  const std::vector<std::size_t> names = those([&](std::string_view text) {
    return !is_lower(text.front()) && text.find('_') == std::string_view::npos;
  });
  const std::vector<std::size_t> others = those([&](std::string_view text) {
    return is_lower(text.front()) && text.find('_') != std::string_view::npos;
  });
  const bool stands_out = !others.empty() && names.size() >= 2 * others.size() &&
                          names.size() + others.size() == columns.size();
  return stands_out ? names : best;
}

}  // namespace aliquot::detail
