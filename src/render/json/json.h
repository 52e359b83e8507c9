#pragma once

#include <string>
#include <string_view>

#include "input/commit.h"
#include "render/output.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// A JSON string in ASCII, so that it is safe in a terminal. Invalid bytes become U+FFFD.
[[nodiscard]] std::string json_string(std::string_view text);

/// One line of ASCII, as docs/json.md describes it.
void write_json(const Report& report, const Commit* commit, Output& out);

}  // namespace swapdiff
