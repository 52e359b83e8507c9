#pragma once

#include <string>

namespace swapdiff {

/// Whether an existing hook is sure to do the same once it has another name and our hook calls it.
/// A dispatcher, which picks its work by its own name or by where its link leads, is not.
[[nodiscard]] bool survives_renaming(const std::string& hook);

}  // namespace swapdiff
