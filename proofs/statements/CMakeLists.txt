# The slow twin of the solvers, which the tests use too.
file(GLOB definition_sources CONFIGURE_DEPENDS definition/*.cpp)
add_library(aliquot_definition STATIC ${definition_sources})
aliquot_unite_by_folder(aliquot_definition)
target_include_directories(aliquot_definition PUBLIC ${CMAKE_CURRENT_SOURCE_DIR}/..)
target_link_libraries(aliquot_definition PUBLIC aliquot_engine)

file(GLOB statement_sources CONFIGURE_DEPENDS *.cpp harness/*.cpp)
add_executable(aliquot-reproduce ${statement_sources})
aliquot_unite_by_folder(aliquot-reproduce)
target_link_libraries(aliquot-reproduce PRIVATE aliquot_definition aliquot_engine fmt::fmt)
add_dependencies(aliquot-reproduce aliquot-check)
