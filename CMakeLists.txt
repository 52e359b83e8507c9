cmake_minimum_required(VERSION 3.22)
project(swapdiff VERSION 0.1.0 LANGUAGES CXX
        DESCRIPTION "A git diff that shows moved code as moves")

option(SWAPDIFF_BUILD_PROGRAM "Build git-swapdiff, not only the library" ${PROJECT_IS_TOP_LEVEL})
option(SWAPDIFF_INSTALL "Generate the rules that install and package it" ${PROJECT_IS_TOP_LEVEL})
option(SWAPDIFF_FUZZ "Build the fuzzers, which need clang" OFF)
option(SWAPDIFF_UNITY "Compile several sources at a time, which is quicker" ON)
set(SWAPDIFF_UNITY_SIZE 8 CACHE STRING "How many; more is quicker from scratch, and slower after an edit")
option(SWAPDIFF_WERROR "Treat compiler warnings as errors" OFF)
set(SWAPDIFF_SANITIZE "" CACHE STRING "Sanitizers to build with, such as address,undefined")

if(PROJECT_IS_TOP_LEVEL)
  option(BUILD_TESTING "Build the tests and benchmarks" ON)
  set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
  set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
  if(NOT CMAKE_BUILD_TYPE AND NOT CMAKE_CONFIGURATION_TYPES)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
  endif()
endif()

# -O3 takes longer to compile, for little gain.
string(REPLACE "-O3" "-O2" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wno-sign-conversion
                    $<$<BOOL:${SWAPDIFF_WERROR}>:-Werror>)
if(SWAPDIFF_SANITIZE)
  add_compile_options(-fsanitize=${SWAPDIFF_SANITIZE} -fno-sanitize-recover=all
                      -fno-omit-frame-pointer -D_GLIBCXX_ASSERTIONS)
  add_link_options(-fsanitize=${SWAPDIFF_SANITIZE})
endif()
if(SWAPDIFF_FUZZ)
  # Counters guide a fuzzer, and cost so little that the tests can share the build.
  add_compile_options(-fsanitize-coverage=inline-8bit-counters,pc-table)
endif()

include(GNUInstallDirs)
include(src/cmake/sources.cmake)
add_subdirectory(src)
if(SWAPDIFF_INSTALL)
  include(src/packaging/install.cmake)
endif()
if(PROJECT_IS_TOP_LEVEL AND BUILD_TESTING)
  enable_testing()
endif()
if(SWAPDIFF_FUZZ)
  add_subdirectory(tests/fuzz)
endif()

if(PROJECT_IS_TOP_LEVEL AND SWAPDIFF_BUILD_PROGRAM AND BUILD_TESTING)
  add_subdirectory(tests)
endif()
