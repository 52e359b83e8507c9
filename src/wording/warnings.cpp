#include "wording/warnings.h"

#include "system/format.h"
#include "wording/escape.h"

namespace swapdiff {
namespace {

std::vector<PhrasePart> lead_of(const Warning& warning) {
  const std::string files = warning.places.size() == 1 ? "file " : "files ";
  switch (warning.kind) {
    case Warning::Kind::conflict_markers:
      return {{"conflict markers are added at "}};
    case Warning::Kind::executable:
      return {{"new executable " + files}};
    case Warning::Kind::large_file:
      return {{"very large new " + files}};
    case Warning::Kind::search_stopped:
      return {{"the search for callers of deleted functions stopped at its budget"}};
    case Warning::Kind::still_used:
      break;
  }
  const PhrasePart name = {printable(warning.name), true};
  if (warning.new_name.empty()) return {name, {" was deleted, but is still used at "}};
  return {
      name, {" was renamed to "}, {printable(warning.new_name), true}, {", but is still used at "}};
}

}  // namespace

std::vector<PhrasePart> warning_phrase(const Warning& warning) {
  std::vector<PhrasePart> parts = lead_of(warning);
  const Warning::Place* last = nullptr;
  for (const Warning::Place& place : warning.places) {
    if (last != nullptr) parts.push_back({", "});
    const std::string line = place.line > 0 ? std::to_string(place.line) : "";
    if (last != nullptr && last->path == place.path) {
      parts.push_back({line});
    } else {
      parts.push_back({printable(place.path) + (line.empty() ? "" : ":") + line, true});
    }
    if (place.bytes > 0) parts.push_back({formatted(" ({} MiB)", (place.bytes + (1 << 19)) >> 20)});
    last = &place;
  }
  return parts;
}

}  // namespace swapdiff
