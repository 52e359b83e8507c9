#include "wording/escape.h"

#include <algorithm>

#include "wording/glyph.h"

namespace swapdiff {

std::string printable(std::string_view text, Tabs tabs) {
  std::string result;
  while (!text.empty()) {
    const Glyph glyph = first_glyph(text);
    if (glyph.kind == GlyphKind::unsafe || (glyph.kind == GlyphKind::tab && tabs == Tabs::spell)) {
      result += spelling(glyph);
    } else {
      result += glyph.bytes;
    }
    text.remove_prefix(glyph.bytes.size());
  }
  return result;
}

std::string quoted_path(std::string_view path, bool quote_non_ascii) {
  const auto needs_escape = [quote_non_ascii](unsigned char byte) {
    return byte < 0x20 || byte == '"' || byte == '\\' || byte == 0x7f ||
           (byte >= 0x80 && quote_non_ascii);
  };
  if (std::none_of(path.begin(), path.end(), needs_escape)) return std::string(path);

  constexpr std::string_view named = "\a\b\t\n\v\f\r\"\\";
  constexpr std::string_view names = "abtnvfr\"\\";
  std::string result = "\"";
  for (const char c : path) {
    const auto byte = static_cast<unsigned char>(c);
    if (!needs_escape(byte)) {
      result += c;
      continue;
    }
    result += '\\';
    if (const std::size_t at = named.find(c); at != std::string_view::npos) {
      result += names[at];
    } else {
      for (const int shift : {6, 3, 0}) result += static_cast<char>('0' + ((byte >> shift) & 7));
    }
  }
  return result + '"';
}

}  // namespace swapdiff
