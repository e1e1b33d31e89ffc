# Makes the program `aliquot` start quickly. Each shared library costs a tenth of a millisecond, and
# the shared C++ runtime a whole one, as does any library that needs it. So their code goes into the
# program where the system has it in that form. Any library that is still needed stays linked.
#
# GMP stays shared: FLINT must see the same one, with the same handler for a lack of memory.

include(CheckCXXSourceCompiles)
set(static_runtime -static-libstdc++ -static-libgcc
                   LINKER:--as-needed,--gc-sections,--exclude-libs,ALL)

# Whether a program links against an archive, which may not have been compiled for that. `symbol`
# is one of the archive's.
function(aliquot_links result symbol)
  set(CMAKE_REQUIRED_QUIET ON)
  set(CMAKE_REQUIRED_FLAGS -fPIE)
  set(CMAKE_REQUIRED_LINK_OPTIONS ${static_runtime})
  set(CMAKE_REQUIRED_LIBRARIES ${ARGN})
  check_cxx_source_compiles("extern \"C\" void ${symbol}(); int main() { ${symbol}(); }" ${result})
endfunction()

check_cxx_symbol_exists(__GLIBCXX__ version ALIQUOT_HAS_LIBSTDCXX)
aliquot_links(ALIQUOT_LINKS_RUNTIME __cxa_rethrow)
if(NOT ALIQUOT_HAS_LIBSTDCXX OR NOT ALIQUOT_LINKS_RUNTIME)
  return()
endif()
target_link_options(aliquot PRIVATE ${static_runtime})

# An archive comes after the engine and before the shared library, which is then left out.
function(aliquot_prefer_archive name symbol)
  get_filename_component(folder ${ALIQUOT_${name}_LIBRARY} DIRECTORY)
  aliquot_links(ALIQUOT_LINKS_${name} ${symbol} ${folder}/lib${name}.a Aliquot::gmp)
  if(ALIQUOT_LINKS_${name})
    target_link_libraries(aliquot PRIVATE ${folder}/lib${name}.a)
  endif()
endfunction()

aliquot_prefer_archive(mpfr mpfr_log)
aliquot_prefer_archive(uchardet uchardet_new)
aliquot_prefer_archive(z inflate)
aliquot_prefer_archive(expat XML_ParserCreate)

target_sources(aliquot PRIVATE cli/linking/fmt.cpp)

get_target_property(simdjson_type simdjson::simdjson TYPE)
if(simdjson_type STREQUAL SHARED_LIBRARY AND simdjson_VERSION_MAJOR EQUAL 3)
  set(kernel _ZN8simdjson25get_active_implementationEv)
  set(messages _ZN8simdjson8internal11error_codesE)
  set(soname $<TARGET_SONAME_FILE_NAME:simdjson::simdjson>)
  target_sources(aliquot PRIVATE cli/linking/simdjson.cpp)
  set_property(
    SOURCE cli/linking/simdjson.cpp
    PROPERTY COMPILE_DEFINITIONS ALIQUOT_KERNEL="${kernel}" ALIQUOT_MESSAGES="${messages}"
             ALIQUOT_SONAME="${soname}")
  target_link_libraries(aliquot PRIVATE simdjson::simdjson)
  target_link_options(aliquot PRIVATE LINKER:--wrap=${kernel},--wrap=${messages})
  set_property(GLOBAL APPEND PROPERTY aliquot_loaded_libraries ${soname})
endif()
