#include "input/disk/no_index.h"

#include <sys/stat.h>

#include <set>

#include "input/disk/disk_pair.h"
#include "input/path_filters.h"
#include "input/renames.h"
#include "support/fields.h"
#include "support/parallel.h"
#include "system/descriptor.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/file.h"
#include "system/path.h"

namespace swapdiff {
namespace {

enum class Links : std::uint8_t { compare, follow };

/// What a path holds: a file, a directory or nothing.
struct Node {
  std::optional<DiskFile> file;
  std::optional<DiskFile> directory;
};

[[noreturn]] void throw_inaccessible(const std::string& path) {
  throw_system_error("cannot access '" + path + "'");
}

Node inspect(const std::string& location, const std::string& name, Links links) {
  struct stat status {};
  const bool followed = links == Links::follow && stat(location.c_str(), &status) == 0;
  if (!followed && lstat(location.c_str(), &status) != 0) throw_inaccessible(location);

  DiskFile found{location, name};
  if (S_ISDIR(status.st_mode)) return {std::nullopt, found};
  if (S_ISLNK(status.st_mode)) {
    found.mode = FileMode::symlink;
    found.is_link = true;
  } else if (!S_ISREG(status.st_mode)) {
    found.is_stream = true;
  } else if ((status.st_mode & S_IXUSR) != 0) {
    found.mode = FileMode::executable;
  }
  return {found, std::nullopt};
}

/// Links such as /dev/fd/63, which a shell makes for `<(command)`, stand for what they lead to.
bool names_a_descriptor(const std::string& path) {
  return path == "/dev/stdin" || path.starts_with("/dev/fd/") || path.starts_with("/proc/self/fd/");
}

Node inspect_operand(const std::string& path, const std::string& name, Links links) {
  if (path == "/dev/null") return {};
  if (path == "-") return {DiskFile{"/dev/stdin", name, FileMode::regular, false, true}, {}};
  return inspect(path, name, names_a_descriptor(path) ? Links::follow : links);
}

std::set<std::string> names_in(const std::optional<DiskFile>& directory) {
  return directory ? list_directory(directory->location) : std::set<std::string>();
}

Node inspect_child(const DiskFile& directory, const std::string& name, Links links) {
  return inspect(join_path(directory.location, name), join_path(directory.name, name), links);
}

/// `path` leads from the directories that are compared to these nodes.
void collect(const Node& old_node, const Node& new_node, const std::string& path, Links links,
             const SourceOptions& options, std::vector<DiskPair>& pairs) {
  if (old_node.file || new_node.file) pairs.push_back({old_node.file, new_node.file});

  const std::set<std::string> old_names = names_in(old_node.directory);
  const std::set<std::string> new_names = names_in(new_node.directory);
  std::set<std::string> all_names = old_names;
  all_names.insert(new_names.begin(), new_names.end());
  for (const std::string& name : all_names) {
    if (is_excluded(path + name, options.excluded)) continue;
    const auto child = [&](const Node& parent, const std::set<std::string>& names) {
      if (!names.contains(name)) return Node{};
      Node node = inspect_child(*parent.directory, name, links);
      // Git tracks no pipes or devices, and reading one could wait for ever.
      return node.file && node.file->is_stream ? Node{} : node;
    };
    collect(child(old_node, old_names), child(new_node, new_names), path + name + '/', links,
            options, pairs);
  }
}

std::vector<FilePair> compare(Node old_node, Node new_node, Links links,
                              const SourceOptions& options) {
  if (options.reverse) std::swap(old_node, new_node);
  std::vector<DiskPair> files;
  collect(old_node, new_node, "", links, options, files);

  std::vector<std::optional<FilePair>> changed(files.size());
  parallel_for(options.jobs, files.size(), [&](std::size_t index) {
    FilePair pair = read_pair(files[index], options);
    if (!is_unchanged(pair, files[index])) changed[index] = std::move(pair);
  });
  std::vector<FilePair> pairs;
  std::vector<DiskPair> origins;
  for (std::size_t index = 0; index < files.size(); ++index) {
    if (!changed[index]) continue;
    pairs.push_back(std::move(*changed[index]));
    origins.push_back(std::move(files[index]));
  }
  if (options.need_object_ids) add_object_ids(pairs, origins);
  if (options.find_renames) detect_renames(pairs, options);
  return pairs;
}

/// A file is compared with its namesake in a directory.
void descend_to_namesake(const Node& file_node, Node& other) {
  if (!file_node.file || !other.directory) return;
  if (file_node.file->is_stream) {
    throw Error("cannot compare '" + file_node.file->name + "' with a directory");
  }
  other =
      inspect_child(*other.directory, std::string(file_name(file_node.file->name)), Links::compare);
}

}  // namespace

std::vector<FilePair> compare_paths(const std::string& old_path, const std::string& new_path,
                                    const SourceOptions& options) {
  Node old_node = inspect_operand(old_path, old_path, Links::compare);
  Node new_node = inspect_operand(new_path, new_path, Links::compare);
  if (old_path == new_path) return {};
  descend_to_namesake(old_node, new_node);
  descend_to_namesake(new_node, old_node);
  return compare(std::move(old_node), std::move(new_node), Links::compare, options);
}

std::vector<FilePair> compare_for_difftool(const std::string& old_path, const std::string& new_path,
                                           const std::string& name, const SourceOptions& options) {
  // A file of the work tree is passed under its own path, which after a rename is the new one.
  const bool renamed = !name.empty() && !new_path.starts_with('/') && new_path != name;
  // Git writes a link as a plain file, and links its directories to the work tree. Others, such
  // as jj, make the links that the repository holds.
  const bool is_from_git = environment_variable("GIT_DIFFTOOL_TRUST_EXIT_CODE") ||
                           environment_variable("GIT_DIFFTOOL_DIRDIFF");
  const Links links = is_from_git ? Links::follow : Links::compare;
  const auto side = [&](const std::string& path, const std::string& shown) {
    Node node = inspect_operand(path == "-" ? "./-" : path, shown, Links::follow);
    if (!node.directory) node = inspect_operand(path == "-" ? "./-" : path, shown, links);
    if (node.directory) node.directory->name.clear();
    if (node.file) {
      if (shown.empty()) node.file->name = path;
      // A temporary file's mode says nothing.
      if (!node.file->is_link) node.file->mode = FileMode::regular;
    }
    return node;
  };
  return compare(side(old_path, name), side(new_path, renamed ? new_path : name), links, options);
}

bool names_a_stream(const std::string& path) {
  return path == "-" || names_a_descriptor(path);
}

}  // namespace swapdiff
