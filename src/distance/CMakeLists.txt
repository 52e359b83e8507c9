target_sources(swapdiff PRIVATE
  beam.cpp
  correction.cpp
  crossings.cpp
  difficulty.cpp
  factors.cpp
  few_swaps.cpp
  first_matching.cpp
  instance.cpp
  lattice.cpp
  local_search.cpp
  narrowing.cpp
  piece.cpp
  plain_dp.cpp
  reduction.cpp
  relaxation.cpp
  solver.cpp
  swap_insert.cpp)
