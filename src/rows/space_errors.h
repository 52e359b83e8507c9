#pragma once

#include <cstdint>
#include <vector>

#include "rows/view_options.h"
#include "swapdiff/report.h"

namespace swapdiff {

/// The white space in a file's inserted lines that `git diff` would mark as an error.
class SpaceErrors {
 public:
  SpaceErrors(const FileDiff& file, const ViewOptions& options);

  /// Those of a new line, in order.
  [[nodiscard]] std::vector<ByteSpan> in_line(LineIndex line) const {
    return find(new_text_, line);
  }
  /// Whether it is one of the blank lines that the end of the file gained.
  [[nodiscard]] bool is_blank_at_end(LineIndex line) const { return line >= first_blank_; }
  /// Whether to fold a mechanical change would hide a new error. `before` has its old lines.
  [[nodiscard]] bool would_hide_one(const Stretch& stretch, const Text& before) const;

 private:
  void read_rules(std::string_view list);
  void find_blank_end(const FileDiff& file);
  [[nodiscard]] std::vector<ByteSpan> find(const Text& text, LineIndex line) const;

  const Text& new_text_;
  // By git's names.
  bool blank_at_eol_ = true;
  bool blank_at_eof_ = true;
  bool space_before_tab_ = true;
  bool indent_with_non_tab_ = false;
  bool tab_in_indent_ = false;
  bool cr_at_eol_ = false;
  std::uint32_t tab_width_ = 8;
  LineIndex first_blank_ = UINT32_MAX;
};

}  // namespace swapdiff
