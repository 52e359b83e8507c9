#include "render/terminal/definition_lines.h"

#include <algorithm>

#include "render/terminal/file_table.h"
#include "report/queries.h"
#include "system/format.h"
#include "wording/glyph.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

constexpr std::string_view verb_indent = "   ";
constexpr std::size_t verb_width = sizeof "extracted ";
constexpr std::size_t most_lines_of_verb = 4;

}  // namespace

DefinitionLines::DefinitionLines(const Report& report, const FileDiff& file, std::size_t width,
                                 const ShortPaths& short_paths, const Screen& screen)
    : most_lines_(screen.options.whole_lines ? std::numeric_limits<std::uint32_t>::max()
                                             : most_lines_of_verb),
      width_(width - verb_indent.size() - verb_width),
      screen_(screen) {
  const Palette& palette = screen.palette;
  for (const auto& [verb, definitions] : verb_groups(report, file)) {
    lists_.push_back({name_of(verb),
                      verb == DefinitionVerb::added     ? palette.added
                      : verb == DefinitionVerb::deleted ? palette.removed
                                                        : palette.frag,
                      {}});
    for (const DefinitionId id : definitions) {
      const std::optional<NamedPlace>& place = report.definition(id).to;
      lists_.back().items.push_back(
          {definition_phrase(report, id, short_paths, screen.drawing.arrow,
                             screen.options.whole_lines),
           place ? linked({}, location_of(report, *place, Side::new_side), screen.options) : ""});
    }
  }
  if (!file.dependencies.empty()) lists_.push_back({"packages", palette.frag, {}});
  for (std::vector<PhrasePart>& parts : dependency_phrases(file, screen.drawing.arrow))
    lists_.back().items.push_back({std::move(parts), {}});
}

std::vector<std::string> DefinitionLines::lines_of(const List& list, std::size_t most) const {
  std::vector<std::string> lines(1);
  std::size_t used = 0;
  for (std::size_t left = list.items.size(); const Item& item : list.items) {
    const std::string more = formatted(" and {} more", left);
    // After a name there must be room for a comma or, in the last line, for the count of the rest.
    const auto room = [&] {
      return width_ - (left == 1 ? 0 : lines.size() == most ? more.size() : 1);
    };
    const auto linked_text = [&](const std::string& text) {
      return item.link + text + std::string(end_of(item.link));
    };
    std::string text = plain_text(item.parts);
    if (used > 0 && used + 2 + display_width(text) > room()) {
      lines.back() += lines.size() == most ? more : ",";
      if (lines.size() == most) break;
      lines.emplace_back();
      used = 0;
    }
    // Rather than cut a name, it puts what follows the first into a line of its own.
    if (display_width(text) > room() && item.parts.size() > 1 && lines.size() < most) {
      lines.back() = linked_text(cut_at_end(item.parts.front().text, width_, screen_));
      lines.emplace_back();
      text.replace(0, item.parts.front().text.size(), " ");
    }
    text = cut_at_end(std::move(text), room(), screen_);
    lines.back() += (used > 0 ? ", " : "") + linked_text(text);
    used += (used > 0 ? 2 : 0) + display_width(text);
    --left;
  }
  return lines;
}

std::size_t DefinitionLines::wanted() const {
  std::size_t count = 0;
  for (const List& list : lists_) count += lines_of(list, most_lines_).size();
  return count;
}

void DefinitionLines::write(std::size_t lines) const {
  if (lines == 0) return;
  const std::size_t named = lines >= lists_.size() ? lists_.size() : lines - 1;
  std::size_t spare = lines - std::min(lines, lists_.size());
  for (const List& list : std::span(lists_).first(named)) {
    std::string_view verb = list.verb;
    const std::vector<std::string> names = lines_of(list, std::min(1 + spare, most_lines_));
    spare -= names.size() - 1;
    for (const std::string& line : names) {
      screen_.out << verb_indent;
      if (!verb.empty()) screen_.write(list.style, verb);
      screen_.pad(verb_width - std::exchange(verb, {}).size());
      screen_.out << line << '\n';
    }
  }
  std::vector<std::string> counts;
  for (const List& list : std::span(lists_).subspan(named))
    counts.push_back(formatted("{} {}", list.items.size(), list.verb));
  if (counts.empty()) return;
  screen_.out << verb_indent;
  screen_.write(screen_.palette.faint, cut_at_end(joined(counts), width_ + verb_width, screen_));
  screen_.out << '\n';
}

}  // namespace swapdiff
