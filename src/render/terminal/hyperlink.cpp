#include "render/terminal/hyperlink.h"

#include "document/characters.h"
#include "input/patch/patch_layout.h"
#include "support/fields.h"
#include "system/format.h"
#include "system/path.h"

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

std::string target_of(std::string_view path, const ViewOptions& options) {
  if (options.patch == nullptr) return resolve_path(options.link_root, path);
  const PatchLayout::File* file = options.patch->find(path);
  return file != nullptr ? file->link_target : "";
}

}  // namespace

std::string linked(Style style, Location place, const ViewOptions& options) {
  std::string result(style);
  if (options.link_format.empty()) return result;
  const std::string target = target_of(place.path, options);
  if (target.empty()) return result;
  result += "\x1b]8;;";
  for (std::string_view rest = options.link_format; !rest.empty();) {
    if (take_prefix(rest, "{path}")) {
      append_encoded(target, "/.-~", result);
    } else if (take_prefix(rest, "{line}")) {
      result += std::to_string(place.line.value);
    } else {
      append_encoded(rest.substr(0, 1), "/.-~:?#@!$&'()*+,;=%[]", result);
      rest.remove_prefix(1);
    }
  }
  return result + "\x1b\\";
}

}  // namespace swapdiff
