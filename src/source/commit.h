#pragma once

#include <cstdint>
#include <string>
#include <vector>

namespace swapdiff {

/// What a view says about a commit, above its report.
struct Commit {
  std::string id;
  std::vector<std::string> parents;
  std::string author_name;
  std::string author_email;
  std::int64_t author_time = 0;   ///< Seconds since the epoch.
  int author_offset_minutes = 0;  ///< East of UTC.
  std::string message;
};

}  // namespace swapdiff
