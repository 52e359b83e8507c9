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
  /// From its modifiers to its body or its value, over any number of lines.
  std::string_view head{};
  /// With their brackets.
  std::string_view parameters{};
  /// The line in which its head ends and its body opens, if that is a later one.
  LineIndex body_line = 0;
};

[[nodiscard]] inline bool is_value(DefinitionKind kind) {
  return kind == DefinitionKind::constant || kind == DefinitionKind::key;
}

/// Where a line stands, as far as that decides what it may define.
enum class Scope : std::uint8_t {
  any,        ///< Only what has a body counts.
  outermost,  ///< Constants do too, and the functions of one line in an object.
  type,       ///< Constants, properties, and functions without a body.
};

/// The function, type, test or constant that a line starts.
[[nodiscard]] std::optional<Definition> code_definition_at(const Text& text,
                                                           const Language& language,
                                                           const Syntax& syntax, LineIndex index,
                                                           Scope scope);

/// The key in a line of JSON, YAML or TOML, without quotes.
[[nodiscard]] std::optional<std::string_view> key_at(const Text& text, LineIndex index,
                                                     char separator);

/// The name in a line such as `static struct option options[] = {` or `COLOURS = [`.
[[nodiscard]] std::optional<std::string_view> table_at(const Text& text, LineIndex index);

/// The title in a line such as "## Title", "== Title" or one that is underlined.
[[nodiscard]] std::optional<std::string_view> title_at(const Text& text, LineIndex index);

/// How deep such a title lies: 1 for the outermost.
[[nodiscard]] int level_of_title(const Text& text, LineIndex index);

/// The name in a line of a config file such as "[name]" or "[[name]]".
[[nodiscard]] std::optional<std::string_view> bracketed_name_at(const Text& text, LineIndex index);

}  // namespace swapdiff
