# Read by find_package(Aliquot). It defines the target Aliquot::aliquot.

include(${CMAKE_CURRENT_LIST_DIR}/libraries.cmake)
if(aliquot_missing)
  aliquot_advise()
  set(Aliquot_FOUND FALSE)
  set(Aliquot_NOT_FOUND_MESSAGE "${aliquot_advice}")
  return()
endif()

include(${CMAKE_CURRENT_LIST_DIR}/AliquotTargets.cmake)
