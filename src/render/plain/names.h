#pragma once

#include "render/terminal/screen.h"

namespace swapdiff {

/// As `git diff --name-only` and `--name-status` print them.
[[nodiscard]] std::string listed_path(std::string_view path, const Screen& screen);

void write_name_only(const Report& report, const Screen& screen);
void write_name_status(const Report& report, const Screen& screen);

}  // namespace swapdiff
