#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "document/document.h"

namespace swapdiff {

using MemberIndex = std::uint32_t;

/// A definition in its place among the others of a text.
struct Member : Definition {
  /// With its comment and decorators, and all that is defined inside it.
  LineSpan lines;
  std::optional<MemberIndex> parent;
  /// Past the last one that lies inside it.
  MemberIndex descendants_end = 0;
  /// The label above it that says who may use it, such as "private".
  std::string_view access{};
};

/// A language that is not in the table has none, since its strings and comments are only guessed.
[[nodiscard]] inline bool has_members(const Language& language) {
  return language.is_known() && (!language.has(data) || language.has(tables) || language.has(keys));
}

/// The definitions and sections in some lines, in order, so that each comes before those it holds.
void append_members(const Document& document, LineSpan within, std::vector<Member>& members);

/// "Cart.refund". A test or a section goes by its title alone.
[[nodiscard]] std::string qualified_name(const std::vector<Member>& members, MemberIndex index);

/// The innermost one that holds a line.
[[nodiscard]] std::optional<MemberIndex> member_around(const std::vector<Member>& members,
                                                       LineIndex line);

}  // namespace swapdiff
