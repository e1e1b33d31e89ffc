# These hold the heavy third-party headers. Compiled apart, they rarely need compiling again.
set_source_files_properties(
  aliquot/text/json_syntax.cpp aliquot/market/numerics.cpp cli/command_line.cpp cli/memory.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

file(GLOB_RECURSE library_sources CONFIGURE_DEPENDS aliquot/*.cpp)
add_library(aliquot_engine STATIC ${library_sources})
aliquot_unite_by_folder(aliquot_engine)
add_library(Aliquot::aliquot ALIAS aliquot_engine)
set_target_properties(aliquot_engine PROPERTIES OUTPUT_NAME aliquot EXPORT_NAME aliquot)
target_compile_features(aliquot_engine PUBLIC cxx_std_20)
target_compile_options(aliquot_engine PUBLIC ${aliquot_library_flags})
# A fused multiply-add rounds differently, and a guess must be the same on every processor.
target_compile_options(aliquot_engine PRIVATE -ffp-contract=off)
target_include_directories(aliquot_engine PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}>
                           INTERFACE $<BUILD_INTERFACE:${aliquot_forwarders}>)
target_compile_definitions(aliquot_engine PRIVATE ALIQUOT_VERSION="${PROJECT_VERSION}")
target_link_libraries(
  aliquot_engine
  PRIVATE Aliquot::mpfr Aliquot::gmp Aliquot::uchardet Iconv::Iconv fmt::fmt
          Aliquot::z Aliquot::expat ${CMAKE_DL_LIBS} simdjson::simdjson Threads::Threads
          $<BUILD_INTERFACE:Eigen3::Eigen>
          $<BUILD_INTERFACE:nlohmann_json::nlohmann_json>)

# libarchive and FLINT are loaded when a run needs them. But a wheel carries only what it links.
if(SKBUILD)
  target_compile_definitions(aliquot_engine PRIVATE ALIQUOT_LINK_LIBARCHIVE)
  target_link_libraries(aliquot_engine PRIVATE $<BUILD_INTERFACE:Aliquot::archive>)
else()
  target_include_directories(aliquot_engine SYSTEM PRIVATE ${ALIQUOT_archive_INCLUDE})
endif()
execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${ALIQUOT_flint_LIBRARY} OUTPUT_VARIABLE flint_headers
                ERROR_QUIET)
if(NOT SKBUILD AND flint_headers MATCHES "SONAME +([^\n]+)")
  set(flint_soname ${CMAKE_MATCH_1})
  get_filename_component(flint_folder ${ALIQUOT_flint_LIBRARY} DIRECTORY)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${ALIQUOT_flint_LIBRARY})
  set_property(GLOBAL APPEND PROPERTY aliquot_loaded_libraries ${flint_soname})
  set_property(SOURCE aliquot/exact/libflint.cpp PROPERTY COMPILE_DEFINITIONS
               ALIQUOT_FLINT_SONAME="${flint_soname}" ALIQUOT_FLINT_FOLDER="${flint_folder}")
  target_include_directories(aliquot_engine SYSTEM PRIVATE ${ALIQUOT_flint_INCLUDE})
else()
  target_link_libraries(aliquot_engine PRIVATE Aliquot::flint Aliquot::mpfr Aliquot::gmp)
endif()

file(GLOB cli_sources CONFIGURE_DEPENDS cli/*.cpp)
add_executable(aliquot ${cli_sources})
aliquot_unite_by_folder(aliquot)
target_link_libraries(aliquot PRIVATE aliquot_engine fmt::fmt CLI11::CLI11)
if(ALIQUOT_QUICK_START AND NOT SKBUILD AND NOT ALIQUOT_SANITIZE
   AND NOT CMAKE_CXX_FLAGS MATCHES -fsanitize)
  include(quick_start.cmake)
endif()
