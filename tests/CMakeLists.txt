find_package(GTest REQUIRED)
include(GoogleTest)

# It is there for its precompiled headers, which all tests share.
add_library(test_headers OBJECT support/headers.cpp)
target_link_libraries(test_headers PRIVATE GTest::gmock GTest::gtest_main)
target_compile_options(test_headers PRIVATE -O0)
target_precompile_headers(test_headers PRIVATE <gmock/gmock.h> <gtest/gtest.h> <random> <span>)

# swapdiff_add_test(NAME SOURCES path... [LIBRARIES target...])
function(swapdiff_add_test name)
  cmake_parse_arguments(TEST "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${name})
  swapdiff_sources(${name} ${TEST_SOURCES})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name} PRIVATE swapdiff_system GTest::gmock GTest::gtest_main
                                        ${TEST_LIBRARIES})
  # The code under test is optimised; optimising the tests would only slow the build.
  target_compile_options(${name} PRIVATE -O0)
  target_precompile_headers(${name} REUSE_FROM test_headers)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

add_subdirectory(support)
add_subdirectory(document)
add_subdirectory(library)
add_subdirectory(distance)
add_subdirectory(view)
add_subdirectory(git)
add_subdirectory(cli)
