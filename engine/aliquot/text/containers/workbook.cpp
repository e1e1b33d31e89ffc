#include "aliquot/text/containers/workbook.hpp"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/containers/sheets.hpp"
#include "aliquot/text/shell_word.hpp"

namespace aliquot::detail {
namespace {

bool is_ods(const Members& members) {
  const auto type = members.find("mimetype");
  return type != members.end() && members.contains("content.xml") &&
         type->second.starts_with("application/vnd.oasis.opendocument.spreadsheet");
}

std::string sheet_names(const std::vector<Sheet>& sheets) {
  constexpr std::size_t most_listed = 12;
  std::string names;
  for (std::size_t k = 0; k < std::min(sheets.size(), most_listed); ++k) {
    append_listed(names, quote(sheets[k].name));
  }
  return sheets.size() > most_listed ? names + ", ..." : names;
}

}  // namespace

bool is_workbook(const Members& members) {
  return members.contains("xl/workbook.xml") || is_ods(members);
}

Sheet read_sheet(const Members& members, const std::optional<std::string>& name,
                 const Limits& limits) {
  const SheetFilter is_wanted = [&](const Sheet& sheet) {
    return name ? lowercase(sheet.name) == lowercase(*name) : !sheet.is_hidden;
  };
  std::vector<Sheet> sheets = is_ods(members)
                                  ? read_ods(members.at("content.xml"), is_wanted, limits)
                                  : read_xlsx(members, is_wanted, limits);
  if (name && std::ranges::none_of(sheets, is_wanted)) {
    throw InputError(fmt::format("--sheet: there is no sheet {}; the workbook has {}", quote(*name),
                                 sheet_names(sheets)));
  }
  std::erase_if(sheets, [](const Sheet& sheet) { return sheet.csv.empty(); });
  if (sheets.empty()) {
    throw InputError(name ? "the sheet is empty" : "no visible sheet of the workbook has a cell");
  }
  if (sheets.size() > 1) {
    throw InputError(fmt::format("the workbook has the sheets {}; choose one, as with --sheet {}",
                                 sheet_names(sheets), pasteable(sheets.front().name)));
  }
  return std::move(sheets.front());
}

}  // namespace aliquot::detail
