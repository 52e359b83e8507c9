#include "input/disk/disk_pair.h"

#include <sstream>

#include "input/file_kinds.h"
#include "system/file.h"
#include "system/process.h"

namespace swapdiff {
namespace {

/// Hashes many files with one process, as far as a command line has room for them.
class HashBatch {
 public:
  void add(FileVersion& version, const DiskFile& origin) {
    if (!version.object_id.empty()) return;
    if (origin.is_link || origin.is_stream) {
      std::istringstream(output_of({"git", "hash-object", "--stdin"}, version.content.view())) >>
          version.object_id;
      return;
    }
    versions_.push_back(&version);
    locations_.push_back(origin.location);
    if (versions_.size() == max_files) flush();
  }

  void flush() {
    if (versions_.empty()) return;
    locations_.insert(locations_.begin(), {"git", "hash-object", "--no-filters", "--"});
    std::istringstream ids(output_of(locations_));
    for (FileVersion* version : versions_) ids >> version->object_id;
    versions_.clear();
    locations_.clear();
  }

 private:
  static constexpr std::size_t max_files = 256;

  std::vector<FileVersion*> versions_;
  std::vector<std::string> locations_;
};

}  // namespace

FilePair read_pair(const DiskPair& files, const SourceOptions& options) {
  FilePair pair;
  if (options.force_text) pair.content_kind = ContentKind::text;
  const auto read = [&](const DiskFile& file) {
    const auto content = file.is_link ? Bytes(read_link(file.location))
                                      : read_file_up_to(file.location, options.max_file_size);
    if (!content) pair.content_kind = ContentKind::too_large;
    return FileVersion{file.name, content.value_or(Bytes()), file.mode, {}};
  };
  if (files.old_file) pair.old_file = read(*files.old_file);
  if (files.new_file) pair.new_file = read(*files.new_file);
  pair.status = status_between(pair.old_file, pair.new_file);
  return pair;
}

bool is_unchanged(const FilePair& pair, const DiskPair& files) {
  if (!pair.old_file || !pair.new_file) return !pair.old_file && !pair.new_file;
  if (pair.old_file->mode != pair.new_file->mode) return false;
  if (pair.content_kind != ContentKind::too_large) {
    return pair.old_file->content.view() == pair.new_file->content.view();
  }
  return !files.old_file->is_stream && !files.new_file->is_stream &&
         have_same_content(files.old_file->location, files.new_file->location);
}

void add_object_ids(std::vector<FilePair>& pairs, const std::vector<DiskPair>& origins) {
  HashBatch batch;
  for (std::size_t index = 0; index < pairs.size(); ++index) {
    FilePair& pair = pairs[index];
    if (pair.old_file) batch.add(*pair.old_file, *origins[index].old_file);
    if (pair.new_file) batch.add(*pair.new_file, *origins[index].new_file);
  }
  batch.flush();
}

}  // namespace swapdiff
