#include "document/characters.h"

#include <utf8proc.h>

#include <algorithm>

#include "document/encoding.h"

namespace swapdiff {
namespace {

CharacterClass classify(std::int32_t code_point) {
  if (code_point == CodePoint::invalid) return CharacterClass::letter;
  const utf8proc_property_t& property = *utf8proc_get_property(code_point);
  switch (property.category) {
    case UTF8PROC_CATEGORY_LO: {
      // Korean is as wide as Chinese and Japanese, but has spaces between its words.
      const bool hangul = property.boundclass >= UTF8PROC_BOUNDCLASS_L &&
                          property.boundclass <= UTF8PROC_BOUNDCLASS_LVT;
      return property.charwidth == 2 && !hangul ? CharacterClass::ideograph
                                                : CharacterClass::letter;
    }
    case UTF8PROC_CATEGORY_LU:
    case UTF8PROC_CATEGORY_LL:
    case UTF8PROC_CATEGORY_LT:
    case UTF8PROC_CATEGORY_LM:
    case UTF8PROC_CATEGORY_ND:
    case UTF8PROC_CATEGORY_NL:
    case UTF8PROC_CATEGORY_NO:
      return CharacterClass::letter;
    case UTF8PROC_CATEGORY_MN:
    case UTF8PROC_CATEGORY_MC:
    case UTF8PROC_CATEGORY_ME:
      return CharacterClass::mark;
    default:
      return property.boundclass == UTF8PROC_BOUNDCLASS_EXTEND ||
                     property.boundclass == UTF8PROC_BOUNDCLASS_ZWJ
                 ? CharacterClass::mark
                 : CharacterClass::other;
  }
}

}  // namespace

Character first_wide_character(std::string_view text) {
  const CodePoint point = first_code_point(text);
  return {classify(point.value), point.size};
}

Letters count_letters(std::string_view text, Letters enough) {
  Letters letters = 0;
  for (std::size_t at = 0; at < text.size() && letters < enough;) {
    if (is_ascii(text[at])) {
      letters += Letters{is_ascii_word_part(text[at])} - Letters{text[at] == '_'};
      ++at;
      continue;
    }
    const Character character = first_wide_character(text.substr(at));
    if (character.kind == CharacterClass::letter) letters += 1;
    if (character.kind == CharacterClass::ideograph) letters += 2;
    at += character.size;
  }
  return std::min(letters, enough);
}

bool starts_character(std::string_view text, std::size_t at) {
  if (at >= text.size() || is_ascii(text[at])) return true;
  return (text[at] & 0xc0) != 0x80 &&
         first_wide_character(text.substr(at)).kind != CharacterClass::mark;
}

}  // namespace swapdiff
