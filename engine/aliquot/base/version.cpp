#include "aliquot/base/version.hpp"

namespace aliquot {

std::string_view version() { return ALIQUOT_VERSION; }

}  // namespace aliquot
