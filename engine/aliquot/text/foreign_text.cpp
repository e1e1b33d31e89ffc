#include "aliquot/text/foreign_text.hpp"

#include <algorithm>
#include <array>
#include <initializer_list>
#include <utility>

#include "aliquot/base/error.hpp"
#include "aliquot/base/strings.hpp"

namespace aliquot::detail {
namespace {

/// Empty if `head`, which is in lower case, shows no such format.
std::string_view foreign_format_of(std::string_view head) {
  constexpr std::string_view markup =
      "this is HTML or XML; download the raw file, or save the sheet as CSV";
  constexpr std::array<std::pair<std::string_view, std::string_view>, 9> openings{{
      {"```", "this is a Markdown code fence; remove it, and the one at the end"},
      {"<?xml", markup},
      {"<!doctype", markup},
      {"<html", markup},
      {"<table", markup},
      {"{\\rtf", "this is rich text; save it as plain text"},
      {"version https://git-lfs", "this is a Git LFS pointer; fetch the file with git lfs pull"},
      {"%%matrixmarket", "this is Matrix Market; pass scipy.io.mmread(FILE) to aliquot.Game"},
      {"%yaml", "this is YAML; write the ballots as CSV"},
  }};
  for (const auto& [opening, cause] : openings) {
    if (head.starts_with(opening)) {
      return cause;
    }
  }
  const std::string lines = '\n' + std::string(head);
  const auto begins_line = [&](std::initializer_list<std::string_view> starts) {
    return std::ranges::any_of(starts, [&](std::string_view start) {
      return lines.find('\n' + std::string(start)) != std::string::npos;
    });
  };
  if (begins_line({"profile:"}) && begins_line({"num_cand:", "committeesize:", "- [", "  - ["})) {
    return "this is abcvoting's YAML; write the profile as PrefLib's .cat, or as CSV";
  }
  if (begins_line({"maximize", "minimize", "maximise", "minimise", "max\n", "min\n"}) &&
      begins_line({"subject to", "such that", "st\n", "s.t.", " obj:"})) {
    return "this is a program in CPLEX LP format; aliquot lp reads MPS, which glpsol --lp FILE "
           "--check --wfreemps FILE.mps writes; add --sense max if it maximises";
  }
  if (begins_line({"@relation "}) && begins_line({"@attribute "})) {
    return "this is Weka's ARFF; export it as CSV";
  }
  return "";
}

}  // namespace

void refuse_foreign_text(const Source& source) {
  constexpr std::size_t head_size = 2048;
  const std::size_t first = source.text().find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) {
    return;
  }
  std::string head = lowercase(source.text().substr(first, head_size));
  std::ranges::replace(head, '\r', '\n');
  if (const std::string_view cause = foreign_format_of(head); !cause.empty()) {
    throw InputError(source.line_at(first) + ": " + std::string(cause));
  }
}

}  // namespace aliquot::detail
