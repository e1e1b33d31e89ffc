#pragma once

#include <array>
#include <string>
#include <string_view>

#include "cli/command.hpp"

namespace aliquot::cli {

struct OutputOption {
  const char* name;
  std::string_view mark;  ///< What the first lines of such a file hold.
  std::string_view ending;
};

inline constexpr std::array input_file_options{"INPUT", "--weights-file", "--profile",
                                               "--distribution", "--point"};
inline constexpr std::array output_file_options{
    OutputOption{"--certificate", "\"aliquot-certificate\"", ".json"},
    OutputOption{"--advice", "ballot,voter,part,count,", ".csv"},
    OutputOption{"--report", "<!DOCTYPE html>", ".html"}};
inline constexpr const char* rounds_option = "--round-certificates";

bool is_standard_output(const std::string& path);

/// Throws InputError if a file that the call writes would destroy one that it reads, or another
/// that it writes. Standard output and standard error count, wherever they have been sent.
void require_no_collision(const Arguments& arguments);

}  // namespace aliquot::cli
