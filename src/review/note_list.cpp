#include "review/note_list.h"

#include <nlohmann/json.hpp>

#include "render/markdown/markdown.h"
#include "report/queries.h"
#include "support/fields.h"
#include "wording/escape.h"

namespace swapdiff {
namespace {

void write_printable_lines(std::string_view text, Output& out) {
  while (!text.empty()) {
    std::string_view line = take_field(text, '\n');
    take_suffix(line, "\r");
    out << printable(line, Tabs::keep) << '\n';
  }
}

}  // namespace

ListedNote::ListedNote(const PlacedNote& placed)
    : note(placed.note),
      path(note.anchor.path),
      first(note.anchor.number),
      last{first.value + note.anchor.lines.size() - 1},
      code(note.anchor.quote()),
      is_gone(!placed.place) {
  if (!placed.place) return;
  const auto& [file, side, lines] = *placed.place;
  path = side == Side::old_side ? old_path_of(file->pair) : path_of(file->pair);
  if (lines.empty()) return;
  const Text& text = text_on(*file, side);
  first = text.number(lines.begin);
  last = text.number(lines.end - 1);
  code = text.str(text.region(lines).bytes);
}

std::string ListedNote::place() const {
  if (note.anchor.lines.empty()) return path;
  return path + ':' + std::to_string(first.value) +
         (last.value > first.value ? '-' + std::to_string(last.value) : "");
}

void write_notes_as_markdown(const std::vector<ListedNote>& notes, Output& out) {
  for (std::string_view separator; const ListedNote& each : notes) {
    out << std::exchange(separator, "\n") << "### " << code_span(printable(each.place()));
    if (each.note.anchor.side == Side::old_side) out << " (old text)";
    if (each.is_gone) {
      out << " (gone from this comparison)";
    } else if (each.code != each.note.anchor.quote()) {
      out << " (edited since)";
    }
    out << "\n\n";
    std::string fence = "```";
    while (each.code.find(fence) != std::string::npos) fence += '`';
    if (!each.code.empty()) {
      out << fence << '\n';
      write_printable_lines(each.code, out);
      out << fence << "\n\n";
    }
    write_printable_lines(each.note.text, out);
  }
}

void write_notes_as_json(const std::vector<ListedNote>& notes, Output& out) {
  using Json = nlohmann::ordered_json;
  Json list = Json::array();
  for (const ListedNote& each : notes) {
    const Anchor& anchor = each.note.anchor;
    list.push_back({{"path", each.path},
                    {"side", anchor.side == Side::old_side ? "old" : "new"},
                    {"line", anchor.lines.empty() ? Json() : Json(each.first.value)},
                    {"count", anchor.lines.empty() ? 0 : each.last.value + 1 - each.first.value},
                    {"gone", each.is_gone},
                    {"code", each.code},
                    {"original_code", anchor.quote()},
                    {"text", each.note.text}});
  }
  out << Json({{"version", 1}, {"notes", list}}).dump(-1, ' ', true, Json::error_handler_t::replace)
      << '\n';
}

}  // namespace swapdiff
