# Finds the libraries that the engine links. The installed package includes this file too, since
# the engine is a static library. It leaves the Debian names of those it lacks in `aliquot_missing`.

set(aliquot_missing "")

# For libraries that may come without a CMake or pkg-config file, as FLINT 2 does.
macro(aliquot_find_plain name header package)
  find_path(ALIQUOT_${name}_INCLUDE ${header})
  find_library(ALIQUOT_${name}_LIBRARY ${name})
  if(NOT ALIQUOT_${name}_INCLUDE OR NOT ALIQUOT_${name}_LIBRARY)
    list(APPEND aliquot_missing ${package})
  elseif(NOT TARGET Aliquot::${name})
    add_library(Aliquot::${name} UNKNOWN IMPORTED)
    set_target_properties(
      Aliquot::${name} PROPERTIES IMPORTED_LOCATION ${ALIQUOT_${name}_LIBRARY}
                                  INTERFACE_INCLUDE_DIRECTORIES ${ALIQUOT_${name}_INCLUDE})
  endif()
endmacro()

macro(aliquot_find_package name package)
  find_package(${name} QUIET ${ARGN})
  if(NOT ${name}_FOUND)
    list(APPEND aliquot_missing ${package})
  endif()
endmacro()

# Words `aliquot_missing` as advice, in `aliquot_advice`.
macro(aliquot_advise)
  list(JOIN aliquot_missing " " aliquot_advice)
  string(CONCAT aliquot_advice "Some libraries are missing. On Debian or Ubuntu:\n"
                "  apt-get install ${aliquot_advice}\n"
                "Elsewhere, install the development files of the same libraries.")
endmacro()

aliquot_find_plain(flint flint/fmpz.h libflint-dev)
aliquot_find_plain(mpfr mpfr.h libmpfr-dev)
aliquot_find_plain(gmp gmp.h libgmp-dev)
aliquot_find_plain(uchardet uchardet/uchardet.h libuchardet-dev)
aliquot_find_plain(z zlib.h zlib1g-dev)
aliquot_find_plain(expat expat.h libexpat1-dev)
aliquot_find_package(Iconv libc6-dev)
aliquot_find_package(Threads libc6-dev)
aliquot_find_package(fmt libfmt-dev)
aliquot_find_package(simdjson libsimdjson-dev)
