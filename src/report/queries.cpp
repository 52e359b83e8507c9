#include "report/queries.h"

#include "report/read_parts.h"

#include <algorithm>

#include "document/characters.h"

namespace swapdiff {

std::vector<const FileDiff*> differing_files(const Report& report) {
  std::vector<const FileDiff*> files;
  for (const FileDiff& file : report.files) {
    if (differs(file)) files.push_back(&file);
  }
  return files;
}

std::vector<const FileDiff*> files_to_read(const Report& report) {
  std::vector<const FileDiff*> files;
  for (const FileDiff* file : differing_files(report)) {
    if (is_in_conflict(report, *file)) files.pop_back();
    if (!file->read || !file->read->is_whole_file) files.push_back(file);
  }
  return files;
}

bool is_in_conflict(const Report& report, const FileDiff& file) {
  if (&file == report.files.data()) return false;
  const FilePair& before = std::prev(&file)->pair;
  return before.status == FileStatus::unmerged && path_of(before) == path_of(file.pair);
}

const std::string& old_path_of(const FilePair& pair) {
  return pair.old_file ? pair.old_file->path : path_of(pair);
}

bool content_differs(const FilePair& pair) {
  if (!pair.old_file || !pair.new_file || is_content_unknown(pair)) return true;
  if (pair.content_kind != ContentKind::too_large) {
    return content_of(pair.old_file) != content_of(pair.new_file);
  }
  return pair.old_file->object_id.empty() || pair.old_file->object_id != pair.new_file->object_id;
}

}  // namespace swapdiff
