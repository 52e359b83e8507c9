#include "input/patch/line_colors.h"

#include "document/characters.h"
#include "support/color_codes.h"
#include "support/fields.h"

// Git colours a line in one of two ways. Any of the colours may be none, but its reset remains.
//
//   COLOR +text RESET
//   COLOR + RESET indentation COLOR text RESET ERROR blanks RESET
//
// The second marks errors of white space, at the end and also in the indentation.

namespace swapdiff {
namespace {

constexpr std::string_view gits_reset = "\x1b[m";

std::string_view take_color(std::string_view& text) {
  const std::string_view code = text.substr(0, color_code_size(text));
  text.remove_prefix(code.size());
  return code;
}

std::string_view take_blanks(std::string_view& text) {
  const std::string_view blanks = text.substr(0, text.find_first_not_of(" \t\r"));
  text.remove_prefix(blanks.size());
  return blanks;
}

/// Takes blanks off the front, whether or not they are marked as an error.
void take_indentation(std::string_view& text, std::string_view reset, std::string& content) {
  for (;;) {
    content += take_blanks(text);
    std::string_view rest = text;
    const std::string_view color = take_color(rest);
    const std::string_view blanks = take_blanks(rest);
    if (color.empty() || color == reset || blanks.empty() || !take_prefix(rest, reset)) return;
    content += blanks;
    text = rest;
  }
}

/// Takes "ERROR blanks RESET" off the end, if it follows a reset. Returns the blanks.
std::string_view take_marked_end(std::string_view& text, std::string_view reset) {
  std::string_view front = text;
  if (!take_suffix(front, reset)) return {};
  const std::size_t code = front.rfind('\x1b');
  if (code == front.npos || !front.substr(0, code).ends_with(reset)) return {};
  std::string_view blanks = front.substr(code);
  if (take_color(blanks) == reset || blanks.empty() || !is_blank(blanks)) return {};
  text = front.substr(0, code);
  return blanks;
}

/// Mercurial writes a line as several pieces, each with a colour and a reset.
void append_pieces(std::string_view text, std::string_view reset, std::string& content) {
  for (std::size_t end = 0; (end = text.find(reset)) != text.npos;) {
    content += text.substr(0, end);
    text.remove_prefix(end + reset.size());
    std::string_view rest = text;
    const std::string_view blanks = take_blanks(rest);
    if (const std::string_view color = take_color(rest); color.empty() || color == reset) {
      if (!rest.empty() || !color.empty()) content += reset;
    } else {
      content += blanks;
      text = rest;
    }
  }
  content += text;
}

/// What follows the sign in git's second way. Returns false if it does not have that form.
bool append_marked(std::string_view text, std::string_view color, std::string& content) {
  if (!take_prefix(text, gits_reset)) return false;
  take_indentation(text, gits_reset, content);
  if (text.empty()) return true;
  const std::string_view blanks = take_marked_end(text, gits_reset);
  if (!take_prefix(text, color) || !take_suffix(text, gits_reset)) return false;
  content.append(text).append(blanks);
  return true;
}

}  // namespace

void append_uncolored(std::string_view line, std::string_view reset, std::string& content) {
  std::string_view color;
  while (color_code_size(line) > 0) color = take_color(line);
  if (reset != gits_reset) return append_pieces(line, reset, content);
  const bool ends_with_cr = take_suffix(line, "\r");
  content += line.substr(0, 1);
  line.remove_prefix(line.empty() ? 0 : 1);
  if (const std::size_t size = content.size(); !append_marked(line, color, content)) {
    take_suffix(line, reset);
    content.replace(size, std::string::npos, line);
  }
  if (ends_with_cr) content += '\r';
}

}  // namespace swapdiff
