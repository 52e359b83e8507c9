#include "review/search.h"

#include "document/characters.h"
#include "report/queries.h"
#include "support/color_codes.h"

namespace swapdiff {

Search::Search(std::string text)
    : text_(std::move(text)), minds_case_(lower_case(text_) != text_) {}

std::size_t Search::find_in(std::string_view text, std::size_t from) const {
  if (minds_case_) return text.find(text_, from);
  const auto lowered = [](char byte) {
    return byte >= 'A' && byte <= 'Z' ? static_cast<char>(byte + ('a' - 'A')) : byte;
  };
  const auto* found = std::search(text.begin() + from, text.end(), text_.begin(), text_.end(),
                                  [&](char byte, char wanted) { return lowered(byte) == wanted; });
  return found == text.end() ? text.npos : found - text.begin();
}

std::optional<Spot> Search::match_in_item(Sheet& sheet, Spot at) const {
  const Row* row = sheet.item(at).row;
  // The text of a line is asked, since the screen may break it anywhere.
  const bool is_line = row != nullptr && row->label == nullptr;
  const auto holds_it = [&](Side side) {
    std::string text;
    for (const Piece& piece : row->cell(side).pieces) text += piece.text;
    return find_in(text) != text.npos;
  };
  if (is_line && std::ranges::none_of(both_sides, holds_it)) return std::nullopt;
  const std::vector<std::string>& lines = sheet.lines(at);
  for (Spot each = at; each.line < lines.size(); ++each.line) {
    if (find_in(without_color_codes(lines[each.line])) != std::string::npos) return each;
  }
  return is_line && at.line == 0 ? std::optional(at) : std::nullopt;
}

std::optional<Spot> Search::match_in_fold(Sheet& sheet, Spot at, Direction direction) const {
  const Sheet::Item item = sheet.item(at);
  if (item.fold() == nullptr || item.fold()->is_open) return std::nullopt;
  const Fold fold = *item.fold();
  const auto holds_it = [&](Side side) {
    const Text& text =
        text_of_rows(sheet.report(), *sheet.tally(at.section).file, item.row->frame, side);
    const LineSpan lines = {std::min(fold.lines[side].begin, text.line_count()),
                            std::min(fold.lines[side].end, text.line_count())};
    return find_in(text.str(text.region(lines).bytes)) != std::string_view::npos;
  };
  if (std::ranges::none_of(both_sides, holds_it)) return std::nullopt;
  Spot inside = sheet.set_open(at.section, fold.id, true);
  std::optional<Spot> found;
  for (std::uint32_t left = sheet.item(inside).fold()->row_count;
       left > 0 && (!found || direction == Direction::up);) {
    ++inside.item;
    left -= sheet.item(inside).row != nullptr ? 1 : 0;
    if (const std::optional<Spot> match = match_in_item(sheet, inside)) found = match;
  }
  if (!found) sheet.set_open(at.section, fold.id, false);
  return found;
}

std::optional<Spot> Search::next(Sheet& sheet, const Viewport& viewport,
                                 Direction direction) const {
  const Spot start = viewport.cursor();
  const bool is_down = direction == Direction::down;
  Spot at = start;
  if (is_down && (sheet.item(at).row == nullptr || sheet.item(at).fold() != nullptr)) {
    if (const auto found = match_in_item(sheet, {at.section, at.item, at.line + 1})) return found;
    if (const auto found = match_in_fold(sheet, at, direction)) return found;
  }
  do {
    const std::size_t section = at.section;
    const std::optional<Spot> next = viewport.next_item(at, direction);
    at = next ? *next : viewport.end(is_down ? Direction::up : Direction::down);
    at.line = 0;
    if (at.section != section) sheet.keep_only(at.section, at.section);
    std::optional<Spot> found = is_down ? match_in_item(sheet, at) : std::nullopt;
    if (!found) found = match_in_fold(sheet, at, direction);
    if (!found && !is_down) found = match_in_item(sheet, at);
    if (found) return found;
  } while (at.section != start.section || at.item != start.item);
  return std::nullopt;
}

std::string Search::highlighted(const std::string& line) const {
  const std::string plain = text_.empty() ? "" : without_color_codes(line);
  std::size_t match = text_.empty() ? plain.npos : find_in(plain);
  if (match == plain.npos) return line;
  std::string result;
  std::string style;  // All that is on, which the end of a match puts back.
  std::size_t seen = 0;
  for (std::string_view rest = line; !rest.empty();) {
    const std::string_view code = rest.substr(0, color_code_size(rest));
    const bool is_inside = match != plain.npos && seen >= match;
    if (!code.empty()) {
      style = code == reset_style ? "" : style.append(code);
      result.append(code).append(is_inside && seen > match ? "\x1b[7m" : "");
      rest.remove_prefix(code.size());
      continue;
    }
    result.append(seen == match ? "\x1b[7m" : "") += rest.front();
    rest.remove_prefix(1);
    if (++seen != match + text_.size() || !is_inside) continue;
    result.append(reset_style).append(style);
    match = find_in(plain, seen);
  }
  return result;
}

}  // namespace swapdiff
