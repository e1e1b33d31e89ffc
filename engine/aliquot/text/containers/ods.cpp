// OpenDocument spreadsheets, as ODF 1.3 specifies them.

#include <algorithm>
#include <set>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/text/containers/sheets.hpp"
#include "aliquot/text/containers/xml.hpp"

namespace aliquot::detail {
namespace {

/// Cut off far beyond any sheet, so that sums of them cannot wrap round.
std::uint64_t repeats_of(std::string_view attribute) {
  return std::clamp<std::uint64_t>(parse_count(attribute).value_or(1), 1, 1U << 30U);
}

class OdsReader {
 public:
  OdsReader(const SheetFilter& is_wanted, const Limits& limits)
      : is_wanted_(is_wanted), limits_(limits), writer_(limits) {}

  std::vector<Sheet> read(std::string_view content) && {
    located(
        [this] {
          return is_in_sheet_
                     ? "sheet " + quote(sheets_.back().name) + ": cell " + cell_name(row_, column_)
                     : "content.xml";
        },
        [&] {
          visit_xml(content, {[this](const XmlTag& tag) { open(tag); },
                              [this](std::string_view name) { close(name); },
                              [this](std::string_view piece) { add_text(piece); }});
        });
    return std::move(sheets_);
  }

 private:
  struct Cell {
    std::uint64_t column = 0;
    std::uint64_t repeats = 1;
    std::string text{};
    bool is_text = true;
    bool has_paragraph = false;
    bool lacks_result = false;
  };

  void open(const XmlTag& tag) {
    if (skipped_depth_ > 0 || tag.name == "annotation" || tag.name == "frame" ||
        tag.name == "shapes" || tag.name == "custom-shape" || tag.name == "dde-links") {
      ++skipped_depth_;
    } else if (tag.name == "style") {
      style_ = tag["name"];
    } else if (tag.name == "table-properties" && tag["display"] == "false") {
      hidden_styles_.insert(style_);
    } else if (tag.name == "table") {
      sheets_.push_back({std::string(tag["name"]), hidden_styles_.contains(tag["style-name"])});
      is_in_sheet_ = is_wanted_(sheets_.back());
      skipped_depth_ = is_in_sheet_ ? 0 : 1;
      row_ = 0;
    } else if (tag.name == "table-row") {
      row_repeats_ = repeats_of(tag["number-rows-repeated"]);
      column_ = 0;
    } else if (tag.name == "table-cell") {
      open_cell(tag);
    } else if (tag.name == "covered-table-cell") {  // By a merged one.
      column_ += repeats_of(tag["number-columns-repeated"]);
      skipped_depth_ = 1;
    } else if (tag.name == "p") {
      is_in_paragraph_ = true;
      add_text(std::exchange(cell_.has_paragraph, true) ? "\n" : "");
    } else if (tag.name == "s") {
      constexpr std::uint64_t most_spaces = 1000;
      add_text(std::string(std::min(repeats_of(tag["c"]), most_spaces), ' '));
    } else if (tag.name == "tab" || tag.name == "line-break") {
      add_text(tag.name == "tab" ? "\t" : "\n");
    }
  }

  void open_cell(const XmlTag& tag) {
    const std::string_view type = tag["value-type"];
    cell_ = {column_, repeats_of(tag["number-columns-repeated"])};
    if (tag["formula"] == "of:=TRUE()" || tag["formula"] == "of:=FALSE()") {  // Typed as numbers.
      cell_.text = tag["formula"] == "of:=TRUE()" ? "TRUE" : "FALSE";
    } else if (type == "float" || type == "currency" || type == "percentage") {
      cell_.text = shown_number(tag["value"], type == "percentage");
    } else if (type == "boolean") {
      cell_.text = tag["boolean-value"] == "true" ? "TRUE" : "FALSE";
    } else if (type == "date") {
      cell_.text = tag["date-value"];
      std::ranges::replace(cell_.text, 'T', ' ');
    }
    cell_.is_text = cell_.text.empty();
    cell_.lacks_result = type.empty() && !tag["formula"].empty();
  }

  void add_text(std::string_view piece) {
    if (is_in_paragraph_ && cell_.is_text && skipped_depth_ == 0) {
      enforce_unpacked(limits_, text_bytes_ += piece.size());
      cell_.text += piece;
    }
  }

  void close(std::string_view name) {
    if (skipped_depth_ > 0) {
      --skipped_depth_;
    } else if (name == "p") {
      is_in_paragraph_ = false;
    } else if (name == "table-cell") {
      if (cell_.lacks_result && !cell_.has_paragraph) {
        fail_on_bare_formula();
      }
      column_ += cell_.repeats;
      if (!cell_.text.empty()) {
        cells_.push_back(std::exchange(cell_, {}));
      }
    } else if (name == "table-row") {
      write_rows();
    } else if (name == "table" && std::exchange(is_in_sheet_, false)) {
      sheets_.back().csv = writer_.finish();
    }
  }

  void write_rows() {
    for (std::uint64_t down = 0; down < row_repeats_ && !cells_.empty(); ++down) {
      for (const Cell& cell : cells_) {
        for (std::uint64_t across = 0; across < cell.repeats; ++across) {
          writer_.add(row_ + down, cell.column + across, cell.text);
        }
      }
    }
    row_ += row_repeats_;
    cells_.clear();
  }

  const SheetFilter& is_wanted_;
  const Limits& limits_;
  SheetWriter writer_;
  std::vector<Sheet> sheets_;
  std::string style_;
  std::set<std::string, std::less<>> hidden_styles_;
  std::size_t skipped_depth_ = 0;
  bool is_in_sheet_ = false;
  bool is_in_paragraph_ = false;
  std::uint64_t text_bytes_ = 0;
  std::uint64_t row_ = 0;
  std::uint64_t row_repeats_ = 1;
  std::uint64_t column_ = 0;
  Cell cell_;
  std::vector<Cell> cells_;  ///< Of the open row.
};

}  // namespace

std::vector<Sheet> read_ods(std::string_view content, const SheetFilter& is_wanted,
                            const Limits& limits) {
  return OdsReader(is_wanted, limits).read(content);
}

}  // namespace aliquot::detail
