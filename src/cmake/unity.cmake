# swapdiff_unify(TARGET): compiles a few neighbouring sources at a time. Most of the time for one
# file goes into the same headers and templates, so this builds three times as fast, and an edit
# still rebuilds only its neighbours. A name in an unnamed namespace must be unique in its directory.
function(swapdiff_unify target)
  if(NOT SWAPDIFF_UNITY)
    return()
  endif()
  set(group_size 7)
  get_target_property(sources ${target} SOURCES)
  get_target_property(base ${target} SOURCE_DIR)
  foreach(source IN LISTS sources)
    cmake_path(ABSOLUTE_PATH source BASE_DIRECTORY ${base})
    cmake_path(GET source PARENT_PATH directory)
    cmake_path(GET directory FILENAME name)
    math(EXPR count_${name} "0${count_${name}} + 1")
    math(EXPR group "(${count_${name}} - 1) / ${group_size}")
    set_source_files_properties(${source} TARGET_DIRECTORY ${target}
                                PROPERTIES UNITY_GROUP ${name}_${group})
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_MODE GROUP)
  # GCC takes an included source for a header, where a type from an unnamed namespace is a fault.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()
