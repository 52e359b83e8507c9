target_sources(swapdiff PRIVATE
  change_list.cpp describe_move.cpp diff.cpp file_changes.cpp names.cpp prepare.cpp
  reorderings.cpp report.cpp)
