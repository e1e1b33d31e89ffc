# Headers that were released under these paths have moved. Programs that include them keep building,
# through forwarders that are written to `aliquot_forwarders` and installed with the other headers.

set(aliquot_forwarders ${PROJECT_BINARY_DIR}/forwarders)
foreach(
  header IN
  ITEMS game/families
        io/certificate
        io/election
        io/game_writer
        io/level_set_certificate
        io/lp_certificate
        io/mps
        io/proposals
        models/decompose
        models/enumerate
        models/verify
        version)
  file(CONFIGURE OUTPUT ${aliquot_forwarders}/aliquot/${header}.hpp
       CONTENT "#pragma once\n\n#include \"aliquot/aliquot.hpp\"\n")
endforeach()
