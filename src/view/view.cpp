#include "view/view.h"

#include "source/error.h"
#include "view/json.h"

namespace swapdiff {

void write_prologue(const ViewOptions& /*options*/, Output& /*out*/) {}

void write_epilogue(const ViewOptions& /*options*/, Output& /*out*/) {}

void write_report(const Report& report, const Commit* commit, const ViewOptions& options,
                  Output& out) {
  if (options.format != Format::json) throw Error("this format is not built yet");
  write_json(report, commit, out);
}

bool check_moves_only(const Report& /*report*/, const ViewOptions& /*options*/, Output& /*out*/) {
  throw Error("--check-moves-only is not built yet");
}

}  // namespace swapdiff
