target_sources(swapdiff PRIVATE
  highlights.cpp layout.cpp passages.cpp reading.cpp remains.cpp replacements.cpp segments.cpp
  subject.cpp)
