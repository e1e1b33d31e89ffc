# Finds the engine's libraries, and names all that are missing at once.

set(missing_packages "")

# For libraries that may come without a CMake or pkg-config file, as FLINT 2 does.
macro(aliquot_find_plain name header package)
  find_path(ALIQUOT_${name}_INCLUDE ${header})
  find_library(ALIQUOT_${name}_LIBRARY ${name})
  if(NOT ALIQUOT_${name}_INCLUDE OR NOT ALIQUOT_${name}_LIBRARY)
    list(APPEND missing_packages ${package})
  elseif(NOT TARGET Aliquot::${name})
    add_library(Aliquot::${name} UNKNOWN IMPORTED)
    set_target_properties(
      Aliquot::${name} PROPERTIES IMPORTED_LOCATION ${ALIQUOT_${name}_LIBRARY}
                                  INTERFACE_INCLUDE_DIRECTORIES ${ALIQUOT_${name}_INCLUDE})
  endif()
endmacro()

macro(aliquot_find_package name package)
  find_package(${name} QUIET)
  if(NOT ${name}_FOUND)
    list(APPEND missing_packages ${package})
  endif()
endmacro()

aliquot_find_plain(flint flint/fmpz.h libflint-dev)
aliquot_find_plain(mpfr mpfr.h libmpfr-dev)
aliquot_find_plain(gmp gmp.h libgmp-dev)
aliquot_find_plain(uchardet uchardet/uchardet.h libuchardet-dev)
aliquot_find_package(Iconv libc6-dev)
aliquot_find_package(fmt libfmt-dev)
aliquot_find_package(simdjson libsimdjson-dev)
aliquot_find_package(nlohmann_json nlohmann-json3-dev)
aliquot_find_package(Eigen3 libeigen3-dev)
aliquot_find_package(CLI11 libcli11-dev)
aliquot_find_package(Boost libboost-dev)

if(missing_packages)
  list(JOIN missing_packages " " missing_packages)
  message(FATAL_ERROR "Some libraries are missing. On Debian or Ubuntu:\n"
                      "  apt-get install ${missing_packages}\n"
                      "Elsewhere, install the development files of the same libraries.")
endif()
