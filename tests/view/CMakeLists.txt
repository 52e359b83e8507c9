find_package(nlohmann_json 3 REQUIRED)

swapdiff_add_test(view_test
  SOURCES .
  LIBRARIES swapdiff_view swapdiff_test_support nlohmann_json::nlohmann_json)
target_compile_definitions(view_test
  PRIVATE SWAPDIFF_GOLDEN_DIRECTORY="${CMAKE_CURRENT_SOURCE_DIR}/golden"
          SWAPDIFF_SOURCE_DIRECTORY="${PROJECT_SOURCE_DIR}")
add_dependencies(view_test git-swapdiff)

find_package(Python3 REQUIRED COMPONENTS Interpreter)
foreach(browser Chromium Firefox)
  string(TOLOWER ${browser} program)
  add_test(NAME Page.In${browser}
    COMMAND Python3::Interpreter -B ${CMAKE_CURRENT_SOURCE_DIR}/page_test.py
            $<TARGET_FILE:git-swapdiff> ${program})
  set_tests_properties(Page.In${browser} PROPERTIES SKIP_RETURN_CODE 77 COST 100)
endforeach()
