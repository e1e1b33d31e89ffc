#include "aliquot/programs/mps.hpp"

#include <algorithm>
#include <array>
#include <utility>

#include <fmt/format.h>

#include "aliquot/base/error.hpp"
#include "aliquot/base/names.hpp"
#include "aliquot/base/strings.hpp"
#include "aliquot/programs/mps_builder.hpp"
#include "aliquot/text/foreign_text.hpp"
#include "aliquot/text/source.hpp"

namespace aliquot::detail {
namespace {

enum class MpsForm { fixed, free };

/// In the order of MpsSection.
constexpr std::array<std::string_view, 5> mps_data_sections{"rows", "columns", "rhs", "ranges",
                                                            "bounds"};

constexpr std::array<std::string_view, 10> mps_nonlinear_sections{
    "sos",      "sets",     "quadobj",    "qmatrix", "qsection",
    "qcmatrix", "csection", "indicators", "gencons", "pwlobj"};

/// Removes the first line from `text`, and returns it without its line end.
std::string_view take_mps_line(std::string_view& text) {
  const auto end = std::ranges::find_if(text, [](char c) { return c == '\n' || c == '\r'; });
  const std::string_view line(text.begin(), end);
  text.remove_prefix(line.size());
  text.remove_prefix(text.starts_with("\r\n") ? 2 : std::min<std::size_t>(text.size(), 1));
  return line;
}

/// Punched cards had their number in columns 73 to 80, well clear of the last field.
std::string_view without_sequence_number(std::string_view line) {
  constexpr std::size_t fields_end = 61;
  constexpr std::size_t number_start = 72;
  const bool has_number = line.size() > number_start &&
                          trim(line.substr(fields_end, number_start - fields_end)).empty() &&
                          mps_words(line.substr(number_start)).size() == 1;
  return has_number ? line.substr(0, fields_end) : line;
}

/// One attempt to read a file in one form: its lines and sections.
class MpsReader {
 public:
  MpsReader(const Source& source, MpsForm form, const MpsOptions& options)
      : source_(source), form_(form), builder_(options, [this](const std::string& message) {
          warnings_.push_back(place() + ": " + message);
        }) {}
  MpsReader(const MpsReader&) = delete;
  MpsReader& operator=(const MpsReader&) = delete;

  MpsFile read() {
    LinearProgram program = located([&] { return place(); }, [&] { return read_lines(); });
    return {std::move(program), std::move(warnings_)};
  }

  /// How many lines of data had the layout of this form.
  std::size_t lines_that_fit() const { return lines_that_fit_; }

 private:
  std::string place() const {
    return line_ == 0 ? source_.name() : fmt::format("{}: line {}", source_.name(), line_);
  }

  LinearProgram read_lines() {
    for (std::string_view text = source_.text(); !text.empty();) {
      ++line_;
      const std::string_view line = without_remarks(take_mps_line(text));
      if (trim(line).empty()) {
        continue;
      }
      if (heading_ == "endata") {
        pass_over(line);
      } else if (awaits_value_ || line.starts_with(' ') || line.starts_with('\t')) {
        read_data(line);
      } else {
        read_heading(line);
      }
    }
    line_ = 0;
    if (heading_ != "endata") {
      throw InputError(heading_.empty() ? "the file is empty"
                                        : "the file ends without ENDATA; it may be cut short");
    }
    return std::move(builder_).finish();
  }

  /// A `$` begins a comment if it stands alone, or begins a word after the second that is no name.
  std::string_view without_remarks(std::string_view line) {
    if (line.starts_with('*')) {
      if (lowercase(line).starts_with("*sense:max")) {
        builder_.note_maximising_comment();
      }
      return "";
    }
    if (form_ == MpsForm::fixed) {
      line = without_sequence_number(line);
    }
    if (line.find('$') == std::string_view::npos) {
      return line;
    }
    line = line.substr(0, line.find(" $ "));
    const std::vector<std::string_view> words = mps_words(line);
    for (std::size_t k = 2; k < words.size() && section_; ++k) {
      if (words[k].starts_with('$') && !builder_.is_in_a_name(words[k])) {
        return {line.data(), words[k].data()};
      }
    }
    return line;
  }

  /// What follows ENDATA is no part of the program, but some writers put its quadratic terms there.
  void pass_over(std::string_view line) {
    refuse_nonlinear_section(mps_words(line).front());
    if (!std::exchange(has_trailer_, true)) {
      warnings_.push_back(place() + ": the text after ENDATA is left out");
    }
  }

  static void refuse_nonlinear_section(std::string_view word) {
    if (std::ranges::count(mps_nonlinear_sections, lowercase(word)) != 0) {
      throw InputError(fmt::format("the section {} is not part of a linear program", word));
    }
  }

  void read_heading(std::string_view line) {
    const std::string_view word = mps_words(line).front();
    const std::string_view rest = trim(line.substr(word.size()));
    heading_ = lowercase(word);
    refuse_nonlinear_section(word);
    section_.reset();
    if (const auto* found = std::ranges::find(mps_data_sections, heading_);
        found != mps_data_sections.end()) {
      section_ = static_cast<MpsSection>(found - mps_data_sections.begin());
    }
    if (heading_ == "name") {
      builder_.set_name(rest);
    } else if (heading_ == "objsense" || heading_ == "objname") {
      awaits_value_ = true;
      if (!rest.empty()) {
        read_data(rest);
      }
    } else if ((!section_ && heading_ != "endata") || !rest.empty()) {
      throw InputError(quote(trim(line)) +
                       " is not an MPS section that we read; lines of data begin with a space");
    }
  }

  void read_data(std::string_view line) {
    if (std::exchange(awaits_value_, false)) {
      heading_ == "objsense" ? builder_.set_sense(trim(line)) : builder_.set_objective(trim(line));
      return;
    }
    if (!section_) {
      throw InputError("expected a section such as ROWS, at the very start of the line");
    }
    const std::optional<MpsFields> fields = form_ == MpsForm::fixed
                                                ? fixed_mps_fields(line, *section_)
                                                : free_mps_fields(line, *section_);
    if (!fields) {
      throw InputError("the line does not keep to the fields of fixed MPS, as those before it do");
    }
    ++lines_that_fit_;
    builder_.add(*section_, *fields);
  }

  const Source& source_;
  MpsForm form_;
  MpsBuilder builder_;
  std::vector<std::string> warnings_;
  std::size_t line_ = 0;  ///< Counted from 1; 0 stands for the whole file.
  std::size_t lines_that_fit_ = 0;
  std::string heading_;  ///< The last one, in lower case.
  std::optional<MpsSection> section_;
  bool has_trailer_ = false;
  bool awaits_value_ = false;  ///< Of OBJSENSE or OBJNAME.
};

}  // namespace

/// Only a name and the objective's sense and row, in up to five lines, can come before ROWS.
bool is_mps(const Source& source) {
  constexpr std::array<std::string_view, 4> openings{"name", "objsense", "objname", "rows"};
  std::string_view text = source.text();
  for (int lines = 0; lines < 6 && !text.empty();) {
    const std::string_view line = trim(without_sequence_number(take_mps_line(text)));
    if (line.empty() || line.starts_with('*')) {
      continue;
    }
    const std::string word = lowercase(line.substr(0, line.find_first_of(" \t")));
    if (++lines == 1 && std::ranges::count(openings, word) == 0) {
      return false;
    }
    if (word == "rows" && trim(line.substr(0, line.find(" $ "))).size() == word.size()) {
      return true;
    }
  }
  return false;
}

/// Nothing in a file declares its form. It is fixed if all of it reads as fixed, and otherwise
/// free. If both fail, the error to believe is that of the form which got further.
MpsFile read_either_mps_form(const Source& source, const MpsOptions& options) {
  MpsReader fixed(source, MpsForm::fixed, options);
  try {
    return fixed.read();
  } catch (const InputError& fixed_error) {
    MpsReader free(source, MpsForm::free, options);
    try {
      return free.read();
    } catch (const InputError&) {
      located(source.name(), [&] { refuse_foreign_text(source); });
      if (fixed.lines_that_fit() > free.lines_that_fit()) {
        throw InputError(fixed_error);
      }
      throw;
    }
  }
}

LinearProgram::Sense parse_sense(std::string_view name) {
  return Names<bool, 2>{"sense", {"min", "max"}}.parse(name) ? LinearProgram::Sense::maximize
                                                             : LinearProgram::Sense::minimize;
}

}  // namespace aliquot::detail

namespace aliquot {

MpsFile read_mps(const std::string& path, const MpsOptions& options) {
  return detail::read_either_mps_form(detail::Source::from_file(path, options.limits), options);
}

MpsFile parse_mps(std::string bytes, const std::string& name, const MpsOptions& options) {
  return detail::read_either_mps_form(
      detail::Source::from_bytes(name, std::move(bytes), options.limits), options);
}

}  // namespace aliquot
