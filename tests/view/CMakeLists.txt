find_package(nlohmann_json 3 REQUIRED)

swapdiff_add_test(view_test
  SOURCES completeness_test.cpp git_formats_test.cpp golden_test.cpp json_test.cpp render.cpp
          size_test.cpp text_test.cpp
  LIBRARIES swapdiff_view swapdiff_test_support nlohmann_json::nlohmann_json)
target_compile_definitions(view_test
  PRIVATE SWAPDIFF_GOLDEN_DIRECTORY="${CMAKE_CURRENT_SOURCE_DIR}/golden")
add_dependencies(view_test git-swapdiff)
