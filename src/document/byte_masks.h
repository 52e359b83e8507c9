#pragma once

#include <cstddef>
#include <cstdint>
#include <cstring>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

// A loop over the bytes of a word or a line mispredicts its end each time. Sixteen bytes at once
// have no such branch.

namespace swapdiff {

/// To compare it with a character gives -1 for each byte where that holds. Bytes that are not
/// ASCII are negative.
using ByteBlock = signed char __attribute__((vector_size(16)));

/// Bit `i` says whether `test` holds for `bytes[i]`. All `size` bytes must be there.
template <std::size_t size, class Test>
[[nodiscard]] inline std::uint64_t mask_of(const char* bytes, const Test& test) {
  std::uint64_t mask = 0;
#pragma GCC unroll 4
  for (std::size_t at = 0; at < size; at += sizeof(ByteBlock)) {
    ByteBlock block;
    std::memcpy(&block, bytes + at, sizeof block);
    const auto holds = test(block);
#ifdef __SSE2__
    mask |= static_cast<std::uint64_t>(_mm_movemask_epi8(reinterpret_cast<__m128i>(holds))) << at;
#else
    for (std::size_t each = 0; each < sizeof block; ++each)
      mask |= static_cast<std::uint64_t>(holds[each] & 1) << (at + each);
#endif
  }
  return mask;
}

inline constexpr auto are_wide = [](ByteBlock bytes) { return bytes < 0; };
inline constexpr auto are_spaces = [](ByteBlock bytes) {
  return (bytes == ' ') | ((bytes >= '\t') & (bytes <= '\r'));
};
inline constexpr auto are_letters_or_digits = [](ByteBlock bytes) {
  const ByteBlock lower = bytes | 0x20;
  return ((lower >= 'a') & (lower <= 'z')) | ((bytes >= '0') & (bytes <= '9'));
};
inline constexpr auto are_word_parts = [](ByteBlock bytes) {
  return are_letters_or_digits(bytes) | (bytes == '_');
};

}  // namespace swapdiff
