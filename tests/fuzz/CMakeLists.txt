# The libFuzzer targets: a project of its own, as it needs Clang. tests/fuzz/run builds and runs one.
cmake_minimum_required(VERSION 3.22)
project(AliquotFuzzers LANGUAGES CXX)

if(NOT CMAKE_CXX_COMPILER_ID MATCHES Clang)
  message(FATAL_ERROR "libFuzzer needs Clang: configure with -DCMAKE_CXX_COMPILER=clang++")
endif()

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_UNITY_BUILD ON)
add_compile_options(-O1 -gline-tables-only -fsanitize=fuzzer-no-link,address,undefined
                    -fno-sanitize-recover=all)
add_compile_definitions(_GLIBCXX_ASSERTIONS)
add_subdirectory(../.. aliquot EXCLUDE_FROM_ALL)

# NAME_fuzzer.cpp makes the program fuzz-NAME.
file(GLOB fuzzers CONFIGURE_DEPENDS *_fuzzer.cpp)
foreach(source IN LISTS fuzzers)
  string(REGEX REPLACE "^.*/(.+)_fuzzer\\.cpp$" "\\1" name ${source})
  add_executable(fuzz-${name} ${source})
  target_include_directories(fuzz-${name} PRIVATE ..)
  target_link_options(fuzz-${name} PRIVATE -fsanitize=fuzzer,address,undefined)
  if(name STREQUAL checker)
    target_link_libraries(fuzz-${name} PRIVATE aliquot_checker)
  else()
    target_link_libraries(fuzz-${name} PRIVATE aliquot_engine)
  endif()
endforeach()
