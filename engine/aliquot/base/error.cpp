#include "aliquot/base/error.hpp"

#include <stdexcept>

namespace aliquot::detail {

void invariant_broken(const char* invariant) {
  throw std::logic_error(std::string("it should hold that ") + invariant);
}

}  // namespace aliquot::detail
