find_package(nlohmann_json 3 REQUIRED)

swapdiff_add_test(cli_tests
  SOURCES
    check_test.cpp
    config_test.cpp
    external_diff_test.cpp
    file_test.cpp
    fixture.cpp
    flags_test.cpp
    generated_test.cpp
    history_test.cpp
    install_test.cpp
    manual_test.cpp
    no_index_test.cpp
    ordered_pool_test.cpp
    surroundings_test.cpp
    terminal_test.cpp
    usage_test.cpp
  LIBRARIES swapdiff_cli swapdiff_test_support nlohmann_json::nlohmann_json)
target_compile_definitions(cli_tests PRIVATE SWAPDIFF_SOURCE_DIRECTORY="${PROJECT_SOURCE_DIR}")
add_dependencies(cli_tests git-swapdiff)
