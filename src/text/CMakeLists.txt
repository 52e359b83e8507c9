target_sources(swapdiff PRIVATE
  boilerplate.cpp characters.cpp conversions.cpp cuts.cpp definitions.cpp encoding.cpp hash.cpp
  ignore_space.cpp interner.cpp line_kinds.cpp line_scan.cpp outline.cpp shared_ends.cpp
  symbols.cpp text.cpp tokens.cpp vocabulary.cpp window.cpp words.cpp)
