# What `cmake --install` installs, and how `cpack` makes a Debian package of it.

include(CMakePackageConfigHelpers)
set(config_directory ${CMAKE_INSTALL_LIBDIR}/cmake/swapdiff)
write_basic_package_version_file(swapdiff-config-version.cmake COMPATIBILITY SameMajorVersion)
install(TARGETS swapdiff EXPORT swapdiff-targets)
install(DIRECTORY ${PROJECT_SOURCE_DIR}/include/swapdiff TYPE INCLUDE)
install(EXPORT swapdiff-targets NAMESPACE swapdiff:: DESTINATION ${config_directory})
install(FILES ${CMAKE_CURRENT_LIST_DIR}/swapdiff-config.cmake
              ${PROJECT_BINARY_DIR}/swapdiff-config-version.cmake
        DESTINATION ${config_directory})
install(FILES ${PROJECT_SOURCE_DIR}/LICENSE TYPE DOC RENAME copyright)

if(NOT SWAPDIFF_BUILD_PROGRAM)
  return()
endif()

install(TARGETS git-swapdiff)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/git-swapdiff.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
install(FILES ${CMAKE_CURRENT_LIST_DIR}/completion.bash RENAME git-swapdiff
        DESTINATION ${CMAKE_INSTALL_DATADIR}/bash-completion/completions)
# Debian's zsh reads site-functions under /usr/local, but another directory under /usr.
install(CODE "set(data_directory [[${CMAKE_INSTALL_DATADIR}]])")
install(CODE "set(zsh_completion [[${CMAKE_CURRENT_LIST_DIR}/completion.zsh]])")
install(CODE [[
  set(functions site-functions)
  if(CMAKE_INSTALL_PREFIX MATCHES "/usr$" AND EXISTS /etc/debian_version)
    set(functions vendor-completions)
  endif()
  cmake_path(ABSOLUTE_PATH data_directory BASE_DIRECTORY "${CMAKE_INSTALL_PREFIX}")
  file(INSTALL "${zsh_completion}" RENAME _git-swapdiff
       DESTINATION "${data_directory}/zsh/${functions}")
]])

# Where libgit2 is loaded at run time, the dependency on it cannot be read from the program.
string(REPLACE ".so." "-" libgit2_package "${SWAPDIFF_LIBGIT2_SONAME}")
set(CPACK_GENERATOR DEB)
set(CPACK_STRIP_FILES ON)
set(CPACK_PACKAGE_CONTACT "The swapdiff authors")
set(CPACK_RESOURCE_FILE_LICENSE ${PROJECT_SOURCE_DIR}/LICENSE)
set(CPACK_DEBIAN_FILE_NAME DEB-DEFAULT)
set(CPACK_DEBIAN_PACKAGE_SECTION vcs)
set(CPACK_DEBIAN_PACKAGE_SHLIBDEPS ON)
string(JOIN ", " CPACK_DEBIAN_PACKAGE_DEPENDS git ${libgit2_package})
set(CPACK_DEBIAN_PACKAGE_SUGGESTS "less, libutf8proc-dev")
set(CPACK_DEBIAN_PACKAGE_DESCRIPTION
    "Provides `git swapdiff`, a difftool, a pre-commit summary and a C++ library.")
include(CPack)
