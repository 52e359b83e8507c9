#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>

#include "in_place/alignment.h"
#include "text/outline.h"

namespace swapdiff {

/// Knows the runs of one file that should give way when it is in doubt what stayed.
class Extractions {
 public:
  explicit Extractions(const Alignment& file)
      : file_(file),
        outlines_{Outline(file.tokens.old_side.text()), Outline(file.tokens.new_side.text())} {}

  /// Whether a run is the first line of a definition, without any of its body.
  [[nodiscard]] bool is_bare_signature(Run run) const;

  /// How many tokens of a run were extracted into a new function, or inlined from one that is gone.
  [[nodiscard]] Position extracted_tokens(Run run);

 private:
  [[nodiscard]] Sides<int> uses_of(std::string_view name);

  const Alignment& file_;
  Sides<Outline> outlines_;
  std::map<std::string_view, Sides<int>> uses_;
};

}  // namespace swapdiff
