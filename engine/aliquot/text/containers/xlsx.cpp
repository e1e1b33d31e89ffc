// Office Open XML workbooks, as ECMA-376 specifies them.

#include <algorithm>
#include <chrono>
#include <cmath>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/containers/sheets.hpp"
#include "aliquot/text/containers/xml.hpp"

namespace aliquot::detail {
namespace {

enum class NumberStyle { plain, percentage, date };

NumberStyle built_in_style(std::uint64_t id) {
  const bool is_date = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
                       (id >= 50 && id <= 58);
  return is_date               ? NumberStyle::date
         : id == 9 || id == 10 ? NumberStyle::percentage
                               : NumberStyle::plain;
}

/// Of a code such as `0.0%` or `[$-409]d "of" mmm`. What is quoted, escaped or in brackets is not
/// part of the number.
NumberStyle style_of_code(std::string_view code) {
  for (std::size_t at = 0; at < code.size(); ++at) {
    const char c = code[at];
    if (c == '"' || c == '[') {
      at = std::min(code.find(c == '"' ? '"' : ']', at + 1), code.size());
    } else if (c == '\\' || c == '_' || c == '*') {
      ++at;
    } else if (c == '%') {
      return NumberStyle::percentage;
    } else if (std::string_view("dmyhsDMYHS").find(c) != std::string_view::npos) {
      return NumberStyle::date;
    }
  }
  return NumberStyle::plain;
}

/// Gathers the text of a cell or a shared string, without the phonetic guides of Japanese.
struct XlsxText {
  std::string text{};
  bool is_open = false;
  bool is_phonetic = false;

  void pass(std::string_view tag, bool opens) {
    is_phonetic = tag == "rPh" ? opens : is_phonetic;
    is_open = opens && !is_phonetic && (tag == "t" || tag == "v");
  }
  void add(std::string_view piece) { text += is_open ? piece : ""; }
};

class XlsxReader {
 public:
  XlsxReader(const Members& members, const Limits& limits)
      : members_(members), limits_(limits), writer_(limits) {}

  std::vector<Sheet> read(const SheetFilter& is_wanted) && {
    read_relationships();
    std::vector<Sheet> sheets;
    const auto open = [&](const XmlTag& tag) {
      if (tag.name == "workbookPr") {
        counts_from_1904_ |= tag["date1904"] == "1" || tag["date1904"] == "true";
      } else if (tag.name == "sheet") {
        const bool is_hidden = !tag["state"].empty() && tag["state"] != "visible";
        Sheet& sheet = sheets.emplace_back(Sheet{std::string(tag["name"]), is_hidden});
        if (is_wanted(sheet)) {
          sheet.csv = located("sheet " + quote(sheet.name),
                              [&] { return read_cells(paths_[std::string(tag["id"])]); });
        }
      }
    };
    visit_part("xl/workbook.xml", {open});
    return sheets;
  }

 private:
  struct Cell {
    std::string type{};
    std::uint64_t style = 0;
    bool has_formula = false;
    XlsxText content{};
  };

  /// A part counts against the limit each time, as many sheets may point at one.
  void visit_part(const std::string& path, const XmlVisitor& visitor) {
    const auto part = members_.find(path);
    if (part == members_.end()) {
      throw InputError("the workbook is damaged: it lacks " + quote(path));
    }
    enforce_unpacked(limits_, visited_ += part->second.size());
    visit_xml(part->second, visitor);
  }

  void read_relationships() {
    const auto open = [&](const XmlTag& tag) {
      const std::string target(tag["Target"]);
      const std::string path = target.starts_with('/') ? target.substr(1) : "xl/" + target;
      paths_[std::string(tag["Id"])] = path;
      if (tag["Type"].ends_with("/sharedStrings")) {
        read_strings(path);
      } else if (tag["Type"].ends_with("/styles")) {
        read_styles(path);
      }
    };
    visit_part("xl/_rels/workbook.xml.rels", {open});
  }

  void read_strings(const std::string& path) {
    XlsxText item;
    visit_part(path, {[&](const XmlTag& tag) { item.pass(tag.name, true); },
                      [&](std::string_view name) {
                        item.pass(name, false);
                        if (name == "si") {
                          strings_.push_back(std::exchange(item, {}).text);
                        }
                      },
                      [&](std::string_view piece) { item.add(piece); }});
  }

  void read_styles(const std::string& path) {
    std::map<std::uint64_t, NumberStyle> custom;
    bool is_for_cells = false;
    const auto open = [&](const XmlTag& tag) {
      const std::uint64_t id = parse_count(tag["numFmtId"]).value_or(0);
      is_for_cells |= tag.name == "cellXfs";
      if (tag.name == "numFmt") {
        custom[id] = style_of_code(tag["formatCode"]);
      } else if (tag.name == "xf" && is_for_cells) {
        styles_.push_back(custom.contains(id) ? custom[id] : built_in_style(id));
      }
    };
    visit_part(path, {open, [&](std::string_view name) { is_for_cells &= name != "cellXfs"; }});
  }

  /// A row or cell that does not say where it is follows the one before it.
  std::string read_cells(const std::string& path) {
    std::uint64_t row = 0;  // Both count from 1.
    std::uint64_t column = 0;
    Cell cell;
    const auto open = [&](const XmlTag& tag) {
      if (tag.name == "row") {
        row = parse_count(tag["r"]).value_or(row + 1);
        column = 0;
      } else if (tag.name == "c") {
        column = tag["r"].empty() ? column + 1 : column_of(tag["r"]);
        cell = {std::string(tag["t"]), parse_count(tag["s"]).value_or(0)};
      }
      cell.has_formula |= tag.name == "f";
      cell.content.pass(tag.name, true);
    };
    const auto close = [&](std::string_view name) {
      cell.content.pass(name, false);
      if (name == "c") {
        located([&] { return "cell " + cell_name(row - 1, column - 1); },
                [&] { writer_.add(row - 1, column - 1, shown(cell)); });
      }
    };
    visit_part(path, {open, close, [&](std::string_view piece) { cell.content.add(piece); }});
    return writer_.finish();
  }

  static std::uint64_t column_of(std::string_view reference) {
    std::uint64_t column = 0;
    for (const char c : reference.substr(0, 4)) {
      column = c >= 'A' && c <= 'Z' ? column * 26 + static_cast<unsigned>(c - 'A' + 1) : column;
    }
    return column;
  }

  std::string shown(const Cell& cell) const {
    const std::string& stored = cell.content.text;
    if (stored.empty()) {
      if (cell.has_formula && cell.type != "str") {
        fail_on_bare_formula();
      }
      return "";
    }
    if (cell.type == "s") {
      const std::uint64_t index = parse_count(stored).value_or(strings_.size());
      if (index >= strings_.size()) {
        throw InputError("the workbook is damaged: it lacks this cell's text");
      }
      return strings_[index];
    }
    if (cell.type == "b") {
      return stored == "0" || stored == "false" ? "FALSE" : "TRUE";
    }
    if (!cell.type.empty() && cell.type != "n") {
      return stored;
    }
    const NumberStyle style =
        cell.style < styles_.size() ? styles_[cell.style] : NumberStyle::plain;
    return style == NumberStyle::date ? shown_date(stored_number(stored))
                                      : shown_number(stored, style == NumberStyle::percentage);
  }

  std::string shown_date(double serial) const {
    using namespace std::chrono;
    constexpr double year_10000 = 2'958'466;
    if (serial < 0 || serial >= year_10000) {
      return "#DATE!";
    }
    const sys_days epoch = counts_from_1904_ ? year(1904) / 1 / 1 : year(1899) / 12 / 30;
    const sys_seconds moment = epoch + seconds(std::llround(serial * 86'400));
    const year_month_day date(floor<days>(moment));
    const auto time = (moment - floor<days>(moment)).count();
    return fmt::format("{}-{:02}-{:02}", int{date.year()}, unsigned{date.month()},
                       unsigned{date.day()}) +
           (time == 0 ? ""
                      : fmt::format(" {:02}:{:02}:{:02}", time / 3600, time / 60 % 60, time % 60));
  }

  const Members& members_;
  const Limits& limits_;
  SheetWriter writer_;
  std::uint64_t visited_ = 0;
  std::map<std::string, std::string> paths_;  ///< By the id of the relationship.
  std::vector<std::string> strings_;
  std::vector<NumberStyle> styles_;
  bool counts_from_1904_ = false;
};

}  // namespace

std::vector<Sheet> read_xlsx(const Members& members, const SheetFilter& is_wanted,
                             const Limits& limits) {
  return XlsxReader(members, limits).read(is_wanted);
}

}  // namespace aliquot::detail
