#include "render/view.h"

#include <algorithm>

#include "render/html/page.h"
#include "render/json/json.h"
#include "render/markdown/markdown.h"
#include "render/plain/names.h"
#include "render/plain/patch.h"
#include "render/plain/stat.h"
#include "render/terminal/interdiff_lead.h"
#include "render/terminal/moves_check.h"
#include "render/terminal/passed_text.h"
#include "render/terminal/side_by_side.h"
#include "render/terminal/summary.h"
#include "render/terminal/unified.h"

namespace swapdiff {
namespace {

using TextView = void (*)(const Report&, const Screen&);

void write_under_commit(TextView view, const Report& report, const Commit* commit,
                        const Screen& screen) {
  const CommitHeader header = commit != nullptr ? screen.options.commit_header : CommitHeader::none;
  if (header != CommitHeader::none) write_commit_header(*commit, screen);
  if (view == nullptr) return;
  write_interdiff_lead(report, std::numeric_limits<std::size_t>::max(), screen);
  view(report, screen);
  write_remarks(screen);
  if (header == CommitHeader::full && std::ranges::any_of(report.files, differs))
    screen.out << '\n';
}

}  // namespace

void write_prologue(const ViewOptions& options, Output& out) {
  if (options.format == Format::html) write_page_start(options, out);
}

void write_epilogue(const ViewOptions& options, Output& out) {
  if (options.format == Format::html) write_page_end(options, out);
  if (options.format == Format::markdown) write_markdown_end(options, out);
}

void write_report(const Report& report, const Commit* commit, const ViewOptions& options,
                  Output& out) {
  const auto write = [&](TextView view) {
    write_under_commit(view, report, commit, {options, out});
  };
  const Commit* const named = options.commit_header == CommitHeader::none ? nullptr : commit;
  switch (options.format) {
    case Format::unified:
      return write(write_unified);
    case Format::side_by_side:
      return write(write_side_by_side);
    case Format::patch:
      return write(write_patch);
    case Format::stat:
      return write(write_stat);
    case Format::name_only:
      return write(write_name_only);
    case Format::name_status:
      return write(write_name_status);
    case Format::nothing:
      return write(nullptr);
    case Format::summary:
      return write_summary(report, named, {options, out});
    case Format::markdown:
      return write_markdown(report, named, options, out);
    case Format::json:
      return write_json(report, commit, out);
    case Format::html:
      return write_page_report(report, commit, options, out);
  }
}

void write_text(std::string_view text, const ViewOptions& options, Output& out) {
  if (options.format == Format::html) return write_page_text(text, out);
  if (options.format != Format::json && options.format != Format::markdown)
    write_passed_text(text, {options, out});
}

bool check_moves_only(const Report& report, const ViewOptions& options, Output& out,
                      const Commit* commit) {
  return write_non_moves(report, commit, {options, out}) == 0;
}

}  // namespace swapdiff
