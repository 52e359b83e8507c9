#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

#include "match/file_match.h"

namespace swapdiff {

/// Knows the runs of one file that should give way when it is in doubt what stayed.
class Extractions {
 public:
  explicit Extractions(const FileMatch& file) : file_(file) {}

  /// Whether a run is the first line of a definition, without any of its body.
  [[nodiscard]] bool is_bare_signature(Run run) const;

  /// How many units of a run were extracted into a new function, or inlined from one that is gone.
  [[nodiscard]] Position extracted_units(Run run);

 private:
  [[nodiscard]] Sides<int> uses_of(std::string_view name);

  const FileMatch& file_;
  std::map<std::string_view, Sides<int>> uses_;
};

}  // namespace swapdiff
