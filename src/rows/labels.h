#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string_view>
#include <variant>
#include <vector>

#include "folds/indent_step.h"
#include "support/sides.h"
#include "swapdiff/report.h"

// The rows that hold no line of a file. They hold facts, and `wording/labels` has their words.
namespace swapdiff {

/// Folds are numbered from the top of their file. Opening one changes no number.
enum class FoldId : std::uint32_t {};

enum class FoldKind : std::uint8_t {
  gap,         ///< Unchanged lines above a hunk.
  rest,        ///< Unchanged lines that no context of a hunk follows. A printout has no row for it.
  mechanical,  ///< The mechanical lines that lie in a gap or the rest.
  framed,      ///< Lines of a move, a copy or a reordering that need no reading.
  repeat,      ///< A hunk that an earlier file has too.
};

/// The mechanical lines in a fold, on its new side.
struct FoldedLines {
  std::vector<LineSpan> layout;
  std::map<ReplacementId, std::vector<LineSpan>> replaced;
  bool has_packages = false;

  void add(const FileDiff& file, StretchKind kind, LineSpan lines);
  [[nodiscard]] bool empty() const { return layout.empty() && replaced.empty() && !has_packages; }
};

/// Stands for lines that are not shown, unless it is open.
struct Fold {
  FoldId id{};
  FoldKind kind = FoldKind::gap;
  /// From the first of them to the last, in the texts of its frame.
  Sides<LineSpan> lines{};
  std::uint32_t unchanged = 0;
  FoldedLines mechanical{};
  RepeatId repeat{};
  /// Only a repeat can: for its place.
  bool needs_reading = false;
  /// Of a gap: the line that starts the function around what follows. Untrusted.
  std::string_view heading{};
  bool is_open = false;
  /// How many of the rows that follow it are its own.
  std::uint32_t row_count = 0;

  [[nodiscard]] bool is_unchanged_text() const {
    return kind == FoldKind::gap || kind == FoldKind::rest;
  }
};

/// Comes before the first row of a frame.
struct Banner {};

/// The place that the moves of a frame left.
struct Departure {
  LineIndex line = 0;
};

/// A remark about the neighbouring rows.
struct Note {
  enum class Kind : std::uint8_t {
    only_white_space,
    indentation,          ///< By `step`.
    unusual_indentation,  ///< By `step`, which is not that of the rest of the move.
    indented_with_tabs,
    no_final_newline,
    section,        ///< The rows lie under the heading `quote`.
    omitted_line,   ///< A copy lacks `quote`.
    omitted_words,  ///< It lacks some words of `quote`.
    encoded_data,   ///< Of `lines`, only the first is shown.
  };

  Kind kind = Kind::only_white_space;
  Side side = Side::new_side;
  std::string_view quote{};  ///< Untrusted.
  bool is_quote_cut = false;
  IndentStep step{};
  LineSpan lines{};

  friend bool operator==(const Note&, const Note&) = default;
};

/// States a mechanical change, above the rows where it is made.
struct Statement {
  enum class Kind : std::uint8_t {
    example,       ///< The first place of the one in `replacements`.
    replacements,  ///< Those in the next row.
    repeat,        ///< The first place of `repeat`.
    layout,
    packages,
    blank_lines_deleted,  ///< `count` of them.
  };

  Kind kind = Kind::layout;
  std::vector<ReplacementId> replacements{};
  RepeatId repeat{};
  std::uint32_t count = 0;
};

using Label = std::variant<Fold, Banner, Departure, Note, Statement>;

}  // namespace swapdiff
