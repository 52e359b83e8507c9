#include "view/view.h"

#include "source/error.h"
#include "view/facts.h"
#include "view/json.h"
#include "view/plain/names.h"
#include "view/plain/patch.h"
#include "view/plain/stat.h"
#include "view/terminal/side_by_side.h"
#include "view/terminal/unified.h"

namespace swapdiff {
namespace {

void write_body(const Report& report, const Screen& screen) {
  switch (screen.options.format) {
    case Format::side_by_side:
      return write_side_by_side(report, screen);
    case Format::patch:
      return write_patch(report, screen);
    case Format::stat:
      return write_stat(report, screen);
    case Format::name_only:
      return write_name_only(report, screen);
    case Format::name_status:
      return write_name_status(report, screen);
    default:
      return write_unified(report, screen);
  }
}

}  // namespace

void write_prologue(const ViewOptions& /*options*/, Output& /*out*/) {}

void write_epilogue(const ViewOptions& /*options*/, Output& /*out*/) {}

void write_report(const Report& report, const Commit* commit, const ViewOptions& options,
                  Output& out) {
  if (options.format == Format::json) return write_json(report, commit, out);
  const Screen screen(options, out);
  if (commit != nullptr) write_commit_header(*commit, screen);
  write_body(report, screen);
  if (commit != nullptr && !differing_files(report).empty()) out << '\n';
}

bool check_moves_only(const Report& /*report*/, const ViewOptions& /*options*/, Output& /*out*/) {
  throw Error("--check-moves-only is not built yet");
}

}  // namespace swapdiff
