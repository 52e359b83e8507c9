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
  comparison.cpp
  layout.cpp
  repository.cpp
  revisions.cpp
  run_git.cpp
  workspace.cpp
  backend/cat_file.cpp
  backend/libgit2_api.cpp
  backend/libgit2_backend.cpp
  backend/libgit2_database.cpp
  backend/loose_object.cpp
  backend/plumbing_backend.cpp
  content/diff_driver.cpp
  content/git_conversion.cpp
  content/listing_rules.cpp
  content/pair_reader.cpp
  content/work_tree_reader.cpp
  objects/commit_reader.cpp
  objects/history.cpp
  objects/object.cpp
  objects/object_store.cpp
  objects/tree.cpp
  paths/attribute_file.cpp
  paths/attributes.cpp
  paths/glob.cpp
  paths/pathspec.cpp
  staging/direct_staging.cpp
  staging/index_file.cpp
  staging/plumbing_staging.cpp
  staging/raw_diff.cpp
  staging/work_tree_probe.cpp)
target_include_directories(swapdiff_git SYSTEM PRIVATE ${LIBGIT2_INCLUDE_DIR})
target_link_libraries(swapdiff_git PUBLIC swapdiff_source PRIVATE ${CMAKE_DL_LIBS} ${ZLIB_STATIC_LIBRARY})
set_source_files_properties(backend/libgit2_api.cpp PROPERTIES
  COMPILE_DEFINITIONS SWAPDIFF_LIBGIT2_SONAME="${SWAPDIFF_LIBGIT2_SONAME}")

# See backend/libgit2_api.cpp. Without these, opening a repository is only slower.
include(CheckLinkerFlag)
set(export_stand_ins
  LINKER:--export-dynamic-symbol=libssh2_init,--export-dynamic-symbol=mbedtls_x509_crt_parse_file)
check_linker_flag(CXX ${export_stand_ins} SWAPDIFF_CAN_EXPORT_SYMBOLS)
if(SWAPDIFF_CAN_EXPORT_SYMBOLS)
  target_link_options(swapdiff_git INTERFACE ${export_stand_ins})
endif()
