target_sources(swapdiff PRIVATE
  boilerplate.cpp characters.cpp conversions.cpp cuts.cpp definitions.cpp encoded_data.cpp
  encoding.cpp hash.cpp ignore_space.cpp interner.cpp languages.cpp line_kinds.cpp line_scan.cpp
  margins.cpp outline.cpp shared_ends.cpp symbols.cpp syntax.cpp text.cpp tokens.cpp vocabulary.cpp
  window.cpp words.cpp)
