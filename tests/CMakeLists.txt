find_package(GTest REQUIRED)
include(GoogleTest)

# The code under test is optimised and sanitized. To do that to the tests would only take time.
# ThreadSanitizer must see all code, or it reports races that are none.
add_library(test_options INTERFACE)
target_compile_options(test_options INTERFACE -O0)
if(SWAPDIFF_FUZZ)
  set(not_sanitized -fno-sanitize=all -fno-sanitize-coverage=inline-8bit-counters,pc-table)
  target_compile_options(test_options INTERFACE ${not_sanitized})
endif()

# It is there for its precompiled headers, which all tests share.
add_library(test_headers OBJECT support/headers.cpp)
target_link_libraries(test_headers PRIVATE test_options GTest::gmock GTest::gtest_main)
target_precompile_headers(test_headers PRIVATE <gmock/gmock.h> <gtest/gtest.h> <random> <span>)

# swapdiff_add_test(NAME SOURCES path... [LIBRARIES target...])
function(swapdiff_add_test name)
  cmake_parse_arguments(TEST "" "" "SOURCES;LIBRARIES" ${ARGN})
  add_executable(${name})
  swapdiff_sources(${name} ${TEST_SOURCES})
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests)
  target_link_libraries(${name} PRIVATE test_options swapdiff_system GTest::gmock GTest::gtest_main
                                        ${TEST_LIBRARIES})
  target_precompile_headers(${name} REUSE_FROM test_headers)
  gtest_discover_tests(${name} DISCOVERY_MODE PRE_TEST DISCOVERY_TIMEOUT 60)
endfunction()

add_subdirectory(support)
add_subdirectory(document)
add_subdirectory(library)
add_subdirectory(distance)
add_subdirectory(view)
add_subdirectory(review)
add_subdirectory(git)
add_subdirectory(cli)
