#pragma once

#include <cstdint>
#include <string>

// What a report says that the stages before it already decide.
namespace swapdiff {

enum class Engine : std::uint8_t {
  swap_insert,  ///< No symbol was deleted.
  swap_delete,  ///< No symbol was inserted.
  myers,        ///< Both occur.
};

enum class CopyRole : std::uint8_t {
  added,    ///< `to` is inserted text that repeats `from`.
  removed,  ///< `from` is deleted text, of which a duplicate stays at `to`.
};

enum class DefinitionKind : std::uint8_t {
  function,  ///< Methods too.
  type,
  test,     ///< Known by its title. A group of tests is one too.
  section,  ///< Under a heading, or a table of a config file.
  constant,
  key,  ///< Of JSON, YAML or a table.
};

/// A change in how a whole file is stored, such as "LF" to "CRLF" or "UTF-16LE" to "UTF-8".
struct Conversion {
  enum class Aspect : std::uint8_t { line_ends, byte_order_mark, encoding };
  Aspect aspect = Aspect::line_ends;
  std::string from;
  std::string to;
};

}  // namespace swapdiff
