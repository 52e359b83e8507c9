#pragma once

#include <functional>
#include <optional>
#include <string>

#include "input/patch/patch.h"

namespace swapdiff {

/// Appends more input to a buffer, waiting for it if need be. Returns false at the end.
using MoreInput = std::function<bool(std::string& buffer)>;

[[nodiscard]] inline MoreInput all_at_once(std::string text) {
  return [text = std::move(text)](std::string& buffer) {
    buffer += text;
    return false;
  };
}

/// What `git log --graph` draws beside a diff.
inline constexpr std::string_view graph_lanes = "|~ ";

/// The lines of a patch, without what a colourer, `--graph` or a mailer added to them.
class PatchInput {
 public:
  explicit PatchInput(MoreInput more) : more_(std::move(more)) {}

  /// Whether there is such a line after those that were taken.
  [[nodiscard]] bool has_line(std::size_t ahead = 0) {
    return (ahead == 0 && next_ < buffer_.size()) || !raw(ahead, ahead == 0).empty();
  }
  /// Whether to ask that could take a while.
  [[nodiscard]] bool may_wait() const;
  [[nodiscard]] bool is_cut_short() { return !raw(0).ends_with('\n'); }
  /// Of the next line, from 1.
  [[nodiscard]] std::uint64_t line_number() const { return line_number_; }

  /// A line with no colours, graph or line end. It is empty past the end.
  [[nodiscard]] std::string header(std::size_t ahead = 0);
  /// A line of the text around the diffs. It keeps its graph, and under -z a NUL may end it.
  [[nodiscard]] std::string text(std::size_t ahead = 0);
  /// The next lines as they came. Valid until the next call.
  [[nodiscard]] std::string_view upcoming(std::size_t count, bool is_text = false);
  /// How many columns of graph stand before the lines of the next diff.
  void set_graph_width(std::size_t columns) { graph_width_ = columns; }
  /// The next line starts a file's diff, and shows how the lines of that are dressed.
  void start_file();
  [[nodiscard]] bool is_colored() const { return !reset_.empty(); }
  /// The next line as a line of a hunk, in which a CR or an escape sequence may be content.
  /// Valid until the next call.
  [[nodiscard]] std::string_view content();

  void take(PatchLine line);
  /// Moves all that was taken into a part.
  void hand_over(PatchPart& part);

 private:
  [[nodiscard]] std::string_view raw(std::size_t ahead, bool is_text = false);
  [[nodiscard]] std::size_t graph_size(std::string_view line) const;

  MoreInput more_;
  std::string buffer_;
  std::size_t start_ = 0;  // Of the current part.
  std::size_t next_ = 0;
  bool ended_ = false;
  std::uint64_t line_number_ = 1;
  std::vector<PatchLine> taken_;
  std::size_t graph_width_ = 0;
  std::string reset_;  // The sequence that ends a colour. Empty where there are none.
  bool has_added_cr_ = false;
  std::string content_;
};

}  // namespace swapdiff
