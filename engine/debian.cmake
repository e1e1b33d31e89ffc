# Run by CPack. It declares the packages of `loaded_libraries`, which the program loads only when a
# run needs them, and which dpkg-shlibdeps therefore does not see.

if(CPACK_GENERATOR STREQUAL DEB)
  foreach(soname IN LISTS loaded_libraries)
    execute_process(COMMAND dpkg-query --search */${soname} OUTPUT_VARIABLE owner
                    COMMAND_ERROR_IS_FATAL ANY)
    string(REGEX MATCH "^[^:,]+" package "${owner}")
    string(APPEND CPACK_DEBIAN_PACKAGE_DEPENDS ", ${package}")
  endforeach()
endif()
