#pragma once

#include <string_view>

#include "document/document.h"

namespace swapdiff {

/// The function, class or heading that a block holds, else its first real line.
[[nodiscard]] std::string_view name_of_block(const Document& document, const Region& block);

}  // namespace swapdiff
