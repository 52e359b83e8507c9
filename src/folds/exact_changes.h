#pragma once

#include <span>
#include <vector>

#include "support/sides.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// By word, a report leaves out the white space beside its changes and inside its moves. This gives
/// the changes again so that all bytes between them are the same, as whole lines where it can.
/// `spacing` then stands for one space that came or went with words and needs no mark.
[[nodiscard]] std::vector<Change> exact_changes(const Report& report, Sides<const Text*> texts,
                                                Sides<ByteSpan> bounds,
                                                std::span<const Change> changes);

/// The two ends of a move as they are drawn: by word, with the rest of their lines if that is
/// blank.
[[nodiscard]] Sides<Region> drawn_ends(const Report& report, const Move& move);

/// Whether a move has a banner even if it starts or ends inside a line.
[[nodiscard]] bool is_long(const Move& move);

[[nodiscard]] bool has_whole_ends(const Report& report, const Move& move);

[[nodiscard]] bool starts_line(const Text& text, ByteOffset offset);
[[nodiscard]] bool is_whole_lines(const Text& text, ByteSpan bytes);

}  // namespace swapdiff
