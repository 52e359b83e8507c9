add_library(swapdiff_source STATIC
  config.cpp
  config_loader.cpp
  config_syntax.cpp
  descriptor.cpp
  disk_pair.cpp
  environment.cpp
  external_diff.cpp
  file.cpp
  location.cpp
  no_index.cpp
  path.cpp
  process.cpp
  renames.cpp
  similarity.cpp)
target_link_libraries(swapdiff_source PUBLIC swapdiff_internal)
