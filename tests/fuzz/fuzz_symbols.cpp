// Symbols spell out the whole text, but for the white space between words.

#include <set>

#include "document/characters.h"
#include "fuzz/check.h"
#include "swapdiff/symbols.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace swapdiff;
  const Text text(Bytes({reinterpret_cast<const char*>(data), size}, nullptr));
  for (const Unit unit : {Unit::line, Unit::word, Unit::character}) {
    const SymbolPair pair = to_symbols(text, text, unit);
    test::check(pair.old_symbols == pair.new_symbols, "equal text has equal symbols");
    const std::set<std::string_view> distinct(pair.spellings.begin(), pair.spellings.end());
    test::check(distinct.size() == pair.spellings.size(), "each spelling has one symbol");
    std::string spelled;
    for (const Symbol symbol : pair.old_symbols) spelled += pair.spellings.at(symbol);
    std::string expected(text.str());
    if (unit == Unit::word) std::erase_if(expected, is_space);
    test::check(spelled == expected, "no byte is lost");
  }
  return 0;
}
