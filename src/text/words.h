#pragma once

#include <cstddef>
#include <limits>
#include <string_view>
#include <vector>

#include "swapdiff/span.h"

namespace swapdiff {

/// The words of `text` that lie in `within`, but no more than `most`. Every byte that is not white
/// space is in exactly one word.
[[nodiscard]] std::vector<ByteSpan> split_words(
    std::string_view text, ByteSpan within,
    std::size_t most = std::numeric_limits<std::size_t>::max());

}  // namespace swapdiff
