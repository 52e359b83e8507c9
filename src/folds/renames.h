#pragma once

#include <vector>

#include "document/document.h"
#include "folds/replacements.h"
#include "swapdiff/report.h"

namespace swapdiff {

// A replacement of one name by another has pitfalls that other replacements do not.

[[nodiscard]] bool is_rename(Substitution substitution);

/// Whether some bytes are code in a programming language, and no string, comment or prose.
[[nodiscard]] bool is_in_code(const Document& document, ByteSpan bytes);

/// Whether a variable or a field gets a name that its function already has for another.
[[nodiscard]] bool takes_used_name(const Document& old_document, const Occurrence& occurrence);

/// The remaining places that a rename may have missed. None if they are many, since the old name
/// then lives on.
[[nodiscard]] std::vector<MoveEnd> missed_places(const Report& report, const Replacement& rename);

}  // namespace swapdiff
