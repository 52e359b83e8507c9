#pragma once

#include "input/commit.h"
#include "render/output.h"
#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The summary, for the description of a pull request or the summary of a CI job.
void write_markdown(const Report& report, const Commit* commit, const ViewOptions& options,
                    Output& out);

/// Only in a code span is text safe from markup, and from becoming a link or a mention.
[[nodiscard]] std::string code_span(std::string_view safe_text);

/// Counts the commits for which there was no room.
void write_markdown_end(const ViewOptions& options, Output& out);

/// Names what a patch tells of and does not show, since Markdown has no place for its other text.
void write_unread_list(const std::vector<std::string>& lines, Output& out);

}  // namespace swapdiff
