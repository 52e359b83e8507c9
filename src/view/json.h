#pragma once

#include "source/commit.h"
#include "swapdiff/report.h"
#include "view/output.h"

namespace swapdiff {

/// One line of ASCII, as docs/json.md describes it.
void write_json(const Report& report, const Commit* commit, Output& out);

}  // namespace swapdiff
