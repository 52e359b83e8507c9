# swapdiff_sources(TARGET PATH...): adds each source, and each directory's sources, to a target.
#
# A few neighbours are compiled at a time. Most of the time for one file goes into the same headers
# and templates, so this builds three times as fast, and an edit still rebuilds only its neighbours.
# A name in an unnamed namespace must therefore be unique in its directory.
function(swapdiff_sources target)
  foreach(path IN LISTS ARGN)
    cmake_path(ABSOLUTE_PATH path NORMALIZE)
    string(REGEX REPLACE "/$" "" path ${path})
    set(sources ${path})
    if(IS_DIRECTORY ${path})
      file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${path}/*.cpp)
    endif()
    target_sources(${target} PRIVATE ${sources})
    foreach(source IN LISTS sources)
      cmake_path(GET source PARENT_PATH directory)
      cmake_path(GET directory FILENAME name)
      math(EXPR count_${name} "0${count_${name}} + 1")
      math(EXPR group "(${count_${name}} - 1) / ${SWAPDIFF_UNITY_SIZE}")
      set_source_files_properties(${source} PROPERTIES UNITY_GROUP ${name}_${group})
    endforeach()
  endforeach()
  set_target_properties(${target} PROPERTIES UNITY_BUILD ${SWAPDIFF_UNITY} UNITY_BUILD_MODE GROUP)
  # GCC takes an included source for a header, where a type from an unnamed namespace is a fault.
  target_compile_options(${target} PRIVATE $<$<CXX_COMPILER_ID:GNU>:-Wno-subobject-linkage>)
endfunction()
