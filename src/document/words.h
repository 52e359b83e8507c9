#pragma once

#include <cstddef>
#include <limits>
#include <string_view>
#include <vector>

#include "swapdiff/span.h"

namespace swapdiff {

/// Where the word ends that starts at a byte which is not white space.
[[nodiscard]] ByteOffset end_of_word(std::string_view text, ByteOffset at);

/// How often a word stands whole in a text. It stops counting at two.
[[nodiscard]] int count_word(std::string_view text, std::string_view word);

/// The words of `text` that lie in `within`, but no more than `most`. Every byte that is not white
/// space is in exactly one word.
[[nodiscard]] std::vector<ByteSpan> split_words(
    std::string_view text, ByteSpan within,
    std::size_t most = std::numeric_limits<std::size_t>::max());

}  // namespace swapdiff
