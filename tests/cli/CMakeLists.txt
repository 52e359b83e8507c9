find_package(nlohmann_json 3 REQUIRED)

swapdiff_add_test(cli_tests
  SOURCES . ../config ../released ../system
  LIBRARIES swapdiff_cli swapdiff_test_support nlohmann_json::nlohmann_json)
target_compile_definitions(cli_tests PRIVATE SWAPDIFF_SOURCE_DIRECTORY="${PROJECT_SOURCE_DIR}")
add_dependencies(cli_tests git-swapdiff)
