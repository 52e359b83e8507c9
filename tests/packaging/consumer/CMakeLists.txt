# Another project that uses the library: installed, or with SWAPDIFF_URL, fetched from git.
cmake_minimum_required(VERSION 3.22)
project(consumer LANGUAGES CXX)

if(SWAPDIFF_URL)
  include(FetchContent)
  FetchContent_Declare(swapdiff GIT_REPOSITORY ${SWAPDIFF_URL} GIT_TAG ${SWAPDIFF_TAG})
  FetchContent_MakeAvailable(swapdiff)
else()
  find_package(swapdiff 0.1 REQUIRED)
endif()

add_executable(consumer main.cpp)
target_link_libraries(consumer PRIVATE swapdiff::swapdiff)
