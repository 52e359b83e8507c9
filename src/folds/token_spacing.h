#pragma once

#include <string_view>

#include "document/languages.h"
#include "document/syntax_span.h"

namespace swapdiff {

// What each language allows between two tokens. Both answers err on the side of "no".

/// The visible text before a gap in code and after it, and the kind of each one's nearest byte.
/// Neither is empty.
struct Neighbours {
  std::string_view before;
  std::string_view after;
  SyntaxKind last_kind = SyntaxKind::code;
  SyntaxKind next_kind = SyntaxKind::code;
};

/// Whether they mean the same with no space between them: "f (x)" does, and "a - -b" does not.
[[nodiscard]] bool may_touch(const Neighbours& tokens, LayoutRules rules);

/// Whether a line break between them is as good as a space: it could end no statement.
[[nodiscard]] bool may_break_between(const Neighbours& tokens, LayoutRules rules, bool in_brackets);

}  // namespace swapdiff
