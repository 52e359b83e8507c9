#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <set>
#include <string>
#include <vector>

#include "rows/row_context.h"

namespace swapdiff {

/// Unchanged and mechanical lines that wait to be shown, skipped or folded once it is known what
/// follows them.
class ContextLines {
 public:
  explicit ContextLines(const RowContext& context) : context_(context) {}

  /// By word the regions may hold parts of lines, and not equally many.
  void add(const Region& old_region, const Region& new_region, RowKind kind);
  void add(const Stretch& stretch);

  [[nodiscard]] std::uint32_t size() const { return size_; }

  /// How many of the next rows, up to `most`, have lines that pass a test.
  using RowTest = std::function<bool(Sides<LineIndex>)>;
  [[nodiscard]] std::uint32_t count_while(std::uint32_t most, const RowTest& test) const;

  /// A fold of the next rows.
  [[nodiscard]] Fold fold_of(std::uint32_t count) const;

  /// Draws the next rows, only the mechanical ones among them, or none.
  void show(std::uint32_t count, Frame frame);
  void show_mechanical(std::uint32_t count, Frame frame);
  void skip(std::uint32_t count);

  /// The rows that follow need not name this replacement again.
  void note_stated(ReplacementId id) { stated_.insert(id); }

 private:
  struct Batch {
    Region old_region;
    Region new_region;
    RowKind kind = RowKind::context;
    StretchKind stretch = StretchKind::layout;  // Of a mechanical one.
    std::uint32_t size = std::max(old_region.lines.size(), new_region.lines.size());
  };

  void push(const Batch& batch);
  void pop(std::uint32_t count);
  void show_row(const Batch& batch, Frame frame);
  [[nodiscard]] Cell cell(Side side, const Region& region, LineIndex line);
  void state_change(const Batch& batch, Frame frame);

  const RowContext& context_;
  std::deque<Batch> batches_;
  std::uint32_t next_row_ = 0;  // Within the first batch.
  std::uint32_t size_ = 0;
  Sides<std::vector<Piece>> pieces_;
  // What has been stated since lines were last left out.
  std::set<ReplacementId> stated_;
  bool is_layout_stated_ = false;
};

}  // namespace swapdiff
