#pragma once

#include <cstdint>
#include <deque>
#include <functional>
#include <vector>

#include "view/layout/scope.h"

namespace swapdiff {

/// Unchanged lines that wait to be shown, skipped or folded once it is known what follows them.
class QuietLines {
 public:
  explicit QuietLines(const Scope& scope) : scope_(scope) {}

  /// By word the regions may hold parts of lines, and not equally many.
  void add(const Region& old_region, const Region& new_region, RowKind kind);

  [[nodiscard]] std::uint32_t size() const { return size_; }

  /// How many of the next rows, up to `most`, have lines that pass a test.
  using RowTest = std::function<bool(Sides<LineIndex>)>;
  [[nodiscard]] std::uint32_t count_while(std::uint32_t most, const RowTest& test) const;

  /// Draws the next rows, or passes over them.
  void show(std::uint32_t count, Frame frame);
  void skip(std::uint32_t count);

 private:
  struct Run {
    Region old_region;
    Region new_region;
    RowKind kind = RowKind::context;

    [[nodiscard]] std::uint32_t size() const;
  };

  void push(const Run& run);
  void show_row(const Run& run, Frame frame);
  [[nodiscard]] Cell cell(Side side, const Region& region, LineIndex line, bool whole);

  const Scope& scope_;
  std::deque<Run> runs_;
  std::uint32_t next_row_ = 0;  // Within the first run.
  std::uint32_t size_ = 0;
  Sides<std::vector<Piece>> pieces_;
};

}  // namespace swapdiff
