find_package(Threads REQUIRED)
find_path(XXHASH_INCLUDE_DIR xxhash.h REQUIRED)
find_path(UTF8PROC_INCLUDE_DIR utf8proc.h REQUIRED)
# Every shared library adds to the start-up of a program that often runs for one millisecond.
find_library(UTF8PROC_LIBRARY NAMES libutf8proc.a utf8proc REQUIRED)

# The library knows nothing of git or terminals.
add_library(swapdiff STATIC)
add_library(swapdiff::swapdiff ALIAS swapdiff)
target_compile_features(swapdiff PUBLIC cxx_std_20)
target_include_directories(swapdiff
  PUBLIC $<BUILD_INTERFACE:${PROJECT_SOURCE_DIR}/include>
         $<INSTALL_INTERFACE:${CMAKE_INSTALL_INCLUDEDIR}>
  PRIVATE ${CMAKE_CURRENT_SOURCE_DIR})
target_include_directories(swapdiff SYSTEM PRIVATE ${XXHASH_INCLUDE_DIR} ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(swapdiff
  PRIVATE Threads::Threads $<BUILD_INTERFACE:${UTF8PROC_LIBRARY}> $<INSTALL_INTERFACE:utf8proc>)
add_subdirectory(support)
add_subdirectory(text)
add_subdirectory(distance)
add_subdirectory(align)
add_subdirectory(in_place)
add_subdirectory(moves)
add_subdirectory(reading)
add_subdirectory(report)
swapdiff_unify(swapdiff)

if(SWAPDIFF_BUILD_PROGRAM)
  find_package(fmt REQUIRED)
  include(cmake/embed.cmake)
  add_library(swapdiff_format STATIC support/format.cpp)
  target_include_directories(swapdiff_format PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
  get_target_property(fmt_headers fmt::fmt-header-only INTERFACE_INCLUDE_DIRECTORIES)
  target_include_directories(swapdiff_format SYSTEM PUBLIC ${fmt_headers})
  target_link_libraries(swapdiff_format PRIVATE fmt::fmt-header-only)
  # What every part of the program, and its tests, builds against.
  add_library(swapdiff_internal INTERFACE)
  target_include_directories(swapdiff_internal INTERFACE ${CMAKE_CURRENT_SOURCE_DIR})
  target_link_libraries(swapdiff_internal INTERFACE swapdiff swapdiff_format)
  add_subdirectory(source)
  add_subdirectory(git)
  add_subdirectory(view)
  add_subdirectory(cli)
  foreach(part source git view cli)
    swapdiff_unify(swapdiff_${part})
  endforeach()
endif()
