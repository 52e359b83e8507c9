#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <mutex>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "config/config.h"
#include "git/change.h"
#include "git/directories.h"
#include "git/paths/attribute_file.h"

namespace swapdiff::git {

/// The attributes of one path. It refers into the Attributes that made it.
class PathAttributes {
 public:
  [[nodiscard]] const AttributeValue& operator[](std::string_view name) const;

 private:
  friend class Attributes;
  [[nodiscard]] const Assignment* find(std::string_view name) const;

  std::vector<const Assignment*> assignments_;
};

/// What the gitattributes files say about paths. Each file is read once. libgit2 would load the
/// index for this, and look at every file again for every path.
class Attributes {
 public:
  /// Whether the files of the work tree count. They come before those of the snapshot.
  enum class WorkTree : std::uint8_t { read, ignored };

  Attributes(const Directories& directories, const Config& config, Snapshot snapshot = {},
             WorkTree work_tree = WorkTree::read);

  /// May be called from any thread.
  [[nodiscard]] PathAttributes of(std::string_view path);

 private:
  [[nodiscard]] const AttributeFile& file_in(std::string_view directory);
  void apply(const AttributeFile& file, std::string_view path, PathAttributes& result) const;
  void assign(const std::vector<Assignment>& assignments, PathAttributes& result) const;

  std::optional<std::string> work_tree_;
  Snapshot snapshot_;
  bool ignore_case_;
  /// The files that are not in the work tree: those that it overrides, and the one that it cannot.
  AttributeFile system_;
  AttributeFile user_;
  AttributeFile overrides_;
  std::map<std::string, std::vector<Assignment>, std::less<>> macros_;
  std::mutex mutex_;
  std::map<std::string, AttributeFile, std::less<>> directories_;
};

}  // namespace swapdiff::git
