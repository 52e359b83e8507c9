#pragma once

#include <memory>
#include <vector>

#include "cli/options/settings.h"

namespace swapdiff {

class ReviewStore;

enum class Purpose : std::uint8_t {
  show,         ///< Write the report in its view.
  check_moves,  ///< Name what is not an exact move.
  status_only,  ///< Only find out whether anything differs.
};

/// One comparison of the files, and what is done with its report.
struct Pass {
  Purpose purpose = Purpose::show;
  DiffOptions diff;
  ViewOptions view;
  bool warns_of_files = false;
  bool warns_of_callers = false;
  /// Set where what is marked as read is to be left out.
  std::shared_ptr<ReviewStore> marks{};
};

/// The options for each stage of the pipeline, asking for no work whose result would go unused.
struct Plan {
  SourceOptions source;
  /// One, or two where `--stat` comes before a diff.
  std::vector<Pass> passes;
};

/// `jobs` is the number of threads for one comparison.
[[nodiscard]] Plan make_plan(const Settings& settings, const ViewOptions& view, unsigned jobs);

}  // namespace swapdiff
