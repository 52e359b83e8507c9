#pragma once

#include "render/terminal/terminal_view.h"

namespace swapdiff {

[[nodiscard]] std::unique_ptr<TerminalView> make_side_by_side_view(const Report& report,
                                                                   const Screen& screen);

void write_side_by_side(const Report& report, const Screen& screen);

}  // namespace swapdiff
