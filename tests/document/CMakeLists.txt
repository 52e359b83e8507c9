add_executable(print_spans print_spans.cpp)
target_link_libraries(print_spans PRIVATE swapdiff_system)

# Debian's Pygments is installed for the system's Python, which need not be the first in PATH.
find_program(SYSTEM_PYTHON python3 HINTS /usr/bin REQUIRED)
add_test(NAME Lexer.AgreesWithPygments
  COMMAND ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/lexer_test.py $<TARGET_FILE:print_spans>)
add_test(NAME Layout.LeavesTheSyntaxTreeAsItWas
  COMMAND ${SYSTEM_PYTHON} -B ${CMAKE_CURRENT_SOURCE_DIR}/parsers_test.py
          $<TARGET_FILE:git-swapdiff>)
