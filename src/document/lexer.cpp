#include "document/lexer.h"

#include <algorithm>
#include <optional>

#include "document/literals.h"
#include "document/markdown.h"
#include "document/words.h"

namespace swapdiff {
namespace {

/// Deeper nesting is hostile input, which must not overflow the stack.
constexpr int deepest_nesting = 50;

bool has_format_prefix(std::string_view before) {
  if (before.empty() || !is_ascii_letter(before.back())) return false;
  const std::string_view prefix = last_token(before);
  return prefix.size() <= 2 && has_item("f fr rf t tr rt", lower_case(prefix));
}

/// Skips most of what neither ends a string, nor escapes or interpolates anything in it.
std::size_t past_plain_text(std::string_view text, std::size_t at, signed char one_end,
                            signed char other_end) {
  for (; at + sizeof(ByteBlock) <= text.size(); at += sizeof(ByteBlock)) {
    const std::uint64_t stops = mask_of<sizeof(ByteBlock)>(&text[at], [&](ByteBlock bytes) {
      return (bytes == one_end) | (bytes == other_end) | (bytes == '\\') | (bytes == '{') |
             (bytes == '$');
    });
    if (stops != 0) return at + std::countr_zero(stops);
  }
  return at;
}

}  // namespace

Lexer::Lexer(std::string_view text, const Language& language, bool is_excerpt, SpanList& out)
    : text_(text), language_(language), out_(out), at_(out.end), is_excerpt_(is_excerpt) {
  out_.is_lost |= is_excerpt || language.layout == LayoutRules::none;
  const auto add_pairs = [&](std::string_view list, SyntaxKind kind, bool escapes) {
    while (!list.empty()) marks_.push_back({take_item(list), take_item(list), kind, escapes});
  };
  add_pairs(language.block_comments, SyntaxKind::comment, false);
  add_pairs(language.verbatim_strings, SyntaxKind::string, false);
  add_pairs(language.long_strings, SyntaxKind::string, true);
  for (std::string_view list = language.line_comments; !list.empty();)
    marks_.push_back({take_item(list), {}, SyntaxKind::comment});
  for (std::string_view list = language.quotes; !list.empty();) {
    const std::string_view quote = take_item(list);
    marks_.push_back({quote, quote, SyntaxKind::string, !language.has(prose), false});
  }

  tracks_brackets_ = language.layout == LayoutRules::python ||
                     language.layout == LayoutRules::json ||
                     language.layout == LayoutRules::javascript;
  const auto make_special = [&](std::string_view bytes, bool wanted) {
    for (const char byte : bytes) is_special_[static_cast<unsigned char>(byte)] |= wanted;
  };
  for (const Marks& marks : marks_) make_special(marks.open.substr(0, 1), true);
  make_special("\\", true);
  make_special("()[]{}", tracks_brackets_);
  make_special("'", language.has(character_literals));
  make_special("/", language.has(regex_literals));
  make_special("<", language.has(here_documents) || language.has(jsx));
  make_special("|>", language.has(block_scalars));
  make_special("#", language.has(directives));
  make_special("(", language.has(css_tokens));

  if (is_excerpt) {
    start_in_comment();
    start_in_literal();
  } else if (is_at("#!") && !is_at("#![") && language.layout != LayoutRules::markdown) {
    add(end_of_line(text_, at_), SyntaxKind::comment, false);
  }
}

// A comment that is closed before one is opened began above the excerpt.
void Lexer::start_in_comment() {
  if (language_.block_comments.empty()) return;
  const Marks& marks = marks_.front();
  const std::size_t end = text_.find(marks.close, at_);
  if (end < text_.find(marks.open, at_)) {
    add(end + marks.close.size(), SyntaxKind::comment);
  } else if (marks.close == "*/" && trim_start(text_.substr(at_)).starts_with("* ")) {
    add(std::min(end, text_.size()), SyntaxKind::comment);
  }
}

// An excerpt may start in a long string or a here-document, whose end is told by its look.
void Lexer::start_in_literal() {
  if (language_.has(here_documents))
    add(end_of_unopened_here_document(text_, at_), SyntaxKind::text);
  if (language_.has(prose)) return;
  const Marks* first = nullptr;
  std::size_t at = text_.npos;
  for (const Marks& marks : marks_) {
    const bool is_long = marks.open.size() == 3 || marks.open == "`";
    if (!is_long || marks.open != marks.close || !marks.spans_lines) continue;
    if (const std::size_t found = text_.find(marks.open, at_); found < at)
      std::tie(first, at) = std::pair(&marks, found);
  }
  if (first == nullptr) return;
  const std::optional<bool> closes = closes_string(text_.substr(at_), at - at_, first->open);
  if (!closes) add(text_.size(), SyntaxKind::text);
  if (closes == true) add(at + first->open.size(), SyntaxKind::string);
}

void Lexer::read_until(std::size_t end) {
  end = std::min(end, text_.size());
  if (language_.layout == LayoutRules::markdown) {
    while (out_.end < end) read_markdown_block(text_, out_);
    return;
  }
  while (at_ < end) {
    const std::size_t stop =
        lines_ahead_.empty() ? end : std::min<std::size_t>(end, lines_ahead_.begin);
    std::size_t at = at_;
    // Four bytes share one branch.
    const auto special = [&](std::size_t offset) -> unsigned {
      return is_special_[static_cast<unsigned char>(text_[offset])];
    };
    while (at + 4 <= stop &&
           (special(at) | special(at + 1) | special(at + 2) | special(at + 3)) == 0)
      at += 4;
    while (at < stop && special(at) == 0) ++at;
    at_ = at;
    if (at < stop) {
      step();
    } else if (at < end) {
      if (at < lines_ahead_.end) add(lines_ahead_.end, SyntaxKind::string);
      lines_ahead_ = {};
    }
  }
  out_.add(at_, SyntaxKind::code);
}

void Lexer::add(std::size_t end, SyntaxKind kind, bool is_sure) {
  out_.add(at_, SyntaxKind::code);
  out_.add(at_ = std::min(end, text_.size()), kind, is_sure);
  if (kind == SyntaxKind::string) end_of_literal_ = at_;
}

// Reads one byte of code, or all that it opens.
void Lexer::step() {
  const char byte = text_[at_];
  if (is_one_of(byte, "()[]{}") && (tracks_brackets_ || nesting_ > 0)) return read_bracket();
  if (!is_special_[static_cast<unsigned char>(byte)]) {
    ++at_;
    return;
  }
  if (read_literal()) return;
  for (const Marks& marks : marks_) {
    if (marks.open.front() != byte || !may_open(marks)) continue;
    return marks.kind == SyntaxKind::comment ? read_comment(marks) : read_string(marks);
  }
  if (byte == '\\') return read_backslash();
  if (byte == '#' && language_.has(directives) && !out_.in_directive) return read_directive();
  if (byte == '/' && language_.has(regex_literals) && read_regex()) return;
  if (byte == '<' && language_.has(jsx) && read_jsx()) return;
  if (byte == '<' && language_.has(here_documents)) return read_here_document();
  if (byte == '|' || byte == '>') lines_ahead_ = block_scalar(text_, at_);
  ++at_;
}

// Several may start in one line, and then follow each other.
void Lexer::read_here_document() {
  const ByteSpan lines =
      here_document(text_, at_, lines_ahead_.empty() ? at_ : lines_ahead_.end, is_excerpt_);
  if (!lines.empty())
    lines_ahead_ = {lines_ahead_.empty() ? lines.begin : lines_ahead_.begin, lines.end};
  at_ = std::min(text_.find_first_not_of('<', at_), text_.size());
}

bool Lexer::read_literal() {
  const char byte = text_[at_];
  std::optional<std::size_t> end;
  if (byte == '"' && language_.has(cpp_raw_strings)) end = end_of_cpp_raw_string(text_, at_);
  if (byte == '"' && language_.has(rust_raw_strings)) end = end_of_rust_raw_string(text_, at_);
  if (byte == '(' && language_.has(css_tokens)) end = end_of_url(text_, at_);
  if (byte == '\'' && language_.has(character_literals)) {
    end = end_of_character(text_, at_);
    // In C it may open 'ab c', or stand in "#error don't". Between digits it is part of a number.
    const bool is_stray =
        !end && language_.has(directives) && !(at_ > 0 && is_ascii_letter_or_digit(text_[at_ - 1]));
    if (is_stray) {
      const std::size_t line_end = end_of_line(text_, at_);
      out_.add(at_, SyntaxKind::code);
      out_.is_lost |= text_.substr(at_, line_end - at_).find_first_of("*\\") != text_.npos;
      add(line_end, SyntaxKind::code, false);
      return true;
    }
  }
  if (end) add(*end, SyntaxKind::string);
  return end.has_value();
}

bool Lexer::may_open(const Marks& marks) const {
  if (!is_at(marks.open)) return false;
  const char before = at_ > 0 ? text_[at_ - 1] : ' ';
  if (marks.kind == SyntaxKind::string) {
    if (!is_ascii_word_part(before)) return true;
    // An excerpt may lie in prose, with words such as "don't".
    const bool may_be_prose =
        is_excerpt_ && marks.open == "'" &&
        !has_item("b f r u t br rb fr rf", lower_case(last_token(text_.substr(0, at_))));
    return !language_.has(bare_apostrophes) && !may_be_prose;
  }
  if (language_.has(hash_attributes) && is_at("#[")) return false;
  if (!language_.has(comments_start_lines))
    return !language_.has(comments_start_words) || is_space(before);
  // Such as "# note" or "///", but not "#include", "--flag" or "/*.o".
  const std::size_t last = text_.substr(0, at_).find_last_not_of(" \t");
  const std::string_view next = text_.substr(at_ + marks.open.size(), 1);
  return (last == text_.npos || text_[last] == '\n') &&
         (marks.open == "//" || is_blank(next) || next == "!" ||
          (marks.open != "--" && marks.open.ends_with(next)));
}

void Lexer::read_comment(const Marks& marks) {
  const std::size_t code_end = code_before(at_).size();
  std::size_t end = at_ + marks.open.size();
  bool is_sure = true;
  if (marks.close.empty()) {
    end = end_of_line(text_, end);
    // C joins continued lines before it looks for comments.
    while (language_.has(cpp_raw_strings) && end < text_.size() &&
           trim_end(text_.substr(0, end)).ends_with('\\') && !is_space(text_[end - 1])) {
      end = end_of_line(text_, start_of_next_line(text_, end));
      is_sure = false;
    }
  } else {
    const bool nests = language_.has(nested_comments);
    for (std::size_t depth = 1, close = 0; depth > 0 && end < text_.size();) {
      if (close < end) close = std::min(text_.find(marks.close, end), text_.size());
      const std::size_t open = nests ? text_.substr(0, close + 1).find(marks.open, end) : close;
      depth = open < close ? depth + 1 : depth - 1;
      end = open < close ? open + marks.open.size() : close + marks.close.size();
    }
  }
  add(end, SyntaxKind::comment, is_sure);
  last_comments_ = {static_cast<ByteOffset>(code_end), out_.end};
}

void Lexer::read_string(const Marks& marks) {
  const bool is_format_string =
      language_.has(format_strings) && has_format_prefix(text_.substr(0, at_));
  out_.add(at_, SyntaxKind::code);
  // Kotlin's $$"..." changes what opens an interpolation.
  out_.is_lost |= language_.layout == LayoutRules::kotlin && at_ > 0 && text_[at_ - 1] == '$';
  const std::size_t first_span = out_.spans.size();
  const ByteOffset begin = out_.end;
  const char closer = marks.close.front();
  bool is_closed = false;
  for (at_ += marks.open.size(); at_ < text_.size() && !is_closed;) {
    const char byte = text_[at_];
    if (byte == closer && is_at(marks.close)) {
      // A verbatim string may end with more quotes than it needs: """say "so"""".
      is_closed = marks.escapes || marks.close != R"(""")" || !is_at(R"("""")");
      at_ += is_closed ? marks.close.size() : 1;
    } else if (byte == '\n' && !marks.spans_lines) {
      break;
    } else if (byte == '\\' && marks.escapes && !(is_format_string && is_at("\\{"))) {
      at_ += is_at("\\\r\n") ? 3 : 2;
    } else if ((byte != '{' && byte != '$') || !read_interpolation(marks, is_format_string)) {
      at_ = past_plain_text(text_, at_ + 1, closer, marks.spans_lines ? closer : '\n');
    }
  }
  // The code inside it is part of the string.
  out_.spans.resize(first_span);
  out_.end = begin;
  out_.is_lost |= !is_closed;
  // A lone quote more likely stands in text that was taken for code. In an excerpt, so may one
  // whose partner is in another line.
  const bool is_doubtful =
      !is_closed || (is_excerpt_ && end_of_line(text_.substr(0, at_), begin) < at_);
  const bool is_string = !is_doubtful || marks.open.size() > 1 || marks.open == "`";
  out_.add(end_of_literal_ = at_ = std::min(at_, text_.size()),
           is_string ? SyntaxKind::string : SyntaxKind::text);
}

bool Lexer::read_interpolation(const Marks& marks, bool is_format_string) {
  if (is_format_string && is_at("{{")) {
    at_ += 2;
    return true;
  }
  const bool takes_dollars = language_.has(dollar_braces) &&
                             (marks.open == "`") == (language_.layout == LayoutRules::javascript);
  if (takes_dollars && is_at("${")) {
    ++at_;
  } else if (!is_format_string || !is_at("{")) {
    return false;
  }
  read_bracketed_code();
  return true;
}

void Lexer::read_bracket() {
  const char byte = text_[at_];
  if (is_one_of(byte, "([{")) {
    open_brackets_.push_back(at_++);
  } else {
    const char opener = byte == ')' ? '(' : byte == ']' ? '[' : '{';
    if (open_brackets_.empty() || text_[open_brackets_.back()] != opener) {
      out_.add(at_, SyntaxKind::code);
      out_.is_lost = true;
    }
    if (!open_brackets_.empty()) {
      last_opener_ = open_brackets_.back();
      open_brackets_.pop_back();
    }
    ++at_;
  }
  if (out_.in_brackets != open_brackets_.empty()) return;
  out_.add(at_, SyntaxKind::code);
  out_.in_brackets = !open_brackets_.empty();
}

// From an opening brace inside a string or markup, past the one that closes it.
void Lexer::read_bracketed_code() {
  if (nesting_ == deepest_nesting) {
    out_.is_lost = true;
    ++at_;
    return;
  }
  ++nesting_;
  const std::size_t depth = open_brackets_.size();
  for (read_bracket(); at_ < text_.size() && open_brackets_.size() > depth;) {
    if (text_[at_] == ':' && language_.has(format_strings) && open_brackets_.size() == depth + 1)
      skip_format_spec();
    if (at_ < text_.size()) step();
  }
  --nesting_;
}

// In f"{n:'>#{width}x}", what follows the colon is no code but for its own braces.
void Lexer::skip_format_spec() {
  while (at_ < text_.size() && text_[at_] != '}') {
    if (text_[at_] == '{') {
      read_bracketed_code();
    } else {
      ++at_;
    }
  }
}

void Lexer::read_directive() {
  out_.add(at_, SyntaxKind::code);
  out_.in_directive = true;
  const std::string_view line = text_.substr(at_ + 1, end_of_line(text_, at_) - at_ - 1);
  const std::size_t open = line.find('<');
  const std::size_t close = line.find('>', open);
  if (close != line.npos && has_item("include include_next import", trim(line.substr(0, open)))) {
    const std::size_t end = at_ + close + 2;
    at_ += open + 1;
    add(end, SyntaxKind::string);
  }
  while (at_ < text_.size() && text_[at_] != '\n') step();
  out_.add(at_, SyntaxKind::code);
  out_.in_directive = false;
}

void Lexer::read_backslash() {
  std::size_t end = std::min(at_ + (is_at("\\\r\n") ? 3 : 2), text_.size());
  if (text_[end - 1] == '\n') {
    at_ = end;
    return;
  }
  // An escape in a name of CSS, such as "\31 0", may end with a space.
  if (language_.has(css_tokens)) {
    end = std::min(text_.find_first_not_of("0123456789abcdefABCDEF", end), text_.size());
    end += leading_space(text_.substr(end)).size();
  }
  add(end, SyntaxKind::code, false);
  // Java reads \u0022 as a quote, wherever it stands.
  out_.is_lost |= !language_.has(css_tokens) && !out_.in_directive;
}

std::string_view Lexer::code_before(std::size_t at) const {
  const std::string_view before = trim_end(text_.substr(0, at));
  const bool follows_comment =
      before.size() > last_comments_.begin && before.size() <= last_comments_.end;
  return follows_comment ? text_.substr(0, last_comments_.begin) : before;
}

Lexer::Expected Lexer::expected() const {
  const std::string_view before = code_before(at_);
  if (before.empty()) return Expected::value;
  const auto ends_with_keyword = [&](std::string_view code, std::string_view keywords) {
    const std::string_view word = last_token(code);
    const std::string_view rest = code.substr(0, code.size() - word.size());
    return has_item(keywords, word) && !rest.ends_with('$') && !rest.ends_with('#') &&
           (!trim_end(rest).ends_with('.') || trim_end(rest).ends_with("..."));
  };
  // A statement may have ended with its line.
  const bool follows_break = is_one_of('\n', text_.substr(before.size(), at_ - before.size()));
  const Expected after_value = follows_break ? Expected::either : Expected::operation;
  const std::string_view last = last_token(before);
  if (before.size() == end_of_literal_ || last == "]" || last == "$") return after_value;
  if (last == ")") {
    const std::string_view head = trim_end(text_.substr(0, last_opener_));
    if (ends_with_keyword(head, "if while for with")) return Expected::value;
    return head.ends_with("await") || head.ends_with('/') ? Expected::either : after_value;
  }
  if (is_name_or_number(last)) {
    if (ends_with_keyword(before, "of yield await")) return Expected::either;
    // What Ruby and Perl put before a pattern is a plain name in JavaScript.
    const bool is_keyword =
        ends_with_keyword(before,
                          "case default delete do else extends in instanceof new return "
                          "throw typeof void") ||
        (language_.layout != LayoutRules::javascript &&
         ends_with_keyword(before, "when and or not unless split"));
    return is_keyword ? Expected::value : after_value;
  }
  // "x! / 2" and "a++ / 2" divide, as may "{} / 2", "1. / 2" and "x as List<T> / 2".
  const char before_last =
      before.size() > last.size() ? before[before.size() - last.size() - 1] : ' ';
  const bool may_be_postfix =
      last == "!" && !is_space(before_last) && !is_one_of(before_last, "([{,;?");
  const bool is_doubtful = may_be_postfix || has_item("} . ++ -- <", last) ||
                           (last.ends_with('>') && !last.ends_with("=>"));
  return is_doubtful ? Expected::either : Expected::value;
}

bool Lexer::read_regex() {
  const Expected next = expected();
  if (next == Expected::operation) return false;
  const std::optional<std::size_t> end = end_of_regex(text_, at_);
  out_.add(at_, SyntaxKind::code);
  out_.is_lost |= end.has_value() != (next == Expected::value);
  // In doubt, a slash with a space after it divides.
  if (!end || (next == Expected::either && is_at("/ "))) return false;
  add(*end, SyntaxKind::string);
  return true;
}

// An element with all that it holds. Only the code in its braces is sure.
bool Lexer::read_jsx() {
  const std::string_view rest = text_.substr(at_ + 1);
  const std::string_view name = rest.empty() || is_space(rest.front()) ? "" : first_token(rest);
  if (!is_name_or_number(name) && !name.starts_with('>') && name != "$") return false;
  // Neither "1 <<n" nor the type parameters in "<T,>(x) => x" open one.
  const std::string_view second = first_token(rest.substr(name.size()));
  if ((at_ > 0 && text_[at_ - 1] == '<') || is_digit(name.front()) || second == "," ||
      second == "extends" || expected() == Expected::operation) {
    return false;
  }
  out_.add(at_, SyntaxKind::code);
  for (int depth = 0;;) {
    const bool closes = is_at("</");
    if (!read_jsx_tag()) break;
    depth += closes ? -1 : text_[at_ - 2] == '/' ? 0 : 1;
    if (depth == 0) {
      out_.add(end_of_literal_ = at_, SyntaxKind::text, false);
      return true;
    }
    if (!read_jsx_text()) break;
  }
  out_.is_lost = true;
  return true;
}

bool Lexer::read_jsx_tag() {
  int angles = 0;
  while (at_ < text_.size()) {
    const char byte = text_[at_];
    if (is_one_of(byte, "\"'{") || is_at("/*") || (is_at("//") && text_[at_ - 1] != '<')) {
      out_.add(at_, SyntaxKind::text, false);
      if (byte == '{') {
        read_bracketed_code();
      } else if (byte == '/') {
        step();
      } else {
        add(std::min(text_.find(byte, at_ + 1), text_.size()) + 1, SyntaxKind::string);
      }
      out_.add(at_, SyntaxKind::code);
      continue;
    }
    if (is_one_of(byte, "();}`")) return false;
    ++at_;
    angles += byte == '<' ? 1 : byte == '>' ? -1 : 0;
    if (angles == 0) return true;
  }
  return false;
}

bool Lexer::read_jsx_text() {
  while ((at_ = std::min(text_.find_first_of("<>{}", at_), text_.size())) < text_.size() &&
         text_[at_] == '{') {
    out_.add(at_, SyntaxKind::text, false);
    read_bracketed_code();
    out_.add(at_, SyntaxKind::code);
  }
  return is_at("<");
}

}  // namespace swapdiff
