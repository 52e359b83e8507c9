#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Gives each text file its record. This is where it is decided what needs reading. Call it after
/// `add_link_edits`.
void add_records(Report& report, unsigned jobs);

}  // namespace swapdiff
