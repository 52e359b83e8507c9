#include "rows/visible_space.h"

#include <algorithm>
#include <utility>

#include "document/characters.h"

namespace swapdiff {

void VisibleSpace::add(Side side, ByteSpan part, Piece model, std::vector<Piece>& pieces) {
  const std::string_view all = context_.text(side).str();
  const auto is_break = [&](std::size_t at) {
    return at >= all.size() || all[at] == '\n' || all[at] == '\r';
  };
  const auto append = [&](ByteOffset end, bool visible) {
    model.text = context_.text(side).str({std::exchange(part.begin, end), end});
    model.shows_blanks = visible;
    if (!model.text.empty()) pieces.push_back(model);
  };
  for (ByteOffset end = part.begin; end < part.end;) {
    const ByteOffset begin = end;
    bool has_tab = false;
    for (; end < part.end && (all[end] == ' ' || all[end] == '\t'); ++end)
      has_tab |= all[end] == '\t';
    if (end == begin) {
      ++end;
      continue;
    }
    const bool indents = is_break(begin - std::size_t{1});
    if (is_break(end) ||
        (indents ? !is_usual_indentation(all.substr(begin, end - begin)) : has_tab)) {
      append(begin, false);
      append(end, true);
    }
  }
  append(part.end, false);
}

void VisibleSpace::add_changed(Side side, ByteSpan part, Piece model, std::vector<Piece>& pieces) {
  const auto add_until = [&](ByteOffset end, bool is_quiet) {
    end = std::clamp(end, part.begin, part.end);
    model.is_quiet = is_quiet;
    add(side, {std::exchange(part.begin, end), end}, model, pieces);
  };
  for (const ReplacedWords& words : context_.replaced(side, part)) {
    const bool only_space_precedes =
        words.bytes.begin == part.begin + 1 && context_.text(side).str(part).starts_with(' ');
    add_until(words.bytes.begin, only_space_precedes);
    add_until(words.bytes.end, true);
  }
  // By word, the highlights are the characters that differ in a long word.
  const bool is_one_word = context_.report.unit == Unit::word && context_.copy == nullptr &&
                           context_.text(side).str(part).find(' ') == std::string_view::npos;
  const std::span<const ByteSpan> characters =
      is_one_word ? context_.highlights_in(side, part) : std::span<const ByteSpan>();
  for (const ByteSpan bytes : characters) {
    add_until(bytes.begin, true);
    add_until(bytes.end, false);
  }
  add_until(part.end, !characters.empty());
}

bool VisibleSpace::take_need_to_name_tabs() {
  return std::exchange(must_name_tabs_, false);
}

bool VisibleSpace::is_usual_indentation(std::string_view blanks) {
  if (blanks == " ") return true;
  if (!indents_with_tabs_) {
    const std::optional<bool> now = context_.documents().new_side->outline().indents_with_tabs();
    must_name_tabs_ =
        !now && context_.documents().old_side->outline().indents_with_tabs().value_or(false);
    indents_with_tabs_ = now.value_or(must_name_tabs_);
  }
  if (*indents_with_tabs_) {
    blanks.remove_prefix(std::min(blanks.find(' '), blanks.size()));
    if (blanks.size() >= context_.options.tab_width) return false;
  }
  return blanks.find('\t') == std::string_view::npos;
}

}  // namespace swapdiff
