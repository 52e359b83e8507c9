#include "view/headings.h"

#include "text/characters.h"
#include "view/glyph.h"

namespace swapdiff {
namespace {

constexpr std::size_t longest_heading = 80;

bool starts_heading(char byte) {
  return (byte >= 'a' && byte <= 'z') || (byte >= 'A' && byte <= 'Z') || byte == '_' || byte == '$';
}

}  // namespace

std::string_view Headings::above(LineIndex line) {
  for (LineIndex at = line; at > searched_; --at) {
    const std::string_view candidate = text_.line(at - 1);
    if (candidate.empty() || !starts_heading(candidate.front())) continue;
    heading_ = trim_end(candidate.substr(0, character_start(candidate, longest_heading)));
    break;
  }
  searched_ = std::max(searched_, line);
  return heading_;
}

}  // namespace swapdiff
