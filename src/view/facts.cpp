#include "view/facts.h"

#include <fmt/core.h>

namespace swapdiff {

std::vector<const FileDiff*> differing_files(const Report& report) {
  std::vector<const FileDiff*> files;
  for (const FileDiff& file : report.files) {
    if (differs(file)) files.push_back(&file);
  }
  return files;
}

const std::string& path_of(const FilePair& pair) {
  return pair.new_file ? pair.new_file->path : pair.old_file.value().path;
}

bool content_differs(const FilePair& pair) {
  if (!pair.old_file || !pair.new_file) return true;
  if (pair.content_kind != ContentKind::too_large) {
    return content_of(pair.old_file) != content_of(pair.new_file);
  }
  return pair.old_file->object_id.empty() || pair.old_file->object_id != pair.new_file->object_id;
}

std::string octal(FileMode mode) {
  return fmt::format("{:06o}", static_cast<std::uint32_t>(mode));
}

std::string_view name_of(Engine engine) {
  if (engine == Engine::swap_insert) return "swap-insert";
  return engine == Engine::swap_delete ? "swap-delete" : "myers";
}

std::string_view name_of(FileStatus status) {
  switch (status) {
    case FileStatus::added:
      return "added";
    case FileStatus::deleted:
      return "deleted";
    case FileStatus::renamed:
      return "renamed";
    case FileStatus::copied:
      return "copied";
    case FileStatus::type_changed:
      return "type-changed";
    case FileStatus::unmerged:
      return "unmerged";
    case FileStatus::modified:
      break;
  }
  return "modified";
}

}  // namespace swapdiff
