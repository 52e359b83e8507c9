target_sources(swapdiff PRIVATE
  block_map.cpp blocks.cpp boilerplate.cpp brackets.cpp cuts.cpp draft_end.cpp file_facts.cpp find_moves.cpp growth.cpp
  in_place.cpp joining.cpp judge.cpp likeness.cpp mending.cpp seams.cpp seed_index.cpp setting.cpp
  sliding.cpp stray_words.cpp tiling.cpp)
