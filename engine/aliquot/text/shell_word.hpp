#pragma once

#include <string>
#include <string_view>

namespace aliquot::detail {

/// As one word of a POSIX shell.
std::string shell_word(std::string_view word);

/// The same for an option's value in a message, where it must be safe for a terminal too.
std::string pasteable(std::string_view word);

}  // namespace aliquot::detail
