find_package(nlohmann_json 3 REQUIRED)

add_library(swapdiff_view STATIC
  escape.cpp
  facts.cpp
  glyph.cpp
  json.cpp
  view.cpp)
target_include_directories(swapdiff_view SYSTEM PRIVATE ${UTF8PROC_INCLUDE_DIR})
target_link_libraries(swapdiff_view
  PUBLIC swapdiff_internal
  PRIVATE nlohmann_json::nlohmann_json ${UTF8PROC_LIBRARY})
