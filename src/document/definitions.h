#pragma once

#include <cstdint>
#include <optional>
#include <string_view>

#include "swapdiff/text.h"

namespace swapdiff {

// What a line defines, going by its look and not by a grammar, so that any language is served.
// Ask the outline, which also knows whether the line is code at all.

enum class DefinitionKind : std::uint8_t { function, type, test, section };

struct Definition {
  DefinitionKind kind = DefinitionKind::function;
  std::string_view name;
  /// The line that names it.
  LineIndex line = 0;
};

/// The function, type or test that a line starts.
[[nodiscard]] std::optional<Definition> code_definition_at(const Text& text, LineIndex index);

/// The name in a line such as `static struct option options[] = {` or `COLOURS = [`.
[[nodiscard]] std::optional<std::string_view> table_at(const Text& text, LineIndex index);

/// The title in a line such as "## Title", "== Title" or one that is underlined.
[[nodiscard]] std::optional<std::string_view> title_at(const Text& text, LineIndex index);

}  // namespace swapdiff
