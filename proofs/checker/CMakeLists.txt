cmake_minimum_required(VERSION 3.18)

if(CMAKE_SOURCE_DIR STREQUAL CMAKE_CURRENT_SOURCE_DIR)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Debug, Release, RelWithDebInfo or MinSizeRel")
  project(aliquot-check VERSION 0.1.0 LANGUAGES CXX)
endif()

find_package(Boost 1.74 CONFIG REQUIRED)
find_package(nlohmann_json 3.10 REQUIRED)

file(GLOB checker_sources CONFIGURE_DEPENDS *.cpp reading/*.cpp claims/*.cpp)
list(FILTER checker_sources EXCLUDE REGEX "/main\\.cpp$")

add_library(aliquot_checker STATIC ${checker_sources})
target_compile_features(aliquot_checker PUBLIC cxx_std_20)
target_include_directories(aliquot_checker PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(aliquot_checker PUBLIC Boost::headers PRIVATE nlohmann_json::nlohmann_json)

# Boost's templates cost more than our code: one translation unit builds three times as fast.
if(NOT DEFINED CMAKE_UNITY_BUILD OR CMAKE_UNITY_BUILD)
  set_target_properties(aliquot_checker PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
endif()

# At -O3, GCC 12 sees an overlap that is not there in the std::string code that Boost inlines.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND CMAKE_CXX_COMPILER_VERSION MATCHES "^12\\.")
  target_compile_options(aliquot_checker PRIVATE -Wno-restrict)
endif()

add_executable(aliquot-check main.cpp)
target_compile_definitions(aliquot-check PRIVATE CHECKER_VERSION="${PROJECT_VERSION}")
target_link_libraries(aliquot-check PRIVATE aliquot_checker)

# Loading the C++ runtime takes longer than checking a small certificate.
if(CMAKE_CXX_COMPILER_ID STREQUAL "GNU" AND NOT ALIQUOT_SANITIZE
   AND NOT CMAKE_CXX_FLAGS MATCHES "-fsanitize")
  include(CheckLinkerFlag)
  set(static_runtime -static-libstdc++ -static-libgcc)
  check_linker_flag(CXX "${static_runtime}" CHECKER_HAS_STATIC_RUNTIME)
  if(CHECKER_HAS_STATIC_RUNTIME)
    target_link_options(aliquot-check PRIVATE ${static_runtime})
  endif()
endif()
