#include "report/change_list.h"

#include <algorithm>

#include "document/conversions.h"
#include "document/ignore_space.h"
#include "report/prepare.h"
#include "report/queries.h"

namespace swapdiff {

ChangeList::ChangeList(Sides<const Units*> units, const FileDiff* file, const DiffOptions& options)
    : units_(units),
      options_(options),
      whole_file_(file != nullptr),
      encodings_differ_(units.old_side->text().encoding() != units.new_side->text().encoding()),
      marks_differ_(whole_file_ && marks_differ(file->old_text, file->new_text)),
      has_conversions_(whole_file_ && has_exact_conversions(*file)),
      converts_line_ends_(whole_file_ && converts_every_line_end(*file)) {
  const bool no_words = units.old_side->size() == 0 && units.new_side->size() == 0;
  if (no_words) compare_space_before({0, 0});
}

void ChangeList::add_paired(Run run) {
  const bool by_line = units_.old_side->by_line();
  if (run.old_begin == 0 && run.new_begin == 0) compare_space_before({0, 0});
  const bool same_bytes =
      !encodings_differ_ && !marks_differ_ &&
      units_.old_side->str(run.old_span()) == units_.new_side->str(run.new_span());
  for (Position k = 0; k < run.length && !same_bytes; ++k) {
    const Sides<Position> at = {run.old_begin + k, run.new_begin + k};
    if (k > 0 && !encodings_differ_) compare_space_before(at);
    if (const std::optional<ChangeKind> kind = by_line ? compare_lines(at) : compare_words(at)) {
      add_unpaired({{at.old_side, at.old_side + 1}, {at.new_side, at.new_side + 1}}, *kind);
    }
  }
  const Sides<Position> end = {run.old_span().end, run.new_span().end};
  if (end.old_side == units_.old_side->size() && end.new_side == units_.new_side->size()) {
    compare_space_before(end);
  }
}

void ChangeList::add_unpaired(Sides<SymbolSpan> spans, ChangeKind kind) {
  if (spans.old_side.empty() && spans.new_side.empty()) return;
  if (pending_ && continues_pending(spans, kind)) {
    for (const Side side : both_sides) pending_->spans[side].end = spans[side].end;
    return;
  }
  flush();
  pending_ = {spans, kind};
}

void ChangeList::add_move_end(Sides<SymbolSpan> spans, MoveId move) {
  flush();
  changes_.push_back({units_.old_side->region(spans.old_side),
                      units_.new_side->region(spans.new_side),
                      spans.old_side.empty() ? ChangeKind::moved_in : ChangeKind::moved_out, move});
}

void ChangeList::add_copy(Sides<SymbolSpan> spans, CopyId copy) {
  flush();
  changes_.push_back({units_.old_side->region(spans.old_side),
                      units_.new_side->region(spans.new_side),
                      ChangeKind::content,
                      {},
                      copy});
}

std::vector<Change> ChangeList::finish() && {
  flush();
  return std::move(changes_);
}

std::optional<ChangeKind> ChangeList::compare_lines(Sides<Position> at) const {
  const Text& old_text = units_.old_side->text();
  const Text& new_text = units_.new_side->text();
  const LineIndex old_line = units_.old_side->line(at.old_side);
  const LineIndex new_line = units_.new_side->line(at.new_side);
  const bool recoded = encodings_differ_ || (marks_differ_ && (old_line == 0 || new_line == 0));
  if (same_line(units_.old_side->str(at.old_side), units_.new_side->str(at.new_side),
                options_.ignore_space)) {
    return recoded ? std::optional(ChangeKind::form) : std::nullopt;
  }
  if (asks_for_patch(options_)) return ChangeKind::content;

  const std::string_view old_end = old_text.line_end(old_line);
  const std::string_view new_end = new_text.line_end(new_line);
  const bool ends_explained =
      old_end == new_end || (converts_line_ends_ && !old_end.empty() && !new_end.empty());
  if (old_text.line(old_line) == new_text.line(new_line)) {
    return ends_explained || !has_conversions_ ? ChangeKind::form : ChangeKind::content;
  }
  const bool only_indentation =
      ends_explained && trim_start(old_text.line(old_line)) == trim_start(new_text.line(new_line));
  return only_indentation ? ChangeKind::indentation : ChangeKind::content;
}

std::optional<ChangeKind> ChangeList::compare_words(Sides<Position> at) const {
  if (units_.old_side->str(at.old_side) != units_.new_side->str(at.new_side)) {
    return ChangeKind::content;
  }
  return encodings_differ_ ? std::optional(ChangeKind::form) : std::nullopt;
}

// A blank line has no indentation to change, but should not cut a reindented block in two.
bool ChangeList::continues_pending(Sides<SymbolSpan> spans, ChangeKind kind) const {
  if (kind != pending_->kind) return false;
  const SymbolSpan between = {pending_->spans.old_side.end, spans.old_side.begin};
  return between.empty() || (kind == ChangeKind::indentation && between.size() <= 2 &&
                             is_blank(units_.old_side->str(between)));
}

void ChangeList::compare_space_before(Sides<Position> at) {
  if (!whole_file_ || units_.old_side->by_line()) return;
  const Text& old_text = units_.old_side->text();
  const Text& new_text = units_.new_side->text();
  const ByteSpan old_space = units_.old_side->space_before(at.old_side);
  const ByteSpan new_space = units_.new_side->space_before(at.new_side);
  if (same_space(old_text.str(old_space), new_text.str(new_space), options_.ignore_space,
                 options_.ignore_blank_lines)) {
    return;
  }
  if (converts_line_ends_ &&
      with_line_feeds(old_text.str(old_space)) == with_line_feeds(new_text.str(new_space))) {
    return;
  }
  flush();
  changes_.push_back(
      {old_text.region(old_space), new_text.region(new_space), ChangeKind::whitespace});
}

void ChangeList::flush() {
  if (!pending_) return;
  const auto [spans, kind] = *pending_;
  pending_.reset();
  const Sides<Region> regions = {units_.old_side->region(spans.old_side),
                                 units_.new_side->region(spans.new_side)};
  changes_.push_back(
      {regions.old_side, regions.new_side, is_ignored(regions) ? ChangeKind::ignored : kind});
}

bool ChangeList::is_ignored(Sides<Region> regions) const {
  if (!whole_file_ || marks_differ_) return false;
  const auto is_only_blank = [&](Side side) {
    return is_ignorably_blank(units_[side]->text().str(regions[side].bytes), options_.ignore_space);
  };
  const auto lines_of = [&](Side side) {
    return units_[side]->text().region(regions[side].lines).bytes;
  };
  const auto fills_lines = [&](Side side) {
    const Text& text = units_[side]->text();
    return trim(text.str(lines_of(side))) == trim(text.str(regions[side].bytes));
  };
  const auto only_matches = [&](Side side) {
    LineSpan lines = regions[side].lines;
    // Words that come into a line change that line too.
    if (lines.empty() && !fills_lines(opposite(side)))
      lines.end = std::min(lines.begin + 1, units_[side]->text().line_count());
    for (LineIndex line = lines.begin; line < lines.end; ++line) {
      if (!options_.ignores_line(units_[side]->text().line(line))) return false;
    }
    return true;
  };
  return (options_.ignore_blank_lines && std::ranges::all_of(both_sides, is_only_blank)) ||
         (options_.ignores_line && std::ranges::all_of(both_sides, only_matches));
}

}  // namespace swapdiff
