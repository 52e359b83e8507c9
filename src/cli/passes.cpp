#include "cli/passes.h"

#include <algorithm>

#include "cli/terminal/console.h"
#include "input/path_filters.h"
#include "review/unread.h"
#include "warnings/warnings.h"

namespace swapdiff {
namespace {

/// Returns true if there is a change other than an exact move.
bool write_check(const Report& report, const Commit* commit, const ViewOptions& view, Output& out) {
  std::string heading =
      commit != nullptr && !commit->id.empty() ? "commit " + commit->id + "\n" : "";
  Output under_heading([&](std::string_view text) { out << std::exchange(heading, {}) << text; });
  const bool moves_only = check_moves_only(report, view, under_heading, commit);
  under_heading.flush();
  return !moves_only;
}

/// Returns true if the pass found what makes the exit status 1.
bool run_pass(const Pass& pass, FileSet files, const Commit* commit, Output& out) {
  ViewOptions view = pass.view;
  const Report report = compare_files(pass, std::move(files), view);
  if (pass.purpose == Purpose::check_moves) return write_check(report, commit, view, out);
  if (pass.purpose == Purpose::show) write_report(report, commit, view, out);
  return std::any_of(report.files.begin(), report.files.end(), differs);
}

}  // namespace

Report compare_files(const Pass& pass, FileSet files, ViewOptions& view) {
  Report report = diff(std::move(files.pairs), pass.diff);
  if (pass.purpose != Purpose::show || !is_for_people(view.format)) {
    std::ranges::for_each(files.remarks, warn);
    return report;
  }
  view.remarks = std::move(files.remarks);
  if (pass.warns_of_files) view.warnings = warnings_of_files(report);
  if (pass.warns_of_callers && files.search)
    std::ranges::move(warnings_of_callers(report, files.search), std::back_inserter(view.warnings));
  std::ranges::stable_sort(view.warnings, {}, &Warning::kind);
  if (pass.marks && std::ranges::any_of(report.files, differs)) {
    view.remarks.push_back(leave_out_read(report, *pass.marks));
    std::ranges::move(pass.marks->take_complaints(), std::back_inserter(view.remarks));
  }
  return report;
}

bool run_passes(const Plan& plan, FileSet files, const Commit* commit, Output& out) {
  std::vector<FilePair>& pairs = files.pairs;
  filter_by_status(pairs, plan.source.status_filter);
  if (!plan.source.read_content) {
    // Two unread texts would look alike. Any other kind is taken to differ, as the source says.
    for (FilePair& pair : pairs) pair.content_kind = ContentKind::binary;
  }
  if (plan.passes.size() == 1 || pairs.empty()) {
    return run_pass(plan.passes.back(), std::move(files), commit, out);
  }
  // The report of a commit ends with a blank line, and any other does not.
  run_pass(plan.passes.front(), {pairs}, commit, out);
  const bool has_header =
      commit != nullptr && plan.passes.back().view.commit_header == CommitHeader::full;
  if (!has_header) out << '\n';
  const bool found = run_pass(plan.passes.back(), std::move(files), nullptr, out);
  if (has_header) out << '\n';
  return found;
}

}  // namespace swapdiff
