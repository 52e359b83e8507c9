#pragma once

#include <cstddef>
#include <cstdint>
#include <string>
#include <string_view>

namespace swapdiff {

enum class GlyphKind : std::uint8_t {
  ascii,    ///< A whole run of printable ASCII, one column a byte. It may be cut anywhere.
  cluster,  ///< What a reader takes for one character, with its marks and joiners.
  tab,
  unsafe,  ///< A control, an invisible or reordering character, or a byte that is not UTF-8.
};

/// Which characters that look like a space, or like nothing, count as unsafe too.
enum class Lookalikes : std::uint8_t {
  none,
  alone,  ///< Those that are no part of an emoji or of a letter in another script.
  all,
};

/// The unit in which text is escaped, measured and wrapped.
struct Glyph {
  std::string_view bytes;
  std::size_t width = 0;  ///< In columns, for `ascii` and `cluster`.
  GlyphKind kind = GlyphKind::ascii;
};

/// The glyph that starts a text, which must not be empty.
[[nodiscard]] Glyph first_glyph(std::string_view text, Lookalikes lookalikes = Lookalikes::none);

/// A tab or an unsafe glyph in printable ASCII: "\x1b", "\n", "\u202e".
[[nodiscard]] std::string spelling(const Glyph& glyph);

/// The nearest place at or before `offset` that is not inside a UTF-8 sequence.
[[nodiscard]] std::size_t character_start(std::string_view text, std::size_t offset);

/// The columns that a text takes up once it has been through `printable`.
[[nodiscard]] std::size_t display_width(std::string_view safe_text);

/// The longest start of such a text that fits a width.
[[nodiscard]] std::string_view fitting_prefix(std::string_view safe_text, std::size_t width);

/// The longest end of such a text that fits a width, from a slash on if there is one.
[[nodiscard]] std::string_view path_ending(std::string_view safe_text, std::size_t width);

}  // namespace swapdiff
