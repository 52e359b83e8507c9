#include "rows/context_size.h"

#include <algorithm>

#include "input/patch/patch_layout.h"
#include "report/queries.h"

namespace swapdiff {

ContextSize::ContextSize(const FileDiff& file, Side side, const ViewOptions& options,
                         Headings& headings)
    : text_(side == Side::old_side ? file.old_text : file.new_text),
      headings_(headings),
      shows_functions_(options.whole_functions),
      least_(options.context_lines) {
  if (options.patch != nullptr)
    follow_patch(file, options.reversed ? opposite(side) : side, options);
}

void ContextSize::follow_patch(const FileDiff& file, Side side, const ViewOptions& options) {
  const PatchLayout::File* shown = options.patch->find(path_of(file.pair));
  const std::optional<LineIndex> usual = options.patch->usual_context;
  if (!usual || shown == nullptr) return;
  const auto lines_of = [&](const PatchHunk& hunk) {
    return LineSpan{hunk.first_line[side], hunk.first_line[side] + hunk.line_count[side]};
  };
  // At the start and the end of a file, a hunk may have less than git was asked for.
  const LineIndex end = text_.number(text_.line_count()).value - 1;
  LineIndex asked = UINT32_MAX;
  for (const PatchHunk& hunk : shown->patch->hunks) {
    if (lines_of(hunk).begin > 0) asked = std::min(asked, hunk.context.before.value_or(asked));
    if (lines_of(hunk).end < end) asked = std::min(asked, hunk.context.after);
  }
  if (asked == UINT32_MAX) asked = *usual;
  if (asked != *usual) least_ = asked;
  for (const PatchHunk& hunk : shown->patch->hunks) {
    const auto& [before, between, after] = hunk.context;
    if (std::max({before.value_or(0), (between + 1) / 2, after}) > asked)
      wide_hunks_.push_back(lines_of(hunk));
  }
}

void ContextSize::keep_whole(LineSpan lines) {
  LineSpan real = {text_.number(lines.begin).value - 1, text_.number(lines.end - 1).value};
  const auto first = std::ranges::lower_bound(wide_hunks_, real.begin, {}, &LineSpan::end);
  auto last = first;
  for (; last != wide_hunks_.end() && last->begin <= real.end; ++last)
    real = {std::min(real.begin, last->begin), std::max(real.end, last->end)};
  wide_hunks_.insert(wide_hunks_.erase(first, last), real);
}

LineSpan ContextSize::wide_hunk_around(LineIndex line) const {
  const LineIndex real = text_.number(line).value - 1;
  const auto hunk = std::ranges::lower_bound(wide_hunks_, real, {}, &LineSpan::end);
  if (hunk == wide_hunks_.end() || hunk->begin > real) return {line, line};
  return {line - std::min(line, real - hunk->begin), line + (hunk->end - real)};
}

std::uint32_t ContextSize::whole_above(LineIndex line) {
  if (!shows_functions_ || line == 0) return line - wide_hunk_around(line).begin;
  return line - headings_.function_around(std::min(line, text_.line_count() - 1)).begin;
}

std::uint32_t ContextSize::whole_below(LineIndex line) {
  if (!shows_functions_ || line == 0) return wide_hunk_around(line).end - line;
  return std::max(headings_.function_around(line - 1).end, line) - line;
}

}  // namespace swapdiff
