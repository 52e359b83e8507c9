add_library(swapdiff_source STATIC
  config.cpp
  config_loader.cpp
  descriptor.cpp
  file.cpp
  process.cpp)
target_link_libraries(swapdiff_source PUBLIC swapdiff_internal)
