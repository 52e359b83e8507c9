#include "render/html/markup.h"

#include <algorithm>
#include <array>
#include <cctype>
#include <iterator>

#include "report/queries.h"
#include "wording/escape.h"
#include "wording/glyph.h"

namespace swapdiff {
namespace {

void write_with_entities(std::string_view text, Output& out) {
  constexpr std::string_view special = "&<>\"'";
  constexpr std::array<std::string_view, special.size()> entities{"&amp;", "&lt;", "&gt;", "&quot;",
                                                                  "&#39;"};
  for (std::size_t at = 0; (at = text.find_first_of(special)) != std::string_view::npos;) {
    out << text.substr(0, at) << entities[special.find(text[at])];
    text.remove_prefix(at + 1);
  }
  out << text;
}

}  // namespace

Output& operator<<(Output& out, Escaped escaped) {
  for (std::string_view rest = escaped.text; !rest.empty();) {
    const Glyph glyph = first_glyph(rest, escaped.lookalikes);
    if (glyph.kind == GlyphKind::unsafe) {
      out << "<samp>" << spelling(glyph) << "</samp>";
    } else {
      write_with_entities(glyph.bytes, out);
    }
    rest.remove_prefix(glyph.bytes.size());
  }
  return out;
}

Anchors::Anchors(const Report& report, const Commit* commit) {
  for (const FileDiff* each : files_to_read(report)) numbers_.emplace(each, numbers_.size() + 1);
  if (commit == nullptr) return;
  constexpr std::size_t id_digits = 12;
  const std::string_view id = std::string_view(commit->id).substr(0, id_digits);
  std::copy_if(id.begin(), id.end(), std::back_inserter(prefix_),
               [](unsigned char c) { return std::isalnum(c) != 0; });
  if (commit->serial > 0) prefix_ += '.' + std::to_string(commit->serial);
  prefix_ += '-';
}

std::string Anchors::file(const FileDiff& file) const {
  const auto found = numbers_.find(&file);
  return prefix_ + "file-" + std::to_string(found != numbers_.end() ? found->second : 0);
}

std::string Anchors::definition(DefinitionId id) const {
  return prefix_ + "definition-" + std::to_string(number_of(id));
}

std::string Anchors::end(Frame frame, Side side) const {
  if (frame.copy) return prefix_ + "copy-" + std::to_string(number_of(*frame.copy));
  if (frame.reordering)
    return prefix_ + "reordering-" + std::to_string(number_of(*frame.reordering));
  return prefix_ + "move-" + std::to_string(number_of(frame.move.value())) +
         (side == Side::old_side ? "-from" : "-to");
}

std::string_view color_class(Frame frame) {
  constexpr std::array<std::string_view, 4> classes{"c0", "c1", "c2", "c3"};
  if (frame.copy) return "copy";
  return frame.move ? classes[static_cast<std::size_t>(*frame.move) % classes.size()] : "order";
}

void write_place(Location location, const ShortPaths& short_paths, Output& out) {
  out << "<span class=place title=\"" << Escaped{printable(location.path)} << "\">"
      << Escaped{short_paths.of(location.path)} << ':' << location.line.value << "</span>";
}

}  // namespace swapdiff
