#include "input/patch/patch_input.h"

#include <utility>

#include "document/characters.h"
#include "support/color_codes.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

constexpr std::string_view graph_marks = "|/\\_*-. ";
constexpr std::size_t widest_graph = 2000;

/// A colourer writes pieces, each of one colour, text and a reset. Other sequences are content.
void append_without_colors(std::string_view line, std::string_view reset, std::string& content) {
  bool may_open = true;
  bool is_open = false;
  for (std::size_t at = 0; (at = line.find('\x1b')) != std::string_view::npos;) {
    content += line.substr(0, at);
    may_open = may_open && is_blank(line.substr(0, at)) && (at == 0 || content.size() > at);
    const std::string_view code =
        line.substr(at, std::max<std::size_t>(color_code_size(line.substr(at)), 1));
    line.remove_prefix(at + code.size());
    const bool ends_piece = is_blank(line) || (is_open && trim_start(line).starts_with('\x1b') &&
                                               !line.starts_with(reset));
    if (code == reset && (ends_piece || content.size() <= 1)) {
      may_open = true;
      is_open = false;
    } else if (code != reset && code.size() > 1 && std::exchange(may_open, false)) {
      is_open = true;
    } else {
      content += code;
    }
  }
  content += line;
}

}  // namespace

std::string_view PatchInput::raw(std::size_t ahead) {
  std::size_t begin = next_;
  for (std::size_t searched = begin;;) {
    const std::size_t end = buffer_.find('\n', searched);
    if (end == std::string::npos) {
      if (ended_) return ahead == 0 ? std::string_view(buffer_).substr(begin) : std::string_view();
      searched = buffer_.size();
      ended_ = !more_(buffer_);
    } else if (ahead-- == 0) {
      return std::string_view(buffer_).substr(begin, end + 1 - begin);
    } else {
      begin = searched = end + 1;
    }
  }
}

std::size_t PatchInput::graph_size(std::string_view line) const {
  std::size_t size = 0;
  for (std::size_t columns = 0; columns < graph_width_; ++columns, ++size) {
    while (const std::size_t code = color_code_size(line.substr(size))) size += code;
    if (size == line.size() || size > UINT16_MAX / 2 ||
        graph_marks.find(line[size]) == std::string_view::npos)
      return 0;
  }
  return size;
}

std::string PatchInput::header(std::size_t ahead) {
  std::string_view line = raw(ahead);
  take_suffix(line, "\n");
  take_suffix(line, "\r");
  return without_color_codes(line.substr(graph_size(line)));
}

std::string PatchInput::text() {
  const std::string line = without_color_codes(trim_end(raw(0)));
  const std::size_t width = line.find_first_not_of(graph_marks);
  const std::size_t star = line.find('*');
  if (star < width && width < widest_graph && line[width - 1] == ' ' &&
      (star == 0 || line.front() == '|')) {
    graph_width_ = width;
  } else if (width == 0) {
    graph_width_ = 0;
  }
  return header();
}

void PatchInput::start_file() {
  std::string_view line = raw(0);
  line.remove_prefix(graph_size(line));
  take_suffix(line, "\n");
  has_added_cr_ = take_suffix(line, "\r");
  const std::string_view last = color_code_size(line) > 0 ? line.substr(line.rfind('\x1b')) : "";
  reset_ = last.substr(0, color_code_size(last));
}

std::string_view PatchInput::content() {
  std::string_view line = raw(0);
  take_suffix(line, "\n");
  if (has_added_cr_) take_suffix(line, "\r");
  line.remove_prefix(graph_size(line));
  if (reset_.empty()) return line;
  content_.clear();
  append_without_colors(line, reset_, content_);
  return content_;
}

void PatchInput::take(PatchLine line) {
  const std::string_view whole = raw(0);
  next_ += whole.size();
  line.end = next_ - start_;
  line.graph_size = static_cast<std::uint16_t>(graph_size(whole));
  taken_.push_back(line);
  ++line_number_;
}

void PatchInput::hand_over(PatchPart& part) {
  part.input = buffer_.substr(start_, next_ - start_);
  part.lines = std::exchange(taken_, {});
  if (next_ > buffer_.size() / 2) buffer_.erase(0, std::exchange(next_, 0));
  start_ = next_;
}

}  // namespace swapdiff
