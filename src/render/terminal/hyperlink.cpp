#include "render/terminal/hyperlink.h"

#include "document/characters.h"
#include "support/fields.h"
#include "system/format.h"

namespace swapdiff {
namespace {

void append_encoded(std::string_view text, std::string_view safe, std::string& url) {
  for (const char byte : text) {
    if (is_ascii_word_part(byte) || safe.find(byte) != std::string_view::npos) {
      url += byte;
    } else {
      url += formatted("%{:02X}", static_cast<unsigned char>(byte));
    }
  }
}

}  // namespace

std::string linked(Style style, std::string_view path, LineIndex line, const ViewOptions& options) {
  std::string result(style);
  if (options.link_format.empty()) return result;
  result += "\x1b]8;;";
  for (std::string_view rest = options.link_format; !rest.empty();) {
    if (take_prefix(rest, "{path}")) {
      append_encoded(
          path.starts_with('/') ? std::string(path) : options.link_root + '/' + std::string(path),
          "/.-~", result);
    } else if (take_prefix(rest, "{line}")) {
      result += std::to_string(line + 1);
    } else {
      append_encoded(rest.substr(0, 1), "/.-~:?#@!$&'()*+,;=%[]", result);
      rest.remove_prefix(1);
    }
  }
  return result + "\x1b\\";
}

}  // namespace swapdiff
