#pragma once

#include <string_view>

#include "document/document.h"

namespace swapdiff {

/// The function, class or heading that a block holds.
[[nodiscard]] std::optional<std::string_view> name_of_block(const Document& document,
                                                            const Region& block);

/// The first line of a block that has a word in it.
[[nodiscard]] std::string_view first_real_line(const Text& text, const Region& block);

}  // namespace swapdiff
