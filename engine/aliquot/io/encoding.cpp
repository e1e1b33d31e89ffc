#include "aliquot/io/encoding.hpp"

#include <simdjson.h>

namespace aliquot::detail {

bool is_utf8(std::string_view bytes) { return simdjson::validate_utf8(bytes.data(), bytes.size()); }

}  // namespace aliquot::detail
