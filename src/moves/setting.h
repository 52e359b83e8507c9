#pragma once

#include "moves/alignment.h"

namespace swapdiff {

/// What surrounds one end of a move, from the least suspicious to the most.
enum class Setting : std::uint8_t {
  /// It was cut out, or pasted in, with no other change there.
  alone,
  /// Other text came or went in the same place, but not as part of the same definition.
  beside_changes,
  /// It is part of a larger stretch of text that came or went.
  embedded,
};

[[nodiscard]] Setting setting_of(const Alignment& file, Side side, SymbolSpan span);

}  // namespace swapdiff
