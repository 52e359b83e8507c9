target_sources(swapdiff PRIVATE
  blocks.cpp extractions.cpp rest.cpp sliding.cpp stray_words.cpp)
