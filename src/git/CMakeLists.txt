find_path(LIBGIT2_INCLUDE_DIR git2.h REQUIRED)
find_library(LIBGIT2_LIBRARY git2 REQUIRED)
find_library(ZLIB_STATIC_LIBRARY NAMES libz.a z REQUIRED)

# libgit2 is loaded when a repository is opened, by the name that linking to it would record.
execute_process(COMMAND ${CMAKE_OBJDUMP} -p ${LIBGIT2_LIBRARY} OUTPUT_VARIABLE libgit2_headers)
if(NOT libgit2_headers MATCHES "SONAME +([^\n]+)")
  message(FATAL_ERROR "${LIBGIT2_LIBRARY} is not a shared library with a soname")
endif()
set(SWAPDIFF_LIBGIT2_SONAME ${CMAKE_MATCH_1} CACHE INTERNAL "The libgit2 to load at run time")

add_library(swapdiff_git STATIC
  attribute_file.cpp
  attributes.cpp
  cat_file.cpp
  commit_reader.cpp
  comparison.cpp
  diff_driver.cpp
  direct_staging.cpp
  git_conversion.cpp
  glob.cpp
  history.cpp
  index_file.cpp
  layout.cpp
  libgit2_api.cpp
  libgit2_backend.cpp
  libgit2_database.cpp
  listing_rules.cpp
  loose_object.cpp
  object.cpp
  object_store.cpp
  pair_reader.cpp
  pathspec.cpp
  plumbing_backend.cpp
  plumbing_staging.cpp
  raw_diff.cpp
  repository.cpp
  revisions.cpp
  run_git.cpp
  tree.cpp
  work_tree_probe.cpp
  work_tree_reader.cpp
  workspace.cpp)
target_include_directories(swapdiff_git SYSTEM PRIVATE ${LIBGIT2_INCLUDE_DIR})
target_link_libraries(swapdiff_git PUBLIC swapdiff_source PRIVATE ${CMAKE_DL_LIBS} ${ZLIB_STATIC_LIBRARY})
set_source_files_properties(libgit2_api.cpp PROPERTIES
  COMPILE_DEFINITIONS SWAPDIFF_LIBGIT2_SONAME="${SWAPDIFF_LIBGIT2_SONAME}")

# See libgit2_api.cpp. Without these, opening a repository is only slower.
include(CheckLinkerFlag)
set(export_stand_ins
  LINKER:--export-dynamic-symbol=libssh2_init,--export-dynamic-symbol=mbedtls_x509_crt_parse_file)
check_linker_flag(CXX ${export_stand_ins} SWAPDIFF_CAN_EXPORT_SYMBOLS)
if(SWAPDIFF_CAN_EXPORT_SYMBOLS)
  target_link_options(swapdiff_git INTERFACE ${export_stand_ins})
endif()
