#include "document/code_reader.h"

#include "document/words.h"

namespace swapdiff {

CodeReader::CodeReader(std::string_view text, const Syntax& syntax, std::string_view code)
    : text_(text.data(), code.data() + code.size()), syntax_(&syntax) {
  move_to(code.data() - text.data());
}

void CodeReader::move_to(std::size_t end) {
  std::size_t at = end_ = static_cast<ByteOffset>(std::min(end, text_.size()));
  for (line_breaks_ = 0; at < text_.size(); ++at) {
    line_breaks_ += text_[at] == '\n' ? 1 : 0;
    if (is_space(text_[at])) continue;
    if (!is_one_of(text_[at], "/#") && !text_.substr(at).starts_with("--")) break;
    const SyntaxSpan& span = syntax_->span_at(static_cast<ByteOffset>(at));
    if (span.kind != SyntaxKind::comment && !(span.in_directive && line_breaks_ > 0)) break;
    // A line that holds only a comment is no blank line.
    if (line_breaks_ > 0 && span.bytes.end < text_.size() &&
        is_one_of(text_[span.bytes.end], "\r\n"))
      --line_breaks_;
    at = std::min<std::size_t>(span.bytes.end, text_.size()) - 1;
  }
  next_end_ = at_ = static_cast<ByteOffset>(at);
  while (next_end_ < text_.size() &&
         (text_[next_end_] == '$' || is_name_or_number(text_.substr(next_end_, 4))))
    next_end_ = end_of_word(text_, next_end_);
  if (next_end_ == at_ && at_ < text_.size()) ++next_end_;
}

bool CodeReader::is_at_any(std::string_view characters) const {
  return at_ < text_.size() && is_one_of(text_[at_], characters);
}

bool CodeReader::is_at_name() const {
  return at_ < text_.size() && !is_digit(text_[at_]) &&
         (text_[at_] == '$' || is_name_or_number(text_.substr(at_, 4)));
}

std::string_view CodeReader::take() {
  const ByteOffset begin = at_;
  const SyntaxSpan* span = is_at_any("\"'`/") ? &syntax_->span_at(at_) : nullptr;
  move_to(span != nullptr && span->kind == SyntaxKind::string ? span->bytes.end : next_end_);
  return since(begin);
}

bool CodeReader::take(std::string_view wanted) {
  if (is_at_name() ? next() != wanted : !is_at(wanted)) return false;
  move_to(at_ + wanted.size());
  return true;
}

std::string_view CodeReader::take_path(std::string_view joints) {
  const ByteOffset begin = at_;
  if (!is_at_name()) return {};
  take();
  for (CodeReader ahead = *this; ahead.is_joined(); ahead = *this) {
    if (ahead.is_at("<")) ahead.take_group();
    if (ahead.is_at("?.")) ahead.take("?");
    if (!ahead.is_at_any(joints)) break;
    while (ahead.is_joined() && ahead.is_at_any(joints)) ahead.take();
    if (ahead.is_joined()) ahead.take("~");
    if (!ahead.is_joined() || !ahead.is_at_name()) break;
    ahead.take();
    *this = ahead;
  }
  return since(begin);
}

std::string_view CodeReader::take_group() {
  if (!is_at_any("([{<")) return {};
  const ByteOffset begin = at_;
  // "<" and ">" count as brackets only outside all others, where they compare nothing.
  int angles = 0;
  int others = 0;
  for (CodeReader ahead = *this; !ahead.next().empty();) {
    if (ahead.take("->") || ahead.take("=>")) continue;
    const char mark = ahead.take().front();
    if (is_one_of(mark, "([{")) ++others;
    if (is_one_of(mark, ")]}")) --others;
    if (others == 0 && is_one_of(mark, "<>")) angles += mark == '<' ? 1 : -1;
    if (others < 0 || (others == 0 && mark == ';')) break;
    if (others == 0 && angles == 0) return (*this = ahead).since(begin);
  }
  return {};
}

std::string on_one_line(std::string_view text) {
  std::string line;
  bool has_space = false;
  for (const char each : trim(text)) {
    if (is_space(each)) {
      has_space = true;
      continue;
    }
    if (std::exchange(has_space, false) && !is_one_of(line.back(), "([") && !is_one_of(each, ")]"))
      line += ' ';
    line += each;
  }
  return line;
}

}  // namespace swapdiff
