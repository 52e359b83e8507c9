#pragma once

#include <optional>
#include <string_view>

#include "document/syntax.h"
#include "swapdiff/kinds.h"
#include "swapdiff/text.h"

// What a line defines, going by its look and not by a grammar, so that any language is served.
// Ask the outline, which also knows whether the line is code at all.

namespace swapdiff {

struct Definition {
  DefinitionKind kind = DefinitionKind::function;
  std::string_view name;
  /// The line that names it.
  LineIndex line = 0;
  /// The type that it adds to: that of a Go method's receiver, or of Rust's `impl`.
  std::string_view owner{};
  /// Nothing but its name stands before its parameters, as with a macro that runs a loop.
  bool is_bare = false;
};

/// Whether a function without a body counts, as it does among the members of a type.
enum class Declarations : std::uint8_t { skip, count };

/// The function, type or test that a line starts.
[[nodiscard]] std::optional<Definition> code_definition_at(const Text& text,
                                                           const Language& language,
                                                           const Syntax& syntax, LineIndex index,
                                                           Declarations declarations);

/// The name in a line such as `static struct option options[] = {` or `COLOURS = [`.
[[nodiscard]] std::optional<std::string_view> table_at(const Text& text, LineIndex index);

/// The title in a line such as "## Title", "== Title" or one that is underlined.
[[nodiscard]] std::optional<std::string_view> title_at(const Text& text, LineIndex index);

/// How deep such a title lies: 1 for the outermost.
[[nodiscard]] int level_of_title(const Text& text, LineIndex index);

/// The name in a line of a config file such as "[name]" or "[[name]]".
[[nodiscard]] std::optional<std::string_view> bracketed_name_at(const Text& text, LineIndex index);

}  // namespace swapdiff
