#include "folds/aligned_changes.h"

#include <algorithm>

#include "document/characters.h"
#include "document/conversions.h"
#include "document/ignore_space.h"
#include "folds/layout.h"
#include "report/queries.h"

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

AlignedChanges::AlignedChanges(const Report& report, FileId file)
    : report_(&report),
      files_{file, file},
      documents_(documents_of(report.file(file))),
      texts_(texts_of(documents_)),
      changes_(report.file(file).changes) {
  for (const Side side : both_sides)
    bounds_[side] = {0, static_cast<ByteOffset>(texts_[side]->str().size())};
}

AlignedChanges::AlignedChanges(const Report& report, const Move& link)
    : report_(&report),
      files_{link.from.file, link.to.file},
      documents_(documents_of(report, link)),
      texts_(texts_of(documents_)),
      bounds_{link.from.region.bytes, link.to.region.bytes},
      changes_(link.edits),
      is_link_(true) {}

void AlignedChanges::align_hunks(AlignmentCache& cache, bool finds_layout) {
  // Unrelated lines often share a keyword or a ");".
  constexpr std::uint32_t chance_resemblance = 4;
  finds_layout = finds_layout && !marks_differ(*texts_.old_side, *texts_.new_side);
  const Change* done = changes_.data();
  for (const Hunk& hunk : find_hunks(report_->unit, texts_, bounds_, changes_)) {
    if (hunk.changes.data() < done || (hunk.is_joint && !finds_layout)) continue;
    Alignment alignment = alignment_of(hunk, cache);
    const std::size_t first = parts_.size();
    bool is_all_layout = true;
    for (Segment& segment : alignment.segments) {
      const bool folds = finds_layout && folds_as_layout(segment);
      is_all_layout = is_all_layout && folds;
      parts_.push_back(
          {std::move(segment), {}, folds ? std::optional(StretchKind::layout) : std::nullopt});
    }
    if (hunk.is_joint && !is_all_layout) {
      parts_.resize(first);
      continue;
    }
    for (const LineMatch& match : alignment.line_matches) {
      if (match.shared > chance_resemblance)
        line_pairs_.push_back({match.line.old_side, match.line.new_side});
    }
    hunks_.push_back({hunk, first, parts_.size()});
    done = hunk.changes.data() + hunk.changes.size();
  }
}

Alignment AlignedChanges::alignment_of(const Hunk& hunk, AlignmentCache& cache) const {
  if (!hunk.is_joint && hunk.changes.front().kind == ChangeKind::indentation)
    return align_reindented(documents_, hunk.lines);
  // Lines that only came or went have nothing to be aligned with, but blank ones may be layout.
  const bool is_one_sided = hunk.lines.old_side.empty() || hunk.lines.new_side.empty();
  const auto has_words = [&](Side side) {
    return !is_blank(texts_[side]->str(texts_[side]->region(hunk.lines[side]).bytes));
  };
  if (is_one_sided && std::ranges::any_of(both_sides, has_words)) return {};
  return cache.take(documents_, hunk.lines);
}

bool AlignedChanges::folds_as_layout(const Segment& segment) const {
  // The banner of a link tells of its indentation.
  return is_layout(segment, documents_) && has_same_line_ends(segment) &&
         !(is_link_ && only_indentation_differs(segment, texts_));
}

bool AlignedChanges::has_same_line_ends(const Segment& segment) const {
  const bool converted = !is_link_ && converts_every_line_end(report_->file(files_.new_side));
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

bool AlignedChanges::is_replaced(const Part& part) const {
  if (part.occurrences.empty() || !part.segment.is_one_for_one() ||
      !has_same_line_ends(part.segment) || marks_differ(*texts_.old_side, *texts_.new_side)) {
    return false;
  }
  Sides<ByteSpan> lines;
  for (const Side side : both_sides) {
    const std::string_view line = texts_[side]->line(part.segment.lines[side].begin);
    lines[side].end = text_end(*texts_[side], part.segment.lines[side].begin);
    lines[side].begin =
        lines[side].end - static_cast<ByteOffset>((is_link_ ? trim_start(line) : line).size());
  }
  return turns_into(part.occurrences, texts_, lines, report_->ignore_space);
}

std::span<const AlignedChanges::Part> AlignedChanges::parts_of(const AlignedHunk& hunk) const {
  return std::span(parts_).first(hunk.parts_end).subspan(hunk.parts_begin);
}

std::vector<ByteSpan> AlignedChanges::inserted_text() const {
  std::vector<ByteSpan> spans;
  for (const AlignedHunk& hunk : hunks_) {
    if (parts_of(hunk).empty()) spans.push_back(texts_.new_side->region(hunk.lines.new_side).bytes);
    for (const Part& part : parts_of(hunk)) {
      for (const Edit& edit : part.segment.edits) spans.push_back(edit.words.new_side);
    }
  }
  return spans;
}

std::vector<Stretch> AlignedChanges::stretches() const {
  std::vector<Stretch> stretches;
  const auto str = [&](const Part& part, Side side) {
    return texts_[side]->str(bytes_of(part.segment, texts_, side));
  };
  const auto is_same = [&](const Part& part) {
    return str(part, Side::old_side) == str(part, Side::new_side);
  };
  for (const AlignedHunk& hunk : hunks_) {
    const std::span<const Part> parts = parts_of(hunk);
    for (std::size_t index = 0; index < parts.size(); ++index) {
      const Part& part = parts[index];
      const auto is_shown = [&](std::size_t at) {
        return at < parts.size() && !parts[at].kind && !is_same(parts[at]);
      };
      // A bracket or a blank line in the middle of a real change is shown with that change.
      const bool is_scrap = part.kind == StretchKind::layout &&
                            count_letters(str(part, Side::new_side), 1) == 0 &&
                            (is_shown(index - 1) || is_shown(index + 1));
      if (!part.kind || is_scrap || (is_same(part) && !hunk.is_joint)) continue;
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

std::vector<Change> AlignedChanges::word_changes() const {
  std::vector<Change> changes;
  const auto add = [&](Sides<ByteSpan> bytes, ChangeKind kind) {
    changes.push_back(
        {texts_.old_side->region(bytes.old_side), texts_.new_side->region(bytes.new_side), kind});
  };
  const Change* next = changes_.data();
  for (const AlignedHunk& hunk : hunks_) {
    const std::span<const Change> covered = hunk.changes;
    changes.insert(changes.end(), next, covered.data());
    next = covered.data() + covered.size();
    for (const Part& part : parts_of(hunk)) {
      for (const Edit& edit : readable_edits(part.segment, texts_, part.occurrences))
        add(edit.with_leaders, ChangeKind::content);
      const Sides<ByteSpan> all = {bytes_of(part.segment, texts_, Side::old_side),
                                   bytes_of(part.segment, texts_, Side::new_side)};
      if (!is_link_ && part.segment.edits.empty() && differ_in_space(all))
        add(all, ChangeKind::whitespace);
    }
  }
  changes.insert(changes.end(), next, changes_.data() + changes_.size());
  return changes;
}

bool AlignedChanges::differ_in_space(Sides<ByteSpan> bytes) const {
  const Sides<std::string_view> texts = {texts_.old_side->str(bytes.old_side),
                                         texts_.new_side->str(bytes.new_side)};
  if (converts_every_line_end(report_->file(files_.new_side))) {
    return with_line_feeds(texts.old_side) != with_line_feeds(texts.new_side);
  }
  return !same_line(texts.old_side, texts.new_side, report_->ignore_space) &&
         !(report_->ignore_blank_lines && is_blank(texts.old_side) && is_blank(texts.new_side));
}

Reading AlignedChanges::take_reading() {
  Reading reading = {stretches(), {}, std::move(line_pairs_)};
  if (report_->unit == Unit::line) return reading;
  std::erase_if(reading.mechanical, [&](const Stretch& stretch) {
    return stretch.kind == StretchKind::layout &&
           !differ_in_space({stretch.old_region.bytes, stretch.new_region.bytes});
  });
  if (!hunks_.empty()) reading.word_changes = word_changes();
  return reading;
}

Highlights AlignedChanges::highlights(Unit unit) const {
  Highlights highlights;
  for (const AlignedHunk& hunk : hunks_) {
    const std::span<const Part> parts = parts_of(hunk);
    const auto is_worth_it = [&](const Part& part) {
      return !part.occurrences.empty() || is_recognisable(part.segment, texts_, parts.size() == 1);
    };
    const auto is_respaced = [](const Part& part) { return part.segment.edits.empty(); };
    if (unit == Unit::word) {
      for (const Part& part : parts) {
        for (const Edit& edit : part.segment.edits) highlight_characters(edit, texts_, highlights);
      }
    } else if (hunk.changes.front().kind == ChangeKind::content &&
               (std::ranges::any_of(parts, is_worth_it) ||
                std::ranges::all_of(parts, is_respaced))) {
      for (const Part& part : parts)
        highlight(part.segment, documents_, part.occurrences, highlights);
    }
  }
  return highlights;
}

std::vector<Omission> AlignedChanges::omissions() const {
  std::vector<Omission> omissions;
  const auto add = [&](LineSpan old_lines, LineIndex new_line, bool is_whole_line) {
    for (LineIndex line = old_lines.begin; line < old_lines.end; ++line) {
      const bool is_known = !omissions.empty() && omissions.back().old_line == line;
      if (!is_known && count_letters(texts_.old_side->line(line), 1) > 0)
        omissions.push_back({line, new_line, is_whole_line});
    }
  };
  for (const AlignedHunk& hunk : hunks_) {
    const std::span<const Part> parts = parts_of(hunk);
    if (parts.empty()) add(hunk.lines.old_side, hunk.lines.new_side.end, true);
    for (const Part& part : parts) {
      const Segment& segment = part.segment;
      if (!segment.edits.empty() && !is_recognisable(segment, texts_, parts.size() == 1)) {
        add(segment.lines.old_side, segment.lines.new_side.end, true);
        continue;
      }
      for (const Edit& edit : segment.edits) {
        if (edit.words.new_side.empty() && !edit.words.old_side.empty())
          add(texts_.old_side->region(edit.words.old_side).lines, segment.lines.new_side.end,
              false);
      }
    }
  }
  return omissions;
}

}  // namespace swapdiff
