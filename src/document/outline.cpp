#include "document/outline.h"

#include <algorithm>
#include <array>
#include <optional>

#include "document/definitions.h"
#include "document/line_kinds.h"
#include "match/cut_cost.h"

namespace swapdiff {
namespace {

using namespace std::string_view_literals;

constexpr LineIndex most_lines_skipped = 60;
constexpr std::array continuing_words = {"catch"sv, "done"sv,    "elif"sv,   "else"sv,
                                         "elsif"sv, "end"sv,     "esac"sv,   "except"sv,
                                         "fi"sv,    "finally"sv, "rescue"sv, "then"sv};

std::optional<LineIndex> nearest_text(const Text& text, LineIndex line, int step) {
  for (LineIndex count = 0; line < text.line_count() && count < most_lines_skipped;
       ++count, line += step) {
    if (!is_blank(text.line(line))) return line;
  }
  return std::nullopt;
}

bool continues_block(std::string_view line) {
  if ("})]"sv.find(line.front()) != std::string_view::npos) return true;
  if (line == "{" || line == "'" || line.starts_with("</") || line.starts_with("#endif"))
    return true;
  const std::string_view word =
      line.substr(0, std::ranges::find_if_not(line, is_ascii_word_part) - line.begin());
  // In prose, such a word starts a line of many more.
  const bool is_code = word.size() == line.size() || line.ends_with(':') || line.ends_with('{') ||
                       line.ends_with(')') || line.ends_with("then");
  return is_code && std::ranges::find(continuing_words, word) != continuing_words.end();
}

/// A comment, a decorator or the like, which is about what follows it.
bool introduces(std::string_view line) {
  return is_comment(line) || line.starts_with('@') || line.starts_with("#[") ||
         line.starts_with("#if") || (line.starts_with("template") && line.ends_with('>')) ||
         (line.starts_with('*') && line.ends_with("*/"));
}

}  // namespace

Cut Outline::cut_before(const Units& units, Position at) {
  constexpr std::size_t full_line = 60;
  if (!units.by_line() && at == units.size()) return {};
  const LineIndex line = units.line(at);
  Cut cut = {Seam::line};
  if (units.starts_line(at)) {
    if (!known(line).cut) known(line).cut = cut_before_line(line);
    cut = known(line).cut.value_or(cut);
  } else {
    cut.depth = static_cast<std::int16_t>(depth_of(line));
  }
  if (units.by_line() || cut.seam != Seam::line || at == 0) return cut;

  const std::string_view word = units.str(at - 1);
  const bool is_wrapped =
      units.has_letters(at - 1) && text_->line(units.line(at - 1)).size() > full_line;
  if (ends_sentence(units, at - 1)) {
    cut.seam = Seam::sentence;
  } else if (units.starts_line(at) ? is_wrapped : word != "," && word != ";") {
    cut.seam = Seam::attached;
  }
  return cut;
}

std::optional<LineIndex> Outline::definition_around(LineIndex line) {
  constexpr LineIndex longest_definition = 300;
  const Text& text = *text_;
  LineIndex first = line;
  const LineIndex last = std::min(line + most_lines_skipped, text.line_count() - 1);
  while (first < last && trim_start(text.line(first)).starts_with('*')) ++first;
  if (const std::optional<LineIndex> introduced = definition_from(first)) return introduced;
  int depth = depth_of(line) + (count_letters(text.line(line), 1) == 0 ? 1 : 0);
  for (const LineIndex top = line - std::min(line, longest_definition);
       depth > 0 && line-- > top;) {
    const int here = indentation(text.line(line));
    if (here >= depth) continue;
    const std::string_view words = trim(text.line(line));
    if (words.empty() || continues_block(words) || introduces(words) || words.front() == '#')
      continue;
    if (defines(line)) return line;
    depth = here;
  }
  return std::nullopt;
}

std::optional<LineIndex> Outline::next_definition(LineIndex line) {
  for (const LineIndex end = std::min(line + most_lines_skipped, text_->line_count()); line < end;
       ++line) {
    if (defines(line)) return line;
  }
  return std::nullopt;
}

int Outline::depth_of(LineIndex line) {
  std::optional<std::int16_t>& depth = known(line).depth;
  if (depth) return *depth;
  const Text& text = *text_;
  const auto is_directive = [&](LineIndex at) {
    return text.line(at).starts_with("#if") || text.line(at).starts_with("#e");
  };
  const LineIndex end = std::min(line + 4, text.line_count() - 1);
  while (line < end && is_directive(line) && !is_blank(text.line(line + 1))) ++line;
  return *(depth = static_cast<std::int16_t>(indentation(text.line(line))));
}

Outline::Known& Outline::known(LineIndex line) {
  if (known_.empty()) known_.resize(text_->line_count() + 1);
  return known_[line];
}

bool Outline::defines(LineIndex line) {
  std::optional<bool>& answer = known(line).defines;
  if (!answer) answer = definition_at(*text_, line).has_value();
  return *answer;
}

// Of the definition that starts, with any comment or decorator, at `line`.
std::optional<LineIndex> Outline::definition_from(LineIndex line) {
  const Text& text = *text_;
  const int depth = indentation(text.line(line));
  const LineIndex end = std::min(line + most_lines_skipped, text.line_count());
  for (; line < end && !is_blank(text.line(line)); ++line) {
    const std::string_view words = trim(text.line(line));
    if (indentation(text.line(line)) > depth || words.starts_with(')') || introduces(words))
      continue;
    return defines(line) ? std::optional(line) : std::nullopt;
  }
  return std::nullopt;
}

Cut Outline::cut_before_line(LineIndex line) {
  const Text& text = *text_;
  const std::optional<LineIndex> above = nearest_text(text, line - 1, -1);
  const std::optional<LineIndex> below = nearest_text(text, line, 1);
  if (!below) return {};
  Cut cut = {Seam::major, static_cast<std::int16_t>(depth_of(*below)),
             continues_block(trim(text.line(*below)))};
  if (!above) return cut;
  const bool spaced = *below > *above + 1;
  const bool ends_outermost_block =
      cut.depth == 0 && (spaced || text.line(*above).starts_with('}'));
  // The last line of a block comment is one column deeper than its first.
  if (!spaced && introduces(trim(text.line(*above))) &&
      indentation(text.line(*above)) <= cut.depth + 1) {
    cut.seam = Seam::attached;
  } else if (cut.continues || !(ends_outermost_block || definition_from(*below))) {
    cut.seam = spaced ? Seam::paragraph : Seam::line;
  }
  return cut;
}

}  // namespace swapdiff
