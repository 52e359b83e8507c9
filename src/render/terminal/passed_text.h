#pragma once

#include "input/patch/patch.h"
#include "render/terminal/screen.h"

namespace swapdiff {

/// Text from another program. A pipe gets its bytes, and a terminal only its letters and colours.
void write_passed_text(std::string_view text, const Screen& screen);

/// One line for each line of a patch, with its moves and changed words marked. The report is by
/// line, with `Decoding::none`, and has the files of the part in their order.
void write_recolored(const PatchPart& part, const Report& report, const Screen& screen);

}  // namespace swapdiff
