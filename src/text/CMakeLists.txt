target_sources(swapdiff PRIVATE
  characters.cpp conversions.cpp encoding.cpp hash.cpp ignore_space.cpp interner.cpp line_kinds.cpp
  line_scan.cpp shared_ends.cpp symbols.cpp text.cpp tokens.cpp window.cpp words.cpp)
