target_sources(swapdiff PRIVATE crossings.cpp first_matching.cpp instance.cpp plain_dp.cpp swap_insert.cpp)
