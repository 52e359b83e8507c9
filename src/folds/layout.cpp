#include "folds/layout.h"

#include <algorithm>
#include <functional>

#include "document/markdown.h"
#include "document/words.h"
#include "folds/token_spacing.h"
#include "folds/tool_comments.h"

namespace swapdiff {
namespace {

/// The neighbours of a gap are looked for this far, which keeps the work linear.
constexpr ByteOffset context_bytes = 2000;

/// One side of a gap, with what stands around it.
struct Space {
  Space(const Document& whole, ByteSpan gap) : document(whole), bytes(gap) {
    const std::string_view text = document.text().str();
    const ByteOffset start = bytes.begin - std::min(bytes.begin, context_bytes);
    all = text.substr(bytes.begin, bytes.size());
    before = trim_end(text.substr(start, bytes.begin - start));
    after = trim_start(text.substr(bytes.end, context_bytes));
    last = start + static_cast<ByteOffset>(before.size()) - 1;
    next = static_cast<ByteOffset>(after.data() - text.data());
    const bool starts_line = bytes.begin == 0 || text[bytes.begin - 1] == '\n';
    breaks = std::ranges::count(all, '\n') + (starts_line ? 1 : 0);
    if (!starts_line) trailing = all.substr(0, all.find_first_of("\r\n"));
    if (breaks == 0) return;
    indentation = leading_space(all.substr(all.rfind('\n') + 1));
    leader = all.substr(all.rfind('\n') + 1 + indentation.size());
  }

  [[nodiscard]] const SyntaxSpan& last_span() const { return document.span_at(last); }
  [[nodiscard]] const SyntaxSpan& next_span() const { return document.span_at(next); }

  /// Whether the lexer is sure that it lies in no string, and it holds only common white space.
  [[nodiscard]] bool is_sure() const {
    // White space before the first word displaces "#!", "<?xml" or "@charset".
    if (before.empty() || all.find_first_of("\f\v") != all.npos) return false;
    if (after.empty() && next < document.text().str().size()) return false;
    // An empty gap is judged by the byte before it, which may end a string.
    for (ByteOffset at = bytes.begin - (bytes.empty() ? 1 : 0); at < bytes.end;) {
      const SyntaxSpan& span = document.span_at(at);
      at = span.bytes.end;
      if (!span.is_sure || (span.kind == SyntaxKind::string && at > bytes.begin)) return false;
    }
    return true;
  }

  /// In one comment, or between two that a leader makes one.
  [[nodiscard]] bool is_in_comment() const {
    return last_span().kind == SyntaxKind::comment && next_span().kind == SyntaxKind::comment &&
           (next < last_span().bytes.end || !leader.empty());
  }

  [[nodiscard]] bool is_in_brackets() const {
    return !after.empty() && document.span_at(bytes.begin).in_brackets;
  }

  /// A block comment without leaders may hold anything, YAML too.
  [[nodiscard]] bool indents_what_a_tool_reads() const {
    if (after.empty() || next_span().kind != SyntaxKind::comment) return false;
    return (next_span().bytes.begin < next && leader.empty() && !after.starts_with('*')) ||
           has_fixed_column(document, document.text().line_at(next));
  }

  /// Where a line break can end a statement, so can one inside a comment: `return /* a` / `b */ x`.
  [[nodiscard]] bool may_part_code() const {
    const LayoutRules rules = document.language().layout;
    const ByteOffset start = last_span().bytes.begin;
    const Text& text = document.text();
    return rules != LayoutRules::free_form && text.str().substr(start).starts_with("/*") &&
           !is_blank(text.str({text.line_start(text.line_at(start)), start}));
  }

  /// Whether a comment that a tool obeys stands in the line of either neighbour, or right above.
  [[nodiscard]] bool is_near_tool_comment() const {
    const LineIndex line = document.text().line_at(last);
    return has_tool_comment(document, line) ||
           has_tool_comment(document, document.text().line_at(next)) ||
           (line > 0 && has_tool_comment(document, line - 1));
  }

  const Document& document;
  ByteSpan bytes;
  std::string_view all;
  /// The visible text on each side, and the offsets of its nearest bytes.
  std::string_view before;
  std::string_view after;
  ByteOffset last = 0;
  ByteOffset next = 0;
  /// The start of a line counts as one.
  std::ptrdiff_t breaks = 0;
  std::string_view trailing;     ///< Before the first break, or all if there is none.
  std::string_view indentation;  ///< After the last break.
  std::string_view leader;       ///< After that, with the spaces that follow it.
};

/// Decides whether one gap is layout.
class GapProof {
 public:
  GapProof(Documents documents, Gap gap)
      : old_(*documents.old_side, gap.old_side),
        new_(*documents.new_side, gap.new_side),
        rules_(documents.new_side->language().layout) {}

  [[nodiscard]] bool holds() const {
    if (!on_both(&Space::is_sure)) return false;
    const bool follows_backslash = old_.before.ends_with('\\') || new_.before.ends_with('\\');
    if (follows_backslash && !holds_after_backslash()) return false;
    if (old_.breaks > 0 && new_.breaks > 0) return holds_between_lines();
    if (old_.after.empty() || new_.after.empty() || old_.next_span().kind != new_.next_span().kind)
      return false;
    if (rules_ == LayoutRules::markdown) return holds_in_paragraph();
    if (on_either(&Space::is_in_comment)) return holds_in_comment();
    return holds_between_tokens();
  }

 private:
  template <class Test>
  [[nodiscard]] bool on_both(const Test& test) const {
    return std::invoke(test, old_) && std::invoke(test, new_);
  }
  template <class Test>
  [[nodiscard]] bool on_either(const Test& test) const {
    return std::invoke(test, old_) || std::invoke(test, new_);
  }
  [[nodiscard]] bool vanishes() const { return old_.all.empty() || new_.all.empty(); }
  [[nodiscard]] const Space& broken() const { return old_.breaks > 0 ? old_ : new_; }

  /// A backslash joins lines only if nothing stands after it, and then it may join two tokens too.
  [[nodiscard]] bool holds_after_backslash() const {
    const auto keeps_tokens_apart = [](const Space& space) {
      return !space.indentation.empty() || space.before.ends_with(" \\") ||
             space.before.ends_with("\t\\");
    };
    return old_.breaks == new_.breaks && old_.trailing == new_.trailing &&
           (old_.indentation == new_.indentation || on_both(keeps_tokens_apart));
  }

  /// Indentation, trailing white space and blank lines.
  [[nodiscard]] bool holds_between_lines() const {
    if (old_.leader != new_.leader) return false;
    // A blank line ends a paragraph, and parts a comment from what it is about.
    const bool parts_lines = (old_.breaks == 1) != (new_.breaks == 1);
    if (rules_ == LayoutRules::markdown) {
      return !parts_lines && old_.indentation == new_.indentation && on_both(has_no_hard_break);
    }
    const auto follows_comment = [](const Space& space) {
      return space.last_span().kind == SyntaxKind::comment;
    };
    if (parts_lines && on_either(follows_comment)) return false;
    if (old_.indentation == new_.indentation) return true;
    if (on_either(&Space::indents_what_a_tool_reads)) return false;
    if (rules_ != LayoutRules::python) return true;
    return on_both([](const Space& space) {
      return space.is_in_brackets() || !space.leader.empty() || space.after.starts_with('#');
    });
  }

  /// In Markdown, two spaces at the end of a line are a line break.
  [[nodiscard]] static bool has_no_hard_break(const Space& space) {
    return space.trailing.size() < 2;
  }

  [[nodiscard]] bool holds_in_paragraph() const {
    if (vanishes()) return false;
    if (old_.breaks == new_.breaks) return true;
    // A list of names, one to a line, is no paragraph.
    const Space& space = broken();
    const Text& text = space.document.text();
    const LineIndex line = text.line_at(space.last);
    return space.breaks == 1 && has_no_hard_break(space) && space.next_span().is_sure &&
           std::ranges::count(trim(text.line(line)), ' ') >= 2 &&
           space.document.leader_of(line).mark == space.document.leader_of(line + 1).mark &&
           !may_open_markdown_block(space.after);
  }

  /// Only prose is rewrapped: one space for one line break.
  [[nodiscard]] bool holds_in_comment() const {
    const auto is_prose = [](const Space& space) {
      constexpr std::size_t deepest_prose = 3;
      const std::string_view hanging = space.leader.substr(trim_end(space.leader).size());
      const bool is_plain_space =
          space.breaks == 1
              ? hanging.size() <= deepest_prose && !is_one_of('\t', hanging) &&
                    !may_open_markdown_block(space.after)
              : space.all == " " || (space.all == "  " && is_one_of(space.before.back(), ".!?"));
      return is_plain_space && space.is_in_comment() && !space.may_part_code() &&
             !space.is_near_tool_comment() &&
             !may_hold_code(space.document, space.document.text().line_at(space.last));
    };
    return on_both(is_prose);
  }

  [[nodiscard]] bool holds_between_tokens() const {
    if (!old_.leader.empty() || !new_.leader.empty()) return false;
    const bool is_in_directive = on_either([](const Space& space) {
      return space.last_span().in_directive || space.next_span().in_directive;
    });
    // "#define F (x)" is not "#define F(x)", and a directive ends with its line.
    if (is_in_directive) return old_.breaks == new_.breaks && !vanishes();
    const Neighbours tokens = {new_.before, new_.after, new_.last_span().kind,
                               new_.next_span().kind};
    if (vanishes() && !may_touch(tokens, rules_)) return false;
    if (old_.breaks == new_.breaks) return true;
    return may_break_between(tokens, rules_, on_both(&Space::is_in_brackets)) &&
           !on_either(&Space::is_near_tool_comment);
  }

  Space old_;
  Space new_;
  LayoutRules rules_;
};

}  // namespace

bool is_layout(const Segment& segment, Documents documents) {
  const Language& language = documents.new_side->language();
  return language.layout != LayoutRules::none && &documents.old_side->language() == &language &&
         std::ranges::all_of(segment.edits, &Edit::only_shifts_leader) &&
         std::ranges::all_of(segment.gaps,
                             [&](Gap gap) { return GapProof(documents, gap).holds(); }) &&
         (segment.gaps.empty() ||
          (!documents.old_side->has_rare_spelling() && !documents.new_side->has_rare_spelling()));
}

bool may_shift(const Document& document, LineIndex line) {
  // The line break above it tells, since the line may open a string with its first byte.
  const SyntaxSpan& span = document.span_at(std::max(document.text().line_start(line), 1U) - 1);
  return span.is_sure && (span.kind == SyntaxKind::code || span.kind == SyntaxKind::comment) &&
         !has_fixed_column(document, line) && !document.has_rare_spelling();
}

}  // namespace swapdiff
