#include "git/paths/pathspec.h"

#include <strings.h>
#include <sys/stat.h>

#include <algorithm>

#include "config/git_version.h"
#include "git/config_paths.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff::git {
namespace {

struct Magic {
  bool top = false;
  bool literal = false;
  bool glob = false;
  bool ignore_case = false;
  bool exclude = false;
  std::vector<Assignment> attributes;
};

void add_named_magic(std::string_view name, const std::string& word, Magic& magic) {
  if (name == "top") {
    magic.top = true;
  } else if (name == "literal") {
    magic.literal = true;
  } else if (name == "glob") {
    magic.glob = true;
  } else if (name == "icase") {
    magic.ignore_case = true;
  } else if (name == "exclude") {
    magic.exclude = true;
  } else if (take_prefix(name, "attr:")) {
    magic.attributes = parse_assignments(name);
  } else if (!name.empty()) {
    throw Error(formatted("invalid pathspec magic '{}' in '{}'", name, word));
  }
}

/// Removes the magic, in its long or its short form, from the start of `rest`.
Magic take_magic(std::string_view& rest, const std::string& word) {
  Magic magic;
  if (take_prefix(rest, ":(")) {
    if (rest.find(')') == std::string_view::npos) {
      throw Error(formatted("missing ')' at the end of pathspec magic in '{}'", word));
    }
    for (std::string_view names = take_field(rest, ')'); !names.empty();) {
      add_named_magic(take_field(names, ','), word, magic);
    }
  } else if (take_prefix(rest, ":")) {
    for (; rest.find_first_of("/!^") == 0; rest.remove_prefix(1)) {
      (rest.front() == '/' ? magic.top : magic.exclude) = true;
    }
    take_prefix(rest, ":");
  }
  if (magic.literal && magic.glob) {
    throw Error(formatted("'literal' and 'glob' are incompatible in '{}'", word));
  }
  return magic;
}

/// The magic of a pathspec, with what git's global options such as --literal-pathspecs add.
Magic take_effective_magic(std::string_view& rest, const std::string& word) {
  Magic magic;
  if (environment_flag("GIT_LITERAL_PATHSPECS")) {
    magic.literal = true;
    return magic;
  }
  magic = take_magic(rest, word);
  magic.glob |= !magic.literal && environment_flag("GIT_GLOB_PATHSPECS");
  magic.literal |= !magic.glob && environment_flag("GIT_NOGLOB_PATHSPECS");
  magic.ignore_case |= environment_flag("GIT_ICASE_PATHSPECS");
  return magic;
}

/// Returns nothing if ".." leads above the start.
std::optional<std::string> normalized(std::string_view path) {
  std::string result;
  bool names_directory = path.ends_with('/');
  while (!path.empty()) {
    const std::string_view name = take_field(path, '/');
    if (name == "..") {
      if (result.empty()) return std::nullopt;
      result.pop_back();
      result.erase(result.rfind('/') + 1);
    } else if (!name.empty() && name != ".") {
      result.append(name) += '/';
      continue;
    }
    names_directory |= path.empty();
  }
  if (!names_directory && !result.empty()) result.pop_back();
  return result;
}

/// The rest of an absolute path, after the directory that is `top` or a link to it.
std::optional<std::string> below(const std::string& top, std::string_view absolute) {
  struct stat wanted {};
  const auto path = normalized(absolute);
  if (!path || stat(top.c_str(), &wanted) != 0) return std::nullopt;
  for (std::string_view rest = *path;; take_field(rest, '/')) {
    const std::string directory = '/' + path->substr(0, path->size() - rest.size());
    struct stat found {};
    if (stat(directory.c_str(), &found) != 0) break;
    if (found.st_dev == wanted.st_dev && found.st_ino == wanted.st_ino) return std::string(rest);
    if (rest.empty()) break;
  }
  return std::nullopt;
}

/// The size of the whole directories that two paths start with.
std::size_t shared_directories(std::string_view one, std::string_view other) {
  const auto end = std::mismatch(one.begin(), one.end(), other.begin(), other.end()).first;
  return std::string_view(one.begin(), end).rfind('/') + 1;
}

}  // namespace

std::optional<std::string> find_repository_path(const Directories& directories,
                                                std::string_view typed) {
  if (!typed.starts_with('/')) return normalized(directories.prefix + std::string(typed));
  return directories.work_tree ? below(*directories.work_tree, typed) : std::nullopt;
}

std::string repository_path(const Directories& directories, std::string_view typed) {
  std::optional<std::string> path = find_repository_path(directories, typed);
  if (!path) throw Error(formatted("'{}' is outside the repository", typed));
  return std::move(*path);
}

Pathspec::Pathspec(std::vector<std::string> words, const Directories& directories,
                   Attributes& attributes)
    : words_(std::move(words)), attributes_(attributes) {
  for (const std::string& word : words_) add(word, directories);
}

void Pathspec::add(const std::string& word, const Directories& directories) {
  if (word.empty()) throw Error("an empty string is not a pathspec; '.' matches all paths");
  std::string_view typed = word;
  Magic magic = take_effective_magic(typed, word);
  Item item;
  item.path = magic.top ? std::string(typed) : repository_path(directories, typed);
  if (!magic.top && !typed.starts_with('/')) {
    item.prefix_size = shared_directories(directories.prefix, item.path);
  }
  item.fixed_size = item.path.size();
  if (const auto wildcard = item.path.find_first_of(wildcards, item.prefix_size);
      !magic.literal && wildcard != std::string::npos) {
    item.fixed_size = wildcard;
    item.rest.emplace(std::string_view(item.path).substr(wildcard),
                      magic.glob ? Glob::Slashes::special : Glob::Slashes::ordinary,
                      magic.ignore_case);
  }
  item.ignore_case = magic.ignore_case;
  item.required_attributes = std::move(magic.attributes);
  (magic.exclude ? excluded_ : included_).push_back(std::move(item));
}

bool Pathspec::Item::agrees(std::string_view other, std::size_t size) const {
  const std::size_t exact = ignore_case ? std::min(prefix_size, size) : size;
  return other.size() >= size && other.compare(0, exact, path, 0, exact) == 0 &&
         strncasecmp(other.data() + exact, path.data() + exact, size - exact) == 0;
}

bool Pathspec::Item::names(std::string_view other, FileMode mode) const {
  const std::size_t size = path.size();
  if (size == 0) return true;
  if (agrees(other, size) && (other.size() == size || path.back() == '/' || other[size] == '/')) {
    return true;
  }
  if (mode == FileMode::submodule && path.back() == '/' && other.size() + 1 == size) {
    return agrees(other, other.size());
  }
  return rest && agrees(other, fixed_size) && rest->matches(other.substr(fixed_size));
}

bool Pathspec::any_matches(const std::vector<Item>& items, std::string_view path,
                           FileMode mode) const {
  const auto holds = [&](const Assignment& required) {
    if (required.name == "builtin_objectmode" && git_is_at_least(44)) {
      return required.value.text == formatted("{:o}", static_cast<unsigned>(mode));
    }
    return attributes_.of(path)[required.name] == required.value;
  };
  return std::any_of(items.begin(), items.end(), [&](const Item& item) {
    return item.names(path, mode) &&
           std::all_of(item.required_attributes.begin(), item.required_attributes.end(), holds);
  });
}

bool Pathspec::matches(std::string_view path, FileMode mode) const {
  return (included_.empty() || any_matches(included_, path, mode)) &&
         !any_matches(excluded_, path, mode);
}

bool Pathspec::matches(const Change& change) const {
  return matches(change.path(), (change.after ? change.after : change.before)->mode);
}

bool Pathspec::may_match_within(std::string_view directory) const {
  return included_.empty() ||
         std::any_of(included_.begin(), included_.end(), [&](const Item& item) {
           return item.agrees(directory, std::min(directory.size(), item.fixed_size));
         });
}

}  // namespace swapdiff::git
