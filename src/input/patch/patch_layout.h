#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "input/patch/patch.h"

namespace swapdiff {

/// How a part of a patch showed its files, for a view to follow. The part must outlive it.
class PatchLayout {
 public:
  struct File {
    const FilePatch* patch = nullptr;
    std::size_t position = 0;
    /// The absolute path that its links lead to. Empty for no links.
    std::string link_target{};
  };

  explicit PatchLayout(const PatchPart& part) : texts(part.texts()) {
    for (std::size_t position = 0; const FilePatch& file : part.files) {
      for (const auto* version : {&file.pair.old_file, &file.pair.new_file}) {
        // The source of a copy may have a diff of its own.
        if (*version && (version == &file.pair.new_file || !files.contains((*version)->path)))
          files[(*version)->path] = {&file, position};
      }
      ++position;
    }
  }

  [[nodiscard]] const File* find(std::string_view path) const {
    const auto found = files.find(path);
    return found == files.end() ? nullptr : &found->second;
  }

  std::map<std::string_view, File> files;
  /// The text before each position, and then that after the last.
  std::vector<std::string> texts;
  /// How many changes of the same comparison could not be read, in this part or before it.
  std::size_t unread_count = 0;
  /// The context that git gives unasked. Absent where an option of ours overrides the patch's.
  std::optional<LineIndex> usual_context;
};

}  // namespace swapdiff
