find_package(nlohmann_json 3 REQUIRED)
# Static, like the other small libraries, to keep start-up short.
find_library(ZLIB_STATIC_LIBRARY NAMES libz.a z REQUIRED)

add_library(swapdiff_view STATIC
  distance_view.cpp
  escape.cpp
  facts.cpp
  frame.cpp
  glyph.cpp
  headings.cpp
  json.cpp
  phrases.cpp
  tally.cpp
  view.cpp
  html/markup.cpp
  html/page.cpp
  html/table.cpp
  layout/blanks.cpp
  layout/bulk.cpp
  layout/exact_changes.cpp
  layout/indent_step.cpp
  layout/landmarks.cpp
  layout/layout.cpp
  layout/line_rows.cpp
  layout/mechanical.cpp
  layout/move_edits.cpp
  layout/pairing.cpp
  layout/quiet_lines.cpp
  layout/word_groups.cpp
  layout/word_rows.cpp
  plain/binary_literal.cpp
  plain/hunks.cpp
  plain/names.cpp
  plain/patch.cpp
  plain/stat.cpp
  terminal/moves_check.cpp
  terminal/palette.cpp
  terminal/screen.cpp
  terminal/side_by_side.cpp
  terminal/summary.cpp
  terminal/terminal_view.cpp
  terminal/text_box.cpp
  terminal/unified.cpp)
target_include_directories(swapdiff_view SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(swapdiff_view
  PUBLIC swapdiff_internal
  PRIVATE nlohmann_json::nlohmann_json ${UTF8PROC_LIBRARY} ${ZLIB_STATIC_LIBRARY})
swapdiff_embed(swapdiff_view ${CMAKE_CURRENT_SOURCE_DIR}/html/page.css page.css.inc)
swapdiff_embed(swapdiff_view ${CMAKE_CURRENT_SOURCE_DIR}/html/page.js page.js.inc)
