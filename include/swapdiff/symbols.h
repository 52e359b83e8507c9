#pragma once

#include <cstdint>
#include <span>
#include <string_view>
#include <vector>

#include "swapdiff/span.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// A line, word or character, as a number. The algorithms see nothing else.
using Symbol = std::uint32_t;
using SymbolView = std::span<const Symbol>;

enum class Unit : std::uint8_t {
  line,       ///< A line with its line end.
  word,       ///< A run of letters and digits, or one other visible character. Never white space.
  character,  ///< A code point, or a byte that is not UTF-8. For distances only.
};

/// Two texts as symbols. Equal pieces of text have the same symbol, numbered from 0.
struct SymbolPair {
  std::vector<Symbol> old_symbols;
  std::vector<Symbol> new_symbols;
  /// The text of each symbol. It points into the two texts.
  std::vector<std::string_view> spellings;
};

[[nodiscard]] SymbolPair to_symbols(const Text& old_text, const Text& new_text, Unit unit);

}  // namespace swapdiff
