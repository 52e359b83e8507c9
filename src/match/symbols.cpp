#include "swapdiff/symbols.h"

#include "document/encoding.h"
#include "match/interner.h"
#include "match/units.h"

namespace swapdiff {
namespace {

std::vector<Symbol> intern_text(const Text& text, Unit unit, Interner& interner) {
  if (unit != Unit::character) {
    const Units units(text, {0, text.line_count()}, unit);
    return interner.intern_all(units.size(), [&](Position at) { return units.str(at); });
  }
  std::vector<Symbol> symbols;
  for (std::string_view rest = text.str(); !rest.empty();) {
    const std::string_view character = rest.substr(0, first_code_point(rest).size);
    symbols.push_back(interner.intern(character, hash_text(character)));
    rest.remove_prefix(character.size());
  }
  return symbols;
}

}  // namespace

SymbolPair to_symbols(const Text& old_text, const Text& new_text, Unit unit) {
  Interner interner(old_text.line_count());
  SymbolPair pair;
  pair.old_symbols = intern_text(old_text, unit, interner);
  pair.new_symbols = intern_text(new_text, unit, interner);
  pair.spellings = std::move(interner).take_spellings();
  return pair;
}

}  // namespace swapdiff
