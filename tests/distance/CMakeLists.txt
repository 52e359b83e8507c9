add_library(distance_cases STATIC cases.cpp)
target_include_directories(distance_cases PUBLIC ${PROJECT_SOURCE_DIR}/tests)
target_link_libraries(distance_cases PUBLIC swapdiff)
# The slow references are optimised, unlike the tests that call them.
add_library(distance_truth STATIC truth.cpp)
target_link_libraries(distance_truth PUBLIC distance_cases swapdiff_system GTest::gtest)
target_compile_options(distance_truth PRIVATE ${not_sanitized})

swapdiff_add_test(distance_test
  SOURCES correction_test.cpp reductions_test.cpp states_test.cpp swap_insert_test.cpp
  LIBRARIES distance_truth)

swapdiff_add_test(distance_command_test
  SOURCES command_test.cpp
  LIBRARIES distance_cases swapdiff_test_support)
add_dependencies(distance_command_test git-swapdiff)

find_package(benchmark QUIET)
if(benchmark_FOUND AND NOT SWAPDIFF_SANITIZE)
  add_executable(distance_benchmark distance_benchmark.cpp)
  target_link_libraries(distance_benchmark PRIVATE distance_cases benchmark::benchmark)
endif()
