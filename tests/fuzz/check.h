#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>

namespace swapdiff::test {

inline void check(bool holds, const std::string& promise) {
  if (holds) return;
  std::fprintf(stderr, "broken promise: %s\n", promise.c_str());
  std::abort();
}

}  // namespace swapdiff::test
