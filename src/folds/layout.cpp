#include "folds/layout.h"

#include <algorithm>

#include "document/characters.h"

namespace swapdiff {
namespace {

bool is_one_of(char byte, std::string_view bytes) {
  return bytes.find(byte) != std::string_view::npos;
}

bool is_word_part(char byte) {
  return is_ascii_word_part(byte) || !is_ascii(byte);
}

/// The white space between two words, with any margin in it.
struct Gap {
  ByteSpan bytes;
  /// The start of the segment counts as one.
  std::uint32_t breaks = 0;
  std::string_view trailing;     ///< Before the first break, or all of it if there is none.
  std::string_view indentation;  ///< After the last break, up to any margin.
};

/// Reads one side of a segment.
class Cursor {
 public:
  Cursor(const Segment& segment, Side side, const Text& text)
      : text_(text),
        rest_(text.region(segment.lines[side]).bytes),
        margins_(segment.margins[side]) {}

  [[nodiscard]] bool done() const { return rest_.empty(); }
  char take_byte() { return text_.str()[rest_.begin++]; }

  ByteSpan take_gap() {
    const ByteOffset begin = rest_.begin;
    while (!done()) {
      if (!margins_.empty() && margins_.front().begin == rest_.begin) {
        rest_.begin = margins_.front().end;
        margins_ = margins_.subspan(1);
      } else if (is_space(text_.str()[rest_.begin])) {
        ++rest_.begin;
      } else {
        break;
      }
    }
    return {begin, rest_.begin};
  }

 private:
  const Text& text_;
  ByteSpan rest_;
  std::span<const ByteSpan> margins_;
};

Gap describe(const Text& text, ByteSpan bytes, bool is_first) {
  const std::string_view all = text.str(bytes);
  Gap gap = {bytes, static_cast<std::uint32_t>(std::ranges::count(all, '\n')), {}, {}};
  if (!is_first) gap.trailing = all.substr(0, all.find_first_of("\r\n"));
  gap.breaks += is_first ? 1 : 0;
  if (gap.breaks == 0) return gap;
  gap.indentation = all.substr(all.rfind('\n') + 1);
  gap.indentation = gap.indentation.substr(0, gap.indentation.find_first_not_of(" \t\f\v"));
  return gap;
}

/// Judges one gap that differs.
class Judge {
 public:
  Judge(Sides<const Text*> texts, Sides<Syntax*> syntax, Sides<Gap> gaps)
      : texts_(texts),
        syntax_(syntax),
        gaps_(gaps),
        language_(syntax.new_side->language()),
        before_(trim_end(texts.new_side->str().substr(0, gaps.new_side.bytes.begin))),
        after_(texts.new_side->str().substr(gaps.new_side.bytes.end)) {}

  [[nodiscard]] bool is_harmless() const {
    if (on_either_side([&](Side side) { return lies_in_string(side); })) return false;
    if (kind_after(Side::old_side) != kind_after(Side::new_side)) return false;
    const auto& [before, after] = gaps_;
    // A backslash joins lines only if nothing stands after it.
    if (last() == '\\' && (before.breaks != after.breaks || before.trailing != after.trailing)) {
      return false;
    }
    if (before.breaks > 0 && after.breaks > 0) return may_change_around_break();
    const bool vanishes = before.bytes.empty() || after.bytes.empty();
    if (lies_in_comment()) return !vanishes;
    if (on_either_side([&](Side side) { return lies_in_directive(side); })) {
      return before.breaks == after.breaks && !vanishes;
    }
    if (before.breaks != after.breaks) return may_break() && (!vanishes || may_vanish());
    return language_.gaps != Gaps::fixed && (!vanishes || may_vanish());
  }

 private:
  template <class Test>
  [[nodiscard]] static bool on_either_side(const Test& test) {
    return test(Side::old_side) || test(Side::new_side);
  }

  [[nodiscard]] char last() const { return before_.empty() ? '\n' : before_.back(); }
  [[nodiscard]] char next() const { return after_.empty() ? '\n' : after_.front(); }

  [[nodiscard]] bool lies_in_string(Side side) const {
    const ByteSpan bytes = gaps_[side].bytes;
    const std::span<const SyntaxSpan> spans = syntax_[side]->spans_in(bytes);
    return std::ranges::find(spans, SyntaxKind::string, &SyntaxSpan::kind) != spans.end();
  }

  [[nodiscard]] SyntaxKind kind_after(Side side) const {
    return syntax_[side]->kind_at(gaps_[side].bytes.end);
  }

  [[nodiscard]] bool lies_in_comment() const {
    return !on_either_side([&](Side side) {
      return kind_after(side) != SyntaxKind::comment || gaps_[side].bytes.begin == 0 ||
             syntax_[side]->kind_at(gaps_[side].bytes.begin - 1) != SyntaxKind::comment;
    });
  }

  [[nodiscard]] std::string_view line_at(Side side, ByteOffset offset) const {
    const Text& text = *texts_[side];
    return text.line(std::min(text.line_at(offset), text.line_count() - 1));
  }

  [[nodiscard]] bool lies_in_directive(Side side) const {
    if (!language_.has(directives)) return false;
    const Text& text = *texts_[side];
    const ByteSpan bytes = gaps_[side].bytes;
    const LineIndex line = text.line_at(bytes.begin);
    return trim_start(line_at(side, bytes.begin)).starts_with('#') ||
           trim_start(line_at(side, bytes.end)).starts_with('#') ||
           (line > 0 && text.line(line - 1).ends_with('\\'));
  }

  /// The bracket that is open at the gap, if one was opened not far above.
  [[nodiscard]] char open_bracket() const {
    constexpr std::size_t reach = 2000;
    int depth = 0;
    for (std::size_t at = before_.size();
         at-- > before_.size() - std::min(before_.size(), reach);) {
      const int step = is_one_of(before_[at], ")]}") ? 1 : is_one_of(before_[at], "([{") ? -1 : 0;
      if (step == 0 || syntax_.new_side->kind_at(static_cast<ByteOffset>(at)) != SyntaxKind::code) {
        continue;
      }
      depth += step;
      if (depth < 0) return before_[at];
    }
    return '\n';
  }

  /// Only where indentation makes the blocks are braces no more than brackets.
  [[nodiscard]] bool lies_in_brackets() const {
    const bool braces_count = language_.is_known() && language_.indentation_matters;
    return is_one_of(open_bracket(), braces_count ? "([{" : "([");
  }

  [[nodiscard]] bool may_change_around_break() const {
    const auto& [before, after] = gaps_;
    if (before.indentation != after.indentation && language_.indentation_matters &&
        (language_.gaps != Gaps::optional || !lies_in_brackets())) {
      return false;
    }
    if (before.breaks == after.breaks && before.trailing == after.trailing) return true;
    // In prose, a blank line ends a paragraph, and two spaces end a line.
    if (!language_.is_prose()) return language_.gaps != Gaps::fixed;
    return before.breaks == after.breaks && before.trailing.size() < 2 && after.trailing.size() < 2;
  }

  [[nodiscard]] bool may_break() const {
    if (language_.is_prose() || is_quotation()) return lies_in_paragraph();
    switch (language_.breaks) {
      case Breaks::anywhere:
        return true;
      case Breaks::mid_statement:
        return continues_statement() || lies_in_brackets();
      case Breaks::in_brackets:
        // What starts a comment in an unknown language is not known either.
        return lies_in_brackets() &&
               (language_.is_known() || is_one_of(last(), "([,") || is_one_of(next(), ")]"));
      default:
        return false;
    }
  }

  [[nodiscard]] bool is_quotation() const {
    return !language_.is_known() && !on_either_side([&](Side side) {
      return !line_at(side, gaps_[side].bytes.end).starts_with('>');
    });
  }

  [[nodiscard]] bool continues_statement() const {
    const std::string_view ending =
        before_.substr(before_.size() - std::min<std::size_t>(before_.size(), 2));
    const bool ends_with_operator =
        is_one_of(last(), "+-*/?:<>") && (ending.starts_with(' ') || ending == "=>");
    return is_one_of(last(), "([{,;=&|") || ends_with_operator || is_one_of(next(), ")]}.?:") ||
           after_.starts_with("&&") || after_.starts_with("||") ||
           (last() == ')' && next() == '{') || (last() == '}' && after_.starts_with("else"));
  }

  [[nodiscard]] bool lies_in_paragraph() const {
    constexpr std::size_t deepest_text = 3;
    const Side broken = gaps_.old_side.breaks > 0 ? Side::old_side : Side::new_side;
    const Gap& gap = gaps_[broken];
    const std::string_view line = line_at(broken, gap.bytes.begin);
    const std::string_view words = trim_start(line);
    const std::size_t digits = after_.find_first_not_of("0123456789");
    const bool starts_block =
        (is_one_of(next(), "-*+#=|>") && after_.size() > 1 && !is_word_part(after_[1])) ||
        (digits > 0 && digits < after_.size() && after_.substr(digits).starts_with(". "));
    // A list of names, one to a line, is no paragraph.
    return gap.breaks == 1 && gap.trailing.size() < 2 && !starts_block &&
           std::ranges::count(words, ' ') >= 2 && !is_one_of(words.front(), "#|") &&
           indentation(line) <= int{deepest_text};
  }

  [[nodiscard]] bool may_vanish() const {
    if (language_.has(styles) && (is_one_of(last(), "{}:") || is_one_of(next(), "{}"))) return true;
    if (language_.gaps == Gaps::elastic) return false;
    if (is_one_of(last(), "([,;") || is_one_of(next(), ")],;")) return true;
    if (language_.gaps != Gaps::optional) return false;
    if (is_one_of(last(), ")]{}") || is_one_of(next(), "[({}")) return !is_one_of(last(), "$@#");
    // Two words may become one, as in `r "x"`, `1 .5` and `. .`.
    const auto is_value = [](char byte) { return is_word_part(byte) || is_one_of(byte, "\"'`"); };
    const auto is_digit = [](char byte) { return byte >= '0' && byte <= '9'; };
    return is_value(last()) != is_value(next()) && !is_one_of(last(), "$@#") &&
           !(last() == '.' && is_digit(next())) && !(is_digit(last()) && next() == '.');
  }

  Sides<const Text*> texts_;
  Sides<Syntax*> syntax_;
  Sides<Gap> gaps_;
  const Language& language_;
  std::string_view before_;
  std::string_view after_;
};

}  // namespace

bool is_layout(const Segment& segment, Sides<const Text*> texts, Sides<Syntax*> syntax) {
  if (&syntax.old_side->language() != &syntax.new_side->language() ||
      !std::ranges::all_of(segment.edits, &Edit::only_shifts_margin)) {
    return false;
  }
  Cursor before(segment, Side::old_side, *texts.old_side);
  Cursor after(segment, Side::new_side, *texts.new_side);
  for (bool is_first = true;; is_first = false) {
    const Sides<ByteSpan> gap = {before.take_gap(), after.take_gap()};
    if (texts.old_side->str(gap.old_side) != texts.new_side->str(gap.new_side)) {
      const Sides<Gap> gaps = {describe(*texts.old_side, gap.old_side, is_first),
                               describe(*texts.new_side, gap.new_side, is_first)};
      if (!Judge(texts, syntax, gaps).is_harmless()) return false;
    }
    if (before.done() || after.done()) return before.done() && after.done();
    if (before.take_byte() != after.take_byte()) return false;
  }
}

}  // namespace swapdiff
