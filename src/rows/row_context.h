#pragma once

#include <algorithm>
#include <cstdint>
#include <limits>

#include "folds/highlights.h"
#include "folds/unfolded.h"
#include "record/record.h"
#include "report/queries.h"
#include "rows/make_rows.h"
#include "rows/space_errors.h"

namespace swapdiff {

/// The two texts that rows are made of: the sides of one file, or the files at the ends of a link.
struct RowContext {
  static constexpr std::uint32_t no_line_limit = std::numeric_limits<std::uint32_t>::max();

  const Report& report;
  const FileDiff& old_file;
  const FileDiff& new_file;
  const RowOptions& options;
  Rows& rows;
  /// Of a longer line, only what changed is shown, and the text beside that.
  std::uint32_t line_limit = options.shortens_nothing ? no_line_limit : long_line_size;

  const Copy* copy = nullptr;
  const Reading& reading = new_file.reading;
  const SpaceErrors space_errors{new_file, options.view};

  [[nodiscard]] RowContext inside(Frame frame) const {
    const Move& move = frame.block(report);
    const bool expand = options.expands_moves;
    return {report,
            report.file(move.from.file),
            report.file(move.to.file),
            options,
            rows,
            expand ? no_line_limit : line_limit,
            frame.copy ? &report.copy(*frame.copy) : nullptr,
            move.reading};
  }

  void show(Row row) const {
    const auto needs_reading = [&](const FileDiff& file, Side side) {
      const std::optional<LineIndex> line = row.cell(side).line;
      return line && record_of(file).needs_reading(side, *line);
    };
    row.needs_reading = row.kind != RowKind::context &&
                        (needs_reading(new_file, Side::new_side) ||
                         (row.kind != RowKind::moved && needs_reading(old_file, Side::old_side)));
    rows.add(row);
  }

  [[nodiscard]] const Text& text(Side side) const {
    return side == Side::old_side ? old_file.old_text : new_file.new_text;
  }
  [[nodiscard]] const std::vector<ByteSpan>& highlights(Side side) const {
    if (copy != nullptr)
      return side == Side::old_side ? copy->old_highlights : copy->new_highlights;
    return side == Side::old_side ? old_file.old_highlights : new_file.new_highlights;
  }
  [[nodiscard]] std::span<const ByteSpan> highlights_in(Side side, ByteSpan bytes) const {
    const std::vector<ByteSpan>& all = highlights(side);
    const auto first = std::ranges::upper_bound(all, bytes.begin, {}, &ByteSpan::end);
    return {first, std::ranges::lower_bound(first, all.end(), bytes.end, {}, &ByteSpan::begin)};
  }
  [[nodiscard]] std::span<const ReplacedWords> replaced(Side side, ByteSpan bytes) const {
    if (copy != nullptr) return {};
    return replaced_in(side == Side::old_side ? old_file.old_replaced : new_file.new_replaced,
                       bytes);
  }
  /// Inside a copy: the lines of its model that one of its edits leaves out.
  [[nodiscard]] std::span<const Omission> omissions_in(const Change& edit) const {
    const auto from = [&](LineIndex line) {
      return std::ranges::lower_bound(copy->omissions, line, {}, &Omission::old_line);
    };
    return {from(edit.old_region.lines.begin), from(edit.old_region.lines.end)};
  }

  [[nodiscard]] Documents documents() const {
    return {old_file.old_document.get(), new_file.new_document.get()};
  }
  [[nodiscard]] Sides<const Text*> texts() const { return {&old_text(), &new_text()}; }
  [[nodiscard]] const Text& old_text() const { return old_file.old_text; }
  [[nodiscard]] const Text& new_text() const { return new_file.new_text; }
};

}  // namespace swapdiff
