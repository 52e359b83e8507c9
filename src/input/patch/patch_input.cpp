#include "input/patch/patch_input.h"

#include <utility>

#include "input/patch/line_colors.h"
#include "support/color_codes.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

constexpr std::string_view text_ends("\n\0", 2);

std::string bare(std::string_view line) {
  if (take_suffix(line, "\n")) take_suffix(line, "\r");
  return without_color_codes(line);
}

}  // namespace

std::string_view PatchInput::upcoming(std::size_t count, bool is_text) {
  std::size_t end = next_;
  for (std::size_t searched = end; count > 0;) {
    const std::size_t found =
        is_text ? buffer_.find_first_of(text_ends, searched) : buffer_.find('\n', searched);
    if (found != std::string::npos) {
      end = searched = found + 1;
      --count;
    } else if (ended_) {
      return std::string_view(buffer_).substr(next_);
    } else {
      searched = buffer_.size();
      ended_ = !more_(buffer_);
    }
  }
  return std::string_view(buffer_).substr(next_, end - next_);
}

std::string_view PatchInput::raw(std::size_t ahead, bool is_text) {
  const std::size_t begin = upcoming(ahead, is_text).size();
  return upcoming(ahead + 1, is_text).substr(begin);
}

bool PatchInput::may_wait() const {
  return !ended_ && buffer_.find_first_of(text_ends, next_) == std::string::npos;
}

std::size_t PatchInput::graph_size(std::string_view line) const {
  std::size_t size = 0;
  for (std::size_t columns = 0; columns < graph_width_; ++columns, ++size) {
    while (const std::size_t code = color_code_size(line.substr(size))) size += code;
    if (size == line.size() || size > UINT16_MAX / 2 ||
        graph_lanes.find(line[size]) == std::string_view::npos)
      return 0;
  }
  return size;
}

std::string PatchInput::header(std::size_t ahead) {
  const std::string_view line = raw(ahead);
  return bare(line.substr(graph_size(line)));
}

std::string PatchInput::text(std::size_t ahead) {
  std::string_view line = raw(ahead, true);
  take_suffix(line, text_ends.substr(1));
  return bare(line);
}

void PatchInput::start_file() {
  std::string_view line = raw(0);
  line.remove_prefix(graph_size(line));
  take_suffix(line, "\n");
  has_added_cr_ = take_suffix(line, "\r");
  // Git ends each line of a header with a reset, even one that has no colour.
  const std::string_view last = line.substr(std::min(line.rfind('\x1b'), line.size()));
  reset_ = last.substr(0, color_code_size(last));
}

std::string_view PatchInput::content() {
  std::string_view line = raw(0);
  take_suffix(line, "\n");
  if (has_added_cr_) take_suffix(line, "\r");
  line.remove_prefix(graph_size(line));
  if (reset_.empty()) return line;
  content_.clear();
  append_uncolored(line, reset_, content_);
  return content_;
}

void PatchInput::take(PatchLine line) {
  const std::string_view whole = raw(0, line.role == LineRole::text);
  next_ += whole.size();
  line.end = next_ - start_;
  line.graph_size = static_cast<std::uint16_t>(graph_size(whole));
  taken_.push_back(line);
  line_number_ += whole.ends_with('\n') ? 1 : 0;
}

void PatchInput::hand_over(PatchPart& part) {
  part.input = buffer_.substr(start_, next_ - start_);
  part.lines = std::exchange(taken_, {});
  if (next_ > buffer_.size() / 2) buffer_.erase(0, std::exchange(next_, 0));
  start_ = next_;
}

}  // namespace swapdiff
