#pragma once

#include <optional>
#include <string_view>

#include "swapdiff/text.h"

// These go by the look of a line, not by a grammar, so that they work for any language.
namespace swapdiff {

/// The name of the function or class that a line starts to define, or the title of its test.
[[nodiscard]] std::optional<std::string_view> definition_at(const Text& text, LineIndex index);

/// The name in a line such as `static struct option options[] = {` or `COLOURS = [`.
[[nodiscard]] std::optional<std::string_view> table_at(const Text& text, LineIndex index);

}  // namespace swapdiff
