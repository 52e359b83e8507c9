#pragma once

#include <cstdint>
#include <optional>
#include <string>

#include "git/objects/object.h"

namespace swapdiff::git {

/// Where an object directory, which ends with a slash, would keep an object in a file of its own.
[[nodiscard]] std::string loose_object_path(const std::string& directory, const ObjectId& id);

struct LooseObject {
  ObjectType type = ObjectType::blob;
  std::size_t size = 0;
  /// Empty where only the header was asked for.
  std::string content;
};

/// Unpacks such a file, or returns nothing if it is damaged. libgit2's own reader never returns
/// from one that is cut short, as they are after a crash.
[[nodiscard]] std::optional<LooseObject> inflate_loose_object(std::string_view file,
                                                              bool header_only);

}  // namespace swapdiff::git
