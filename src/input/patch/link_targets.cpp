#include "input/patch/link_targets.h"

#include <sys/stat.h>
#include <unistd.h>

#include <set>

#include "support/fields.h"
#include "system/file.h"
#include "system/path.h"

namespace swapdiff {
namespace {

bool is_readable_file(const std::string& path) {
  struct stat status {};
  return stat(path.c_str(), &status) == 0 && S_ISREG(status.st_mode) &&
         access(path.c_str(), R_OK) == 0;
}

bool has_new_text(const std::optional<Bytes>& content, const FilePatch& file) {
  return content && !file.hunks.empty() &&
         content->view().find(file.hunks.front().text.new_side) != std::string_view::npos;
}

}  // namespace

std::string LinkTargets::find(const FilePatch& file, const std::string& commit,
                              const BlobStore& blobs) const {
  constexpr std::uint64_t largest = std::uint64_t{16} << 20;
  if (!file.pair.new_file) return {};
  const std::string& path = file.pair.new_file->path;
  std::set<std::string> found;
  for (const std::string_view start : std::initializer_list<std::string_view>{here_, top_, "/"}) {
    std::string candidate = resolve_path(start, path);
    if (!is_readable_file(candidate)) continue;
    // Only git counts from anywhere but here.
    if (!file.is_from_git && start == here_) return candidate;
    found.insert(std::move(candidate));
  }
  if (found.size() > 1) {
    std::erase_if(found, [&](const std::string& candidate) {
      std::string_view in_tree = candidate;
      if (commit.empty() || !blobs.find_in_commit || !take_prefix(in_tree, top_ + '/'))
        return !has_new_text(read_file_up_to(candidate, largest), file);
      return !has_new_text(blobs.find_in_commit(commit, std::string(in_tree)), file);
    });
  }
  return found.size() == 1 ? *found.begin() : "";
}

}  // namespace swapdiff
