# swapdiff_embed(TARGET FILE NAME): `#include "NAME"` in the target's sources then gives the text of
# FILE as a string literal.
function(swapdiff_embed target file name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  file(CONFIGURE OUTPUT embedded/${name} CONTENT [[R"embedded(@text@)embedded"]] @ONLY)
  target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()
