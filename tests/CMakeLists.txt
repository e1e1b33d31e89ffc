find_package(doctest REQUIRED)

file(GLOB_RECURSE test_sources CONFIGURE_DEPENDS *_test.cpp)
file(GLOB support_sources CONFIGURE_DEPENDS support/*.cpp)
add_executable(aliquot-tests ${test_sources} ${support_sources})
aliquot_unite_by_folder(aliquot-tests)
# doctest's implementation must come before any other use of its header.
set_source_files_properties(support/main.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
target_include_directories(aliquot-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(aliquot-tests PRIVATE aliquot_engine aliquot_checker aliquot_definition
                                            doctest::doctest fmt::fmt)
target_compile_definitions(
  aliquot-tests PRIVATE ALIQUOT_PROGRAMS="${PROJECT_BINARY_DIR}"
                        ALIQUOT_SOURCES="${PROJECT_SOURCE_DIR}" DOCTEST_CONFIG_SUPER_FAST_ASSERTS)
# The time goes into the code under test; optimising the tests only slows the build.
target_compile_options(aliquot-tests PRIVATE -O0)
add_dependencies(aliquot-tests aliquot aliquot-check aliquot-reproduce)

# All that starts threads, apart, so that ThreadSanitizer needs no build of the programs.
file(GLOB thread_sources CONFIGURE_DEPENDS threads/*_test.cpp)
add_executable(aliquot-thread-tests EXCLUDE_FROM_ALL ${thread_sources} support/main.cpp)
target_include_directories(aliquot-thread-tests PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(aliquot-thread-tests PRIVATE aliquot_engine doctest::doctest)

# One CTest test for each folder.
list(TRANSFORM test_sources REPLACE "^.*/([^/]+)/[^/]+$" "\\1" OUTPUT_VARIABLE folders)
list(REMOVE_DUPLICATES folders)
foreach(folder IN LISTS folders)
  add_test(NAME ${folder} COMMAND aliquot-tests --source-file=*/tests/${folder}/*
                                  --test-suite-exclude=data)
  set_tests_properties(${folder} PROPERTIES FAIL_REGULAR_EXPRESSION "assertions: +0 ")
endforeach()

add_test(NAME real-data COMMAND aliquot-tests --test-suite=data)
set_tests_properties(real-data PROPERTIES SKIP_REGULAR_EXPRESSION "ALIQUOT_DATA is not set")

if(ALIQUOT_PYTHON)
  set(pytest ${Python_EXECUTABLE} -m pytest ${CMAKE_CURRENT_SOURCE_DIR}/python)
  # Sweeps start a process for each task, and wait for clusters to fail.
  set(sweeps "test_sweep.py or test_dask.py")
  add_test(NAME python COMMAND ${pytest} -m "not data" -k "not (${sweeps})")
  add_test(NAME python-sweeps COMMAND ${pytest} -m "not data" -k "${sweeps}")
  add_test(NAME python-data COMMAND ${pytest} -m data)
  set_property(TEST python python-sweeps python-data
               PROPERTY ENVIRONMENT PYTHONPATH=${PROJECT_BINARY_DIR}/python
                                    ALIQUOT_PROGRAMS=${PROJECT_BINARY_DIR})
  set_tests_properties(python-data PROPERTIES SKIP_REGULAR_EXPRESSION "ALIQUOT_DATA is not set")
endif()
