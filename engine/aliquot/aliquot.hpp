#pragma once

// The whole public interface; see docs/library.md. Anything named `detail` is not part of it.

#include "aliquot/base/control.hpp"
#include "aliquot/base/error.hpp"
#include "aliquot/base/limits.hpp"
#include "aliquot/exact/decimal.hpp"
#include "aliquot/exact/rational.hpp"
#include "aliquot/game/game.hpp"
#include "aliquot/game/model.hpp"
#include "aliquot/game/profile.hpp"
#include "aliquot/io/certificate.hpp"
#include "aliquot/io/election.hpp"
#include "aliquot/io/game_writer.hpp"
#include "aliquot/models/solve.hpp"
#include "aliquot/version.hpp"
