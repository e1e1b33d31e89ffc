#include "aliquot/programs/mps_fields.hpp"

#include <string>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

constexpr std::string_view mps_marker = "'MARKER'";

bool bound_needs_number(std::string_view type) {
  const std::string lower = lowercase(type);
  return lower != "fr" && lower != "mi" && lower != "pl" && lower != "bv";
}

bool suits_section(const MpsFields& fields, MpsSection section) {
  const bool has_second = !fields.second_name.empty() || !fields.second_number.empty();
  if (section == MpsSection::rows) {
    return !fields.type.empty() && !fields.owner.empty() && fields.name.empty() &&
           fields.number.empty() && !has_second;
  }
  if (section == MpsSection::bounds) {
    return !fields.type.empty() && !fields.name.empty() && !has_second &&
           !(fields.number.empty() && bound_needs_number(fields.type));
  }
  return fields.type.empty() && !fields.name.empty() && !fields.number.empty() &&
         fields.second_name.empty() == fields.second_number.empty();
}

const char* expected_layout(MpsSection section) {
  switch (section) {
    case MpsSection::rows:
      return "a type and a row";
    case MpsSection::columns:
      return "a column, then one or two pairs of a row and a number";
    case MpsSection::bounds:
      return "a type, an optional set, a column and, unless the type is FR, MI or PL, a number";
    default:
      return "an optional set, then one or two pairs of a row and a number";
  }
}

}  // namespace

std::vector<std::string_view> mps_words(std::string_view line) {
  std::vector<std::string_view> words;
  for (line = trim(line); !line.empty(); line = trim(line.substr(words.back().size()))) {
    words.push_back(line.substr(0, line.find_first_of(" \t")));
  }
  return words;
}

std::optional<MpsFields> fixed_mps_fields(std::string_view line, MpsSection section) {
  if (line.find('\t') != std::string_view::npos) {
    return std::nullopt;
  }
  const auto take = [&](std::size_t width) {
    std::string_view taken = line.substr(0, width);
    line.remove_prefix(taken.size());
    // Padding is mostly plain spaces, and trim() is quick where it finds nothing to do.
    while (taken.ends_with(' ')) {
      taken.remove_suffix(1);
    }
    while (taken.starts_with(' ')) {
      taken.remove_prefix(1);
    }
    return trim(taken);
  };
  bool gaps_are_blank = true;
  const auto field = [&](std::size_t gap, std::size_t width) {
    gaps_are_blank = take(gap).empty() && gaps_are_blank;
    return take(width);
  };
  MpsFields fields{field(1, 2), field(1, 8), field(2, 8), field(2, 12), field(3, 8), field(2, 12)};
  if (fields.name == mps_marker && fields.number.empty()) {
    std::swap(fields.number, fields.second_name);
  } else if (fields.name.empty() && fields.number == mps_marker) {
    fields = {fields.type, fields.owner, mps_marker, fields.second_number, fields.second_name, {}};
  }
  if (!gaps_are_blank || !trim(line).empty() || !suits_section(fields, section)) {
    return std::nullopt;
  }
  return fields;
}

MpsFields free_mps_fields(std::string_view line, MpsSection section) {
  std::vector<std::string_view> words = mps_words(line);
  if (section == MpsSection::bounds) {
    if (words.size() == (bound_needs_number(words.front()) ? 3U : 2U)) {
      words.emplace(words.begin() + 1);
    }
  } else if (section != MpsSection::rows) {
    const bool lacks_set = section != MpsSection::columns && words.size() % 2 == 0;
    words.insert(words.begin(), lacks_set ? 2 : 1, {});
  }
  const bool too_many = words.size() > 6;
  words.resize(6);
  const MpsFields fields{words[0], words[1], words[2], words[3], words[4], words[5]};
  if (too_many || !suits_section(fields, section)) {
    throw InputError(std::string("expected ") + expected_layout(section) + ", but found " +
                     quote(trim(line)));
  }
  return fields;
}

}  // namespace aliquot::detail
