# What `cmake --install` installs, and the Debian package that CPack makes of it.

include(GNUInstallDirs)
include(CMakePackageConfigHelpers)

# Installs a header, and every one of ours that it includes.
function(aliquot_install_header header)
  get_property(installed GLOBAL PROPERTY aliquot_installed_headers)
  if(header IN_LIST installed)
    return()
  endif()
  set_property(GLOBAL APPEND PROPERTY aliquot_installed_headers ${header})
  set(path ${PROJECT_SOURCE_DIR}/engine/${header})
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${path})
  get_filename_component(folder ${header} DIRECTORY)
  install(FILES ${path} DESTINATION ${CMAKE_INSTALL_INCLUDEDIR}/${folder})

  file(STRINGS ${path} includes REGEX "^#include \"aliquot/")
  list(TRANSFORM includes REPLACE "^#include \"([^\"]+)\".*" "\\1")
  foreach(included IN LISTS includes)
    aliquot_install_header(${included})
  endforeach()
endfunction()

aliquot_install_header(aliquot/aliquot.hpp)
install(DIRECTORY ${aliquot_forwarders}/ DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(TARGETS aliquot aliquot-check)
install(TARGETS aliquot_engine EXPORT AliquotTargets
        INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(FILES README.md DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/aliquot)
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DATAROOTDIR}/doc/aliquot)

set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Aliquot)
# The public interface only grows, so any later release serves.
write_basic_package_version_file(AliquotConfigVersion.cmake COMPATIBILITY AnyNewerVersion)
install(EXPORT AliquotTargets NAMESPACE Aliquot:: DESTINATION ${package_folder})
install(FILES engine/AliquotConfig.cmake engine/libraries.cmake
              ${PROJECT_BINARY_DIR}/AliquotConfigVersion.cmake DESTINATION ${package_folder})

set(CPACK_GENERATOR DEB)
set(CPACK_PACKAGE_NAME aliquot)
set(CPACK_PACKAGE_CONTACT "The Aliquot project")
set(CPACK_PACKAGE_DESCRIPTION
    "The solver aliquot, the independent checker aliquot-check, and the C++ library.")
set(CPACK_STRIP_FILES ON)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION math)
# dpkg-shlibdeps declares what the programs link, and debian.cmake what they load later. The
# suggestions are for linking the library.
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
set(CPACK_DEBIAN_PACKAGE_DEPENDS "libarchive13 | libarchive13t64")
set(CPACK_DEBIAN_PACKAGE_SUGGESTS
    "libflint-dev, libgmp-dev, libmpfr-dev, libuchardet-dev, libfmt-dev, libsimdjson-dev, \
zlib1g-dev, libexpat1-dev")
get_property(loaded GLOBAL PROPERTY aliquot_loaded_libraries)
file(GENERATE OUTPUT ${PROJECT_BINARY_DIR}/loaded_libraries.cmake CONTENT
     "set(loaded_libraries ${loaded})\ninclude(\"${CMAKE_CURRENT_LIST_DIR}/debian.cmake\")\n")
set(CPACK_PROJECT_CONFIG_FILE ${PROJECT_BINARY_DIR}/loaded_libraries.cmake)
include(CPack)
