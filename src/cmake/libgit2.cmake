# The target swapdiff_libgit2. A shared libgit2 is loaded only when a repository is opened, by the
# name that linking to it would record. One without such a name is linked in the ordinary way.
option(SWAPDIFF_LINK_LIBGIT2 "Link libgit2 even if it could be loaded on demand" OFF)
find_package(PkgConfig REQUIRED)
pkg_check_modules(LIBGIT2 REQUIRED libgit2>=1.1 libgit2<2)

list(GET LIBGIT2_LINK_LIBRARIES 0 libgit2_file)
execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${libgit2_file} OUTPUT_VARIABLE libgit2_headers ERROR_QUIET)

add_library(swapdiff_libgit2 INTERFACE)
target_include_directories(swapdiff_libgit2 SYSTEM INTERFACE ${LIBGIT2_INCLUDE_DIRS})
unset(SWAPDIFF_LIBGIT2_SONAME CACHE)
if(NOT libgit2_headers MATCHES "SONAME +([^\n]+)")
  target_link_libraries(swapdiff_libgit2 INTERFACE ${LIBGIT2_STATIC_LDFLAGS})
elseif(SWAPDIFF_LINK_LIBGIT2)
  target_link_libraries(swapdiff_libgit2 INTERFACE ${LIBGIT2_LINK_LIBRARIES})
else()
  set(SWAPDIFF_LIBGIT2_SONAME ${CMAKE_MATCH_1} CACHE INTERNAL "The libgit2 to load at run time")
  target_link_libraries(swapdiff_libgit2 INTERFACE ${CMAKE_DL_LIBS})
  target_compile_definitions(swapdiff_libgit2
    INTERFACE SWAPDIFF_LIBGIT2_SONAME="${SWAPDIFF_LIBGIT2_SONAME}")
endif()
