target_sources(swapdiff PRIVATE parallel.cpp)
