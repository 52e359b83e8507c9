#pragma once

#include <cstdint>

namespace swapdiff {

using ByteOffset = std::uint32_t;  ///< A byte of a decoded text, from 0.
using LineIndex = std::uint32_t;   ///< A line of a text, from 0.
using Position = std::uint32_t;    ///< A place in a sequence of symbols, from 0.

/// What a line is called, from 1. See `Text::number`.
struct LineNumber {
  std::uint32_t value = 1;
};

/// The half-open interval [begin, end). The tag keeps bytes, lines and symbols apart.
template <class Tag>
struct Span {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;

  [[nodiscard]] constexpr std::uint32_t size() const { return end - begin; }
  [[nodiscard]] constexpr bool empty() const { return begin == end; }
  [[nodiscard]] constexpr bool contains(std::uint32_t at) const { return begin <= at && at < end; }
  friend constexpr bool operator==(Span, Span) = default;
};

using ByteSpan = Span<struct ByteTag>;
using LineSpan = Span<struct LineTag>;
using SymbolSpan = Span<struct SymbolTag>;

}  // namespace swapdiff
