cmake_minimum_required(VERSION 3.22)
project(
  Aliquot
  VERSION 0.1.0
  DESCRIPTION "Exact Nash equilibria of budget-aggregation games, with checkable certificates"
  LANGUAGES CXX)

option(ALIQUOT_TESTS "Build the tests" ${PROJECT_IS_TOP_LEVEL})
option(ALIQUOT_PYTHON "Build the Python package" OFF)
option(ALIQUOT_QUICK_START "Link small libraries into the program aliquot" ${PROJECT_IS_TOP_LEVEL})
option(ALIQUOT_WERROR "Treat warnings as errors" OFF)
option(ALIQUOT_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)

if(PROJECT_IS_TOP_LEVEL AND NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "The kind of build" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})

# The same static libraries go into the programs and into Python's extension. Hidden symbols cannot
# be interposed, so the compiler inlines and calls them as it would for a program alone.
set(CMAKE_POSITION_INDEPENDENT_CODE ON)
set(CMAKE_CXX_VISIBILITY_PRESET hidden)
set(CMAKE_VISIBILITY_INLINES_HIDDEN ON)

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion)
if(CMAKE_CXX_COMPILER_ID STREQUAL GNU AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
  add_compile_options(-Wno-restrict) # GCC 12 misreads std::string's own code.
endif()
if(ALIQUOT_WERROR)
  add_compile_options(-Werror)
endif()
if(ALIQUOT_SANITIZE)
  add_compile_options(-fsanitize=address,undefined -fno-sanitize-recover=all)
  add_compile_definitions(_GLIBCXX_ASSERTIONS ALIQUOT_SANITIZED)
  add_link_options(-fsanitize=address,undefined)
endif()

# Most of the compiler's time goes into the standard headers, so `make` turns on CMake's unity
# builds. With a unit for each folder, only sources of one folder need distinct private names.
function(aliquot_unite_by_folder target)
  get_target_property(sources ${target} SOURCES)
  foreach(source IN LISTS sources)
    get_filename_component(folder ${source} DIRECTORY)
    get_filename_component(folder ${folder} NAME)
    set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${folder})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
endfunction()

include(engine/dependencies.cmake)
include(engine/forwarders.cmake)
add_subdirectory(engine)
add_subdirectory(proofs/checker)
add_subdirectory(proofs/statements)
if(ALIQUOT_PYTHON)
  add_subdirectory(engine/python)
endif()
if(PROJECT_IS_TOP_LEVEL AND NOT SKBUILD)
  include(engine/packaging.cmake)
endif()
if(ALIQUOT_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
