#pragma once

#include "swapdiff/report.h"

namespace swapdiff {

/// Says what happened to each definition, and notes in each move which ones it concerns. Unless
/// `in_all_files`, it reads only those that a move touches. Call it after `add_records`.
void list_definitions(Report& report, bool in_all_files, unsigned jobs);

}  // namespace swapdiff
