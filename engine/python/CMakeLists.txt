execute_process(COMMAND ${Python_EXECUTABLE} -m nanobind --cmake_dir
                OUTPUT_VARIABLE nanobind_ROOT OUTPUT_STRIP_TRAILING_WHITESPACE)
find_package(nanobind CONFIG REQUIRED)

file(GLOB binding_sources CONFIGURE_DEPENDS binding/*.cpp)
nanobind_add_module(aliquot_python NB_STATIC NB_SUPPRESS_WARNINGS ${binding_sources})
target_link_libraries(aliquot_python PRIVATE aliquot_engine aliquot_checker)

# nanobind's own sources are not ours to lint. Its templates cost more than our code, so each of the
# two targets is one translation unit or few.
target_compile_options(nanobind-static PRIVATE -w)
set_target_properties(nanobind-static PROPERTIES EXPORT_COMPILE_COMMANDS OFF)
set_target_properties(aliquot_python PROPERTIES OUTPUT_NAME _core UNITY_BUILD ON
                                                UNITY_BUILD_BATCH_SIZE 0)

if(SKBUILD)
  install(TARGETS aliquot_python DESTINATION aliquot COMPONENT wheel)
  install(TARGETS aliquot aliquot-check DESTINATION ${SKBUILD_SCRIPTS_DIR} COMPONENT wheel)
  return()
endif()

# Outside pip, python/ in the build folder can be imported: the extension, and links to the sources.
set(package ${PROJECT_BINARY_DIR}/python/aliquot)
set_target_properties(aliquot_python PROPERTIES LIBRARY_OUTPUT_DIRECTORY ${package})
file(MAKE_DIRECTORY ${package})
file(GLOB entries CONFIGURE_DEPENDS aliquot/*.py aliquot/*.pyi aliquot/py.typed aliquot/_sweep)
foreach(entry IN LISTS entries)
  get_filename_component(name ${entry} NAME)
  file(CREATE_LINK ${entry} ${package}/${name} SYMBOLIC)
endforeach()
