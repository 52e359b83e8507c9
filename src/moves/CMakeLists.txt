target_sources(swapdiff PRIVATE
  alike_changes.cpp claims.cpp ends.cpp find_moves.cpp hints.cpp kinship.cpp occurrences.cpp
  reach.cpp repeated_lines.cpp score.cpp seeds.cpp word_stream.cpp)
