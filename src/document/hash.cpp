#include "document/hash.h"

#define XXH_INLINE_ALL
#include <xxhash.h>

namespace swapdiff {

TextHash hash_text(std::string_view text, TextHash seed) {
  return static_cast<TextHash>(XXH3_64bits_withSeed(text.data(), text.size(), seed));
}

}  // namespace swapdiff
