#pragma once

#include <cstdint>
#include <optional>
#include <vector>

#include "rows/row_context.h"

namespace swapdiff {

/// Cuts changed text into pieces so that no two kinds of white space look alike. What stays blank
/// is spaces between words, and indentation in the file's own style.
class VisibleSpace {
 public:
  explicit VisibleSpace(const RowContext& context) : context_(context) {}

  /// Appends a part of one line, as pieces that are otherwise like `model`.
  void add(Side side, ByteSpan part, Piece model, std::vector<Piece>& pieces);

  /// Appends changed words, of which any replacement is quiet.
  void add_changed(Side side, ByteSpan part, Piece model, std::vector<Piece>& pieces);

  /// True once, after tabs were left blank although the new text does not show that style.
  [[nodiscard]] bool take_need_to_name_tabs();

 private:
  [[nodiscard]] bool is_usual_indentation(std::string_view blanks);

  const RowContext& context_;
  std::optional<bool> indents_with_tabs_;
  bool must_name_tabs_ = false;
};

}  // namespace swapdiff
