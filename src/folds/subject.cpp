#include "folds/subject.h"

#include <algorithm>

#include "document/characters.h"
#include "document/conversions.h"
#include "document/ignore_space.h"
#include "folds/layout.h"
#include "report/converted_files.h"
#include "report/excerpts.h"

namespace swapdiff {
namespace {

ByteSpan bytes_of(const Segment& segment, Sides<const Text*> texts, Side side) {
  return texts[side]->region(segment.lines[side]).bytes;
}

bool only_indentation_differs(const Segment& segment, Sides<const Text*> texts) {
  return segment.is_one_for_one() &&
         trim_start(texts.old_side->line(segment.lines.old_side.begin)) ==
             trim_start(texts.new_side->line(segment.lines.new_side.begin));
}

}  // namespace

const Language& language_of(const FilePair& pair, Side side) {
  // An excerpt may start inside a string.
  if (has_gaps(pair)) return language_of(std::string_view());
  const bool takes_old = pair.old_file && (side == Side::old_side || !pair.new_file);
  const std::optional<FileVersion>& version = takes_old ? pair.old_file : pair.new_file;
  return language_of(version ? std::string_view(version->path) : std::string_view());
}

Subject::Subject(const Report& report, FileId file)
    : report_(&report),
      files_{file, file},
      texts_{&report.file(file).old_text, &report.file(file).new_text},
      changes_(report.file(file).changes) {
  for (const Side side : both_sides)
    bounds_[side] = {0, static_cast<ByteOffset>(texts_[side]->str().size())};
}

Subject::Subject(const Report& report, const Move& block)
    : report_(&report),
      files_{block.from.file, block.to.file},
      texts_{&report.file(block.from.file).old_text, &report.file(block.to.file).new_text},
      bounds_{block.from.region.bytes, block.to.region.bytes},
      changes_(block.edits),
      is_block_(true) {}

void Subject::compare(std::optional<Sides<Syntax*>> syntax) {
  if (marks_differ(*texts_.old_side, *texts_.new_side)) syntax.reset();
  const Change* done = changes_.data();
  for (const Hunk& hunk : find_hunks(report_->unit, texts_, bounds_, changes_)) {
    if (hunk.changes.data() < done) continue;
    const std::size_t first = parts_.size();
    for (Segment& segment : segments_of(hunk)) {
      // The banner of a move tells of its indentation.
      const bool layout = syntax && has_same_line_ends(segment) &&
                          !(is_block_ && only_indentation_differs(segment, texts_)) &&
                          is_layout(segment, texts_, *syntax);
      parts_.push_back(
          {std::move(segment), {}, layout ? std::optional(StretchKind::layout) : std::nullopt});
    }
    if (hunk.is_joint &&
        !std::ranges::all_of(std::span(parts_).subspan(first),
                             [](const Part& part) { return part.kind.has_value(); })) {
      parts_.resize(first);
      continue;
    }
    groups_.push_back({hunk, parts_.size()});
    done = hunk.changes.data() + hunk.changes.size();
  }
}

std::vector<Segment> Subject::segments_of(const Hunk& hunk) const {
  const Sides<LineSpan> lines = hunk.lines;
  std::vector<Segment> segments;
  if (!hunk.is_joint && hunk.changes.front().kind == ChangeKind::indentation) {
    for (LineIndex k = 0; k < lines.new_side.size(); ++k) {
      segments.push_back({{{lines.old_side.begin + k, lines.old_side.begin + k + 1},
                           {lines.new_side.begin + k, lines.new_side.begin + k + 1}}});
    }
  } else if (!lines.old_side.empty() && !lines.new_side.empty()) {
    segments = find_segments(texts_, lines,
                             language_of(report_->file(files_.new_side).pair, Side::new_side));
  } else if (std::ranges::all_of(both_sides, [&](Side side) {
               return is_blank(texts_[side]->str(bytes_of({lines}, texts_, side)));
             })) {
    segments.push_back({lines});
  }
  return segments;
}

bool Subject::has_same_line_ends(const Segment& segment) const {
  const bool converted = !is_block_ && converts_every_line_end(report_->file(files_.new_side));
  std::string_view usual;
  for (const Side side : both_sides) {
    for (LineIndex line = segment.lines[side].begin; line < segment.lines[side].end; ++line) {
      const std::string_view end = texts_[side]->line_end(line);
      if (end.empty())
        return segment.is_one_for_one() &&
               texts_[opposite(side)]->line_end(segment.lines[opposite(side)].begin).empty();
      if (usual.empty()) usual = end;
      if (end != usual && !converted && report_->ignore_space == IgnoreSpace::none) return false;
    }
  }
  return true;
}

bool Subject::is_replaced(const Part& part) const {
  if (part.occurrences.empty() || !part.segment.is_one_for_one() ||
      !has_same_line_ends(part.segment) || marks_differ(*texts_.old_side, *texts_.new_side)) {
    return false;
  }
  Sides<ByteSpan> lines;
  for (const Side side : both_sides) {
    const std::string_view line = texts_[side]->line(part.segment.lines[side].begin);
    lines[side].end = texts_[side]->line_start(part.segment.lines[side].begin) +
                      static_cast<ByteOffset>(line.size());
    lines[side].begin =
        lines[side].end - static_cast<ByteOffset>((is_block_ ? trim_start(line) : line).size());
  }
  return turns_into(part.occurrences, texts_, lines, report_->ignore_space);
}

void Subject::find_replaced_lines() {
  for (Part& part : parts_) {
    const auto is_first = [](const Occurrence& each) { return each.is_first; };
    if (std::ranges::none_of(part.occurrences, is_first) && is_replaced(part))
      part.kind = StretchKind::replaced;
  }
}

std::span<const Subject::Part> Subject::parts_of(std::size_t group) const {
  return std::span(parts_)
      .first(groups_[group].parts_end)
      .subspan(group > 0 ? groups_[group - 1].parts_end : 0);
}

std::vector<Stretch> Subject::stretches() const {
  std::vector<Stretch> stretches;
  const auto str = [&](const Part& part, Side side) {
    return texts_[side]->str(bytes_of(part.segment, texts_, side));
  };
  const auto is_same = [&](const Part& part) {
    return str(part, Side::old_side) == str(part, Side::new_side);
  };
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    const std::span<const Part> parts = parts_of(group);
    const bool is_joint = groups_[group].hunk.is_joint;
    for (std::size_t index = 0; index < parts.size(); ++index) {
      const Part& part = parts[index];
      const auto is_shown = [&](std::size_t at) {
        return at < parts.size() && !parts[at].kind && !is_same(parts[at]);
      };
      // A bracket or a blank line in the middle of a real change belongs to that change.
      const bool is_scrap = part.kind == StretchKind::layout &&
                            count_letters(str(part, Side::new_side), 1) == 0 &&
                            (is_shown(index - 1) || is_shown(index + 1));
      if (!part.kind || is_scrap || (is_same(part) && !is_joint)) continue;
      const Sides<LineSpan> lines = part.segment.lines;
      Sides<LineIndex> begin = {lines.old_side.begin, lines.new_side.begin};
      if (!stretches.empty() && stretches.back().kind == part.kind &&
          stretches.back().old_region.lines.end == begin.old_side &&
          stretches.back().new_region.lines.end == begin.new_side) {
        begin = {stretches.back().old_region.lines.begin, stretches.back().new_region.lines.begin};
        stretches.pop_back();
      }
      stretches.push_back({texts_.old_side->region(LineSpan{begin.old_side, lines.old_side.end}),
                           texts_.new_side->region(LineSpan{begin.new_side, lines.new_side.end}),
                           *part.kind});
    }
  }
  return stretches;
}

std::vector<Change> Subject::word_changes() const {
  std::vector<Change> changes;
  const auto add = [&](Sides<ByteSpan> bytes, ChangeKind kind) {
    changes.push_back(
        {texts_.old_side->region(bytes.old_side), texts_.new_side->region(bytes.new_side), kind});
  };
  const Change* next = changes_.data();
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    const std::span<const Change> covered = groups_[group].hunk.changes;
    changes.insert(changes.end(), next, covered.data());
    next = covered.data() + covered.size();
    for (const Part& part : parts_of(group)) {
      for (const Edit& edit : readable_edits(part.segment, texts_, part.occurrences))
        add(edit.with_margins, ChangeKind::content);
      const Sides<ByteSpan> all = {bytes_of(part.segment, texts_, Side::old_side),
                                   bytes_of(part.segment, texts_, Side::new_side)};
      if (!is_block_ && part.segment.edits.empty() && differ_in_space(all))
        add(all, ChangeKind::whitespace);
    }
  }
  changes.insert(changes.end(), next, changes_.data() + changes_.size());
  return changes;
}

bool Subject::differ_in_space(Sides<ByteSpan> bytes) const {
  const Sides<std::string_view> texts = {texts_.old_side->str(bytes.old_side),
                                         texts_.new_side->str(bytes.new_side)};
  if (converts_every_line_end(report_->file(files_.new_side))) {
    return with_line_feeds(texts.old_side) != with_line_feeds(texts.new_side);
  }
  return !same_line(texts.old_side, texts.new_side, report_->ignore_space) &&
         !(report_->ignore_blank_lines && is_blank(texts.old_side) && is_blank(texts.new_side));
}

Reading Subject::reading() const {
  Reading reading = {stretches(), {}};
  if (report_->unit == Unit::line) return reading;
  std::erase_if(reading.mechanical, [&](const Stretch& stretch) {
    return stretch.kind == StretchKind::layout &&
           !differ_in_space({stretch.old_region.bytes, stretch.new_region.bytes});
  });
  if (!groups_.empty()) reading.word_changes = word_changes();
  return reading;
}

Highlights Subject::highlights() const {
  Highlights highlights;
  for (std::size_t group = 0; group < groups_.size(); ++group) {
    const std::span<const Part> parts = parts_of(group);
    const auto is_worth_it = [&](const Part& part) {
      return !part.occurrences.empty() || is_recognisable(part.segment, texts_, parts.size() == 1);
    };
    if (report_->unit == Unit::word) {
      for (const Part& part : parts) {
        for (const Edit& edit : part.segment.edits) highlight_characters(edit, texts_, highlights);
      }
    } else if (groups_[group].hunk.changes.front().kind == ChangeKind::content &&
               std::ranges::any_of(parts, is_worth_it)) {
      for (const Part& part : parts) highlight(part.segment, texts_, part.occurrences, highlights);
    }
  }
  return highlights;
}

}  // namespace swapdiff
