#pragma once

#include "aliquot/base/control.hpp"
#include "aliquot/game/profile.hpp"

namespace aliquot {

struct Equilibrium {
  Distribution distribution;
  Profile profile;
  Work work{};
};

}  // namespace aliquot
