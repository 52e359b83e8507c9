#pragma once

#include <string_view>

#include "swapdiff/text.h"

namespace swapdiff {

/// The function, class or heading that a block holds, else its first real line. It goes by the
/// look of the lines, not by a grammar, so that it works for any language.
[[nodiscard]] std::string_view name_of_block(const Text& text, const Region& block,
                                             std::string_view path);

}  // namespace swapdiff
