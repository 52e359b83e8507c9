#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <tuple>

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
  [[nodiscard]] bool is_helper(Side side, std::string_view name, std::string_view host);

  const FileMatch& file_;
  std::map<std::tuple<Side, std::string_view, std::string_view>, bool> known_;
};

}  // namespace swapdiff
