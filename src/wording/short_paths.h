#pragma once

#include <map>
#include <string>
#include <string_view>

#include "swapdiff/report.h"

namespace swapdiff {

/// Names each file of a report by as little of its path as tells it from the others.
class ShortPaths {
 public:
  ShortPaths(const Report& report, std::string_view ellipsis)
      : report_(report), ellipsis_(ellipsis) {}

  /// "Main.java", "test/Main.java" or "server/…/Main.java". As untrusted as the path.
  [[nodiscard]] std::string of(std::string_view path) const;

 private:
  struct Namesake {
    std::string_view path;
    const FileDiff* file;
  };

  const Report& report_;
  std::string_view ellipsis_;
  mutable std::multimap<std::string_view, Namesake> by_name_;  // Filled on first use.
};

}  // namespace swapdiff
