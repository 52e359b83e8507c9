#include "wording/glyph.h"

#include <utf8proc.h>

#include <algorithm>
#include <cstring>

#include "document/characters.h"
#include "document/encoding.h"
#include "system/format.h"

namespace swapdiff {
namespace {

constexpr utf8proc_int32_t zero_width_non_joiner = 0x200c;
constexpr utf8proc_int32_t zero_width_joiner = 0x200d;
constexpr utf8proc_int32_t blank_braille = 0x2800;
constexpr utf8proc_int32_t emoji_selector = 0xfe0f;
constexpr utf8proc_int32_t black_flag = 0x1f3f4;

// Nearly all text takes this path, so it tests eight bytes at a time.
std::size_t printable_ascii_prefix(std::string_view text) {
  constexpr std::uint64_t ones = 0x0101010101010101;
  std::size_t size = 0;
  for (std::uint64_t word = 0; size + sizeof word <= text.size(); size += sizeof word) {
    std::memcpy(&word, text.data() + size, sizeof word);
    if (((word - 0x20 * ones) | (word + ones) | word) & (0x80 * ones)) break;
  }
  while (size < text.size() && text[size] >= 0x20 && text[size] < 0x7f) ++size;
  return size;
}

bool is_unsafe(utf8proc_int32_t value) {
  if (value < 0) return true;
  const utf8proc_category_t category = utf8proc_category(value);
  return category == UTF8PROC_CATEGORY_CC || category == UTF8PROC_CATEGORY_CF ||
         category == UTF8PROC_CATEGORY_ZL || category == UTF8PROC_CATEGORY_ZP;
}

bool looks_blank(utf8proc_int32_t value) {
  if (value < 0x80) return false;
  const utf8proc_property_t& property = *utf8proc_get_property(value);
  return property.ignorable || property.category == UTF8PROC_CATEGORY_ZS || value == blank_braille;
}

// Scripts and emoji need a few invisible characters. After ASCII they could only hide something.
bool belongs_after(utf8proc_int32_t base, utf8proc_int32_t value) {
  if (value == zero_width_joiner || value == zero_width_non_joiner) return base >= 0x80;
  const bool is_tag = value >= 0xe0020 && value <= 0xe007f;
  return is_tag ? base == black_flag : !is_unsafe(value);
}

bool is_emoji_base(utf8proc_int32_t value) {
  const auto kind = utf8proc_get_property(value)->boundclass;
  return kind == UTF8PROC_BOUNDCLASS_EXTENDED_PICTOGRAPHIC ||
         kind == UTF8PROC_BOUNDCLASS_REGIONAL_INDICATOR;
}

Glyph first_cluster(std::string_view text, CodePoint base, Lookalikes lookalikes) {
  const bool parts_lookalikes =
      lookalikes == Lookalikes::all || (lookalikes == Lookalikes::alone && base.value < 0x80);
  std::size_t size = base.size;
  std::size_t width = utf8proc_charwidth(base.value);
  // The parts of an emoji, and of a Hangul syllable, are drawn as one wide character.
  const bool fuses = width == 2 || is_emoji_base(base.value);
  utf8proc_int32_t state = 0;
  for (utf8proc_int32_t last = base.value; size < text.size();) {
    const CodePoint next = first_code_point(text.substr(size));
    if (!belongs_after(base.value, next.value) || (parts_lookalikes && looks_blank(next.value)))
      break;
    if (utf8proc_grapheme_break_stateful(last, next.value, &state)) break;
    const std::size_t next_width = utf8proc_charwidth(next.value);
    if (next.value == emoji_selector ? width == 1 : fuses && next_width > 0) {
      width = 2;
    } else {
      width += next_width;
    }
    size += next.size;
    last = next.value;
  }
  return {text.substr(0, size), width, GlyphKind::cluster};
}

}  // namespace

Glyph first_glyph(std::string_view text, Lookalikes lookalikes) {
  std::size_t size = printable_ascii_prefix(text);
  // The last letter of the run may carry a combining mark.
  if (size > 0 && size < text.size() && !is_ascii(text[size])) --size;
  if (size > 0) return {text.substr(0, size), size, GlyphKind::ascii};
  if (text.front() == '\t') return {text.substr(0, 1), 0, GlyphKind::tab};
  const CodePoint base = first_code_point(text);
  if (is_unsafe(base.value) || (lookalikes != Lookalikes::none && looks_blank(base.value))) {
    return {text.substr(0, base.size), 0, GlyphKind::unsafe};
  }
  return first_cluster(text, base, lookalikes);
}

std::string spelling(const Glyph& glyph) {
  if (glyph.bytes == "\t") return "\\t";
  if (glyph.bytes == "\n") return "\\n";
  if (glyph.bytes == "\r") return "\\r";
  if (glyph.bytes.size() == 1) {
    return formatted("\\x{:02x}", static_cast<unsigned char>(glyph.bytes.front()));
  }
  const utf8proc_int32_t value = first_code_point(glyph.bytes).value;
  return value <= 0xffff ? formatted("\\u{:04x}", value) : formatted("\\U{:08x}", value);
}

std::size_t character_start(std::string_view text, std::size_t offset) {
  if (offset >= text.size()) return text.size();
  const std::size_t limit = offset - std::min<std::size_t>(offset, 3);
  while (offset > limit && (text[offset] & 0xc0) == 0x80) --offset;
  return offset;
}

std::size_t display_width(std::string_view safe_text) {
  std::size_t width = 0;
  while (!safe_text.empty()) {
    const Glyph glyph = first_glyph(safe_text);
    width += glyph.width;
    safe_text.remove_prefix(glyph.bytes.size());
  }
  return width;
}

std::string_view fitting_prefix(std::string_view safe_text, std::size_t width) {
  std::size_t size = 0;
  while (size < safe_text.size()) {
    const Glyph glyph = first_glyph(safe_text.substr(size));
    if (glyph.width > width) {
      if (glyph.kind == GlyphKind::ascii) size += width;
      break;
    }
    width -= glyph.width;
    size += glyph.bytes.size();
  }
  return safe_text.substr(0, size);
}

std::string_view path_ending(std::string_view safe_text, std::size_t width) {
  for (std::size_t left = display_width(safe_text); left > width;) {
    const Glyph glyph = first_glyph(safe_text);
    const bool is_ascii_run = glyph.kind == GlyphKind::ascii;
    const std::size_t columns = is_ascii_run ? std::min(glyph.width, left - width) : glyph.width;
    safe_text.remove_prefix(is_ascii_run ? columns : glyph.bytes.size());
    left -= columns;
  }
  const std::size_t slash = safe_text.find('/');
  return slash == std::string_view::npos ? safe_text : safe_text.substr(slash);
}

}  // namespace swapdiff
