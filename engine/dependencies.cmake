# Finds all that a build needs, and names all that is missing at once.

include(${CMAKE_CURRENT_LIST_DIR}/libraries.cmake)
aliquot_find_plain(archive archive.h libarchive-dev)
aliquot_find_package(nlohmann_json nlohmann-json3-dev)
aliquot_find_package(Eigen3 libeigen3-dev)
aliquot_find_package(CLI11 libcli11-dev)
aliquot_find_package(Boost libboost-dev CONFIG)

# libc++ 19 counts std::stop_token as experimental. Our headers use it, so their users need the flag.
include(CheckCXXSymbolExists)
check_cxx_symbol_exists(__cpp_lib_jthread version ALIQUOT_HAS_STOP_TOKEN)
if(NOT ALIQUOT_HAS_STOP_TOKEN AND CMAKE_CXX_COMPILER_ID MATCHES Clang)
  set(aliquot_library_flags -fexperimental-library)
endif()

if(ALIQUOT_PYTHON)
  find_package(Python 3.11 QUIET COMPONENTS Interpreter Development.Module)
  if(NOT Python_FOUND)
    list(APPEND aliquot_missing python3-dev)
  endif()
endif()

if(aliquot_missing)
  aliquot_advise()
  message(FATAL_ERROR "${aliquot_advice}")
endif()
