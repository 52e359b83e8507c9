#include "review/prompt.h"

#include "document/characters.h"
#include "wording/glyph.h"

namespace swapdiff {

void Prompt::edit(Key key) {
  const std::size_t before = caret == 0 ? 0 : character_start(text, caret - 1);
  std::size_t after = std::min(caret + 1, text.size());
  while (after < text.size() && character_start(text, after) != after) ++after;
  const auto erase_back_to = [&](std::size_t begin) {
    text.erase(begin, caret - begin);
    caret = begin;
  };
  if (key.is_pasted || (key.code >= ' ' && key.code < Key::up)) {
    text.insert(caret++, 1, static_cast<char>(key.code));
    return;
  }
  switch (key.code) {
    case Key::backspace:
      return erase_back_to(before);
    case control('u'):
      return erase_back_to(0);
    case control('w'):
      return erase_back_to(trim_end(std::string_view(text).substr(0, caret)).rfind(' ') + 1);
    case Key::forward_delete:
      text.erase(caret, after - caret);
      break;
    case Key::left:
      caret = before;
      break;
    case Key::right:
      caret = after;
      break;
    case Key::home:
    case control('a'):
      caret = 0;
      break;
    case Key::end:
    case control('e'):
      caret = text.size();
      break;
    default:
      break;
  }
}

}  // namespace swapdiff
