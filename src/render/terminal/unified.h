#pragma once

#include "render/terminal/terminal_view.h"

namespace swapdiff {

[[nodiscard]] std::unique_ptr<TerminalView> make_unified_view(const Report& report,
                                                              const Screen& screen);

void write_unified(const Report& report, const Screen& screen);

}  // namespace swapdiff
