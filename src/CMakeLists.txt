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
swapdiff_sources(swapdiff support document distance match alignment moves report folds locks record
                 definitions diff.cpp)
# The parts of the program share these too.
target_precompile_headers(swapdiff PRIVATE <algorithm> <array> <functional> <map> <memory> <mutex>
                          <optional> <set> <span> <string> <unordered_map> <vector>)

if(NOT SWAPDIFF_BUILD_PROGRAM)
  return()
endif()

find_package(CLI11 2 REQUIRED)
find_package(fmt REQUIRED)
find_package(nlohmann_json 3 REQUIRED)
find_library(ZLIB_STATIC_LIBRARY NAMES libz.a z REQUIRED)
find_library(MD_LIBRARY NAMES libmd.a md REQUIRED)
find_library(NCURSES_LIBRARY NAMES libncursesw.a ncursesw REQUIRED)
find_library(TINFO_LIBRARY NAMES libtinfo.a tinfow tinfo ncursesw REQUIRED)
include(cmake/embed.cmake)
include(cmake/libgit2.cmake)

# What every part of the program, and its tests, builds against.
add_library(swapdiff_system STATIC)
swapdiff_sources(swapdiff_system system)
target_include_directories(swapdiff_system PUBLIC ${CMAKE_CURRENT_SOURCE_DIR})
get_target_property(fmt_headers fmt::fmt-header-only INTERFACE_INCLUDE_DIRECTORIES)
target_include_directories(swapdiff_system SYSTEM PUBLIC ${fmt_headers})
set_source_files_properties(system/format.cpp PROPERTIES COMPILE_DEFINITIONS FMT_HEADER_ONLY)
target_link_libraries(swapdiff_system PUBLIC swapdiff ${MD_LIBRARY})

add_library(swapdiff_input STATIC)
swapdiff_sources(swapdiff_input config input)
target_link_libraries(swapdiff_input PUBLIC swapdiff_system)

add_library(swapdiff_git STATIC)
swapdiff_sources(swapdiff_git git)
target_link_libraries(swapdiff_git
  PUBLIC swapdiff_input PRIVATE swapdiff_libgit2 ${ZLIB_STATIC_LIBRARY})

add_library(swapdiff_view STATIC)
swapdiff_sources(swapdiff_view warnings wording rows render)
target_include_directories(swapdiff_view SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(swapdiff_view
  PUBLIC swapdiff_system
  PRIVATE nlohmann_json::nlohmann_json ${UTF8PROC_LIBRARY} ${ZLIB_STATIC_LIBRARY})
foreach(file page.css page.js ticks.js gaps.js addresses.js copy.js curves.js peek.js keys.js)
  swapdiff_embed(swapdiff_view ${CMAKE_CURRENT_SOURCE_DIR}/render/html/${file} ${file}.inc)
endforeach()

add_library(swapdiff_review STATIC)
swapdiff_sources(swapdiff_review review)
target_link_libraries(swapdiff_review
  PUBLIC swapdiff_view PRIVATE nlohmann_json::nlohmann_json)

add_library(swapdiff_cli STATIC)
swapdiff_sources(swapdiff_cli cli)
target_link_libraries(swapdiff_cli
  PUBLIC swapdiff_git swapdiff_review Threads::Threads
  PRIVATE CLI11::CLI11 ${NCURSES_LIBRARY} ${TINFO_LIBRARY} ${CMAKE_DL_LIBS})
# CLI11 would hold up each rebuild of its neighbours, and ncurses has macros that would reach them.
set_source_files_properties(cli/options/arguments.cpp cli/review/curses_terminal.cpp
  PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
swapdiff_embed(swapdiff_cli ${PROJECT_SOURCE_DIR}/git-hooks/pre-commit pre_commit_hook.inc)

foreach(part system input git view review cli)
  target_precompile_headers(swapdiff_${part} REUSE_FROM swapdiff)
endforeach()

add_executable(git-swapdiff main.cpp)
if(NOT SWAPDIFF_SANITIZE)
  target_sources(git-swapdiff PRIVATE large_pages.cpp)
endif()
target_link_libraries(git-swapdiff PRIVATE swapdiff_cli)
target_compile_definitions(git-swapdiff PRIVATE SWAPDIFF_VERSION="${PROJECT_VERSION}")

# Loading the shared C++ runtime takes longer than comparing two small files.
include(CheckLinkerFlag)
set(quick_start -static-libstdc++ -static-libgcc LINKER:--as-needed,--gc-sections)
check_linker_flag(CXX "${quick_start}" SWAPDIFF_CAN_LINK_RUNTIME)
if(SWAPDIFF_CAN_LINK_RUNTIME AND NOT SWAPDIFF_SANITIZE)
  target_link_options(git-swapdiff PRIVATE ${quick_start})
endif()
