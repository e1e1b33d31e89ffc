#pragma once

#include <iosfwd>
#include <string>
#include <vector>

#include "aliquot/base/control.hpp"
#include "aliquot/money/outcome.hpp"

namespace aliquot::detail {

struct ReportOptions {
  // The page shows the commands that check its result. These fill them in.
  std::string path{};  ///< Of the input, if it has one. Only its last part is shown.
  std::vector<std::string> reading_words{};  ///< Such as "--values", "cost".
  std::vector<std::string> solving_words{};  ///< Such as "--order", "b,a".

  // For the audit, and for solving the other models.
  bool guess = true;
  Control control{};

  std::string file_name() const { return path.substr(path.find_last_of('/') + 1); }
};

/// Writes the page of docs/report.md: one HTML file that runs and loads nothing. Its size is
/// bounded whatever the election, and the same arguments give the same bytes.
void write_report(std::ostream& stream, const Outcome& outcome, const ReportOptions& options = {});

}  // namespace aliquot::detail
