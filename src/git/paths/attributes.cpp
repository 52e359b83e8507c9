#include "git/paths/attributes.h"

#include <sys/stat.h>
#include <unistd.h>

#include "git/config_paths.h"
#include "support/fields.h"
#include "system/environment.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

/// Like git, this passes over a file that it may not read.
std::optional<Bytes> read_if_readable(const std::string& path, bool follow_link) {
  struct stat status {};
  const int result = follow_link ? stat(path.c_str(), &status) : lstat(path.c_str(), &status);
  if (result != 0 || !S_ISREG(status.st_mode) || access(path.c_str(), R_OK) != 0) {
    return std::nullopt;
  }
  return read_file(path);
}

std::string user_file(const Directories& directories, const Config& config) {
  if (auto path = config_path(config, "core.attributesFile", directories)) return std::move(*path);
  const auto directory = user_git_directory();
  return directory ? *directory + "/attributes" : "";
}

}  // namespace

const Assignment* PathAttributes::find(std::string_view name) const {
  for (const Assignment* assignment : assignments_) {
    if (assignment->name == name) return assignment;
  }
  return nullptr;
}

const AttributeValue& PathAttributes::operator[](std::string_view name) const {
  static const AttributeValue unspecified;
  const Assignment* assignment = find(name);
  return assignment != nullptr ? assignment->value : unspecified;
}

Attributes::Attributes(const Directories& directories, const Config& config, Snapshot snapshot,
                       WorkTree work_tree)
    : work_tree_(work_tree == WorkTree::read ? directories.work_tree : std::nullopt),
      snapshot_(std::move(snapshot)),
      ignore_case_(config.boolean("core.ignoreCase").value_or(false)) {
  const auto load = [this](const std::string& path) {
    return parse_attribute_file(read_if_readable(path, true).value_or(Bytes()).view(),
                                ignore_case_);
  };
  const auto define_macros = [this](const AttributeFile& file) {
    for (const auto& macro : file.macros) macros_[macro.name] = macro.assignments;
  };
  if (!environment_flag("GIT_ATTR_NOSYSTEM")) system_ = load("/etc/gitattributes");
  user_ = load(user_file(directories, config));
  overrides_ = load(directories.common_directory + "info/attributes");

  macros_["binary"] = parse_assignments("-diff -merge -text");
  define_macros(system_);
  define_macros(user_);
  define_macros(file_in(""));
  define_macros(overrides_);
}

// From the strongest file to the weakest. The first word on an attribute stands.
PathAttributes Attributes::of(std::string_view path) {
  PathAttributes result;
  apply(overrides_, path, result);
  for (std::size_t size = path.size(); size-- > 0;) {
    if (size == 0 || path[size - 1] == '/') {
      apply(file_in(path.substr(0, size)), path.substr(size), result);
    }
  }
  apply(user_, path, result);
  apply(system_, path, result);
  return result;
}

const AttributeFile& Attributes::file_in(std::string_view directory) {
  const std::lock_guard lock(mutex_);
  if (const auto known = directories_.find(directory); known != directories_.end()) {
    return known->second;
  }
  const std::string path = std::string(directory) + ".gitattributes";
  std::optional<Bytes> text;
  if (work_tree_) text = read_if_readable(*work_tree_ + path, false);
  if (!text && snapshot_) text = snapshot_(path);
  return directories_[std::string(directory)] =
             parse_attribute_file(text.value_or(Bytes()).view(), ignore_case_);
}

void Attributes::apply(const AttributeFile& file, std::string_view path,
                       PathAttributes& result) const {
  const std::string_view name = file_name(path);
  for (const auto& rule : file.rules) {
    if (rule.pattern.matches(rule.by_name ? name : path)) assign(rule.assignments, result);
  }
}

void Attributes::assign(const std::vector<Assignment>& assignments, PathAttributes& result) const {
  for (const Assignment& assignment : assignments) {
    if (result.find(assignment.name) != nullptr) continue;
    result.assignments_.push_back(&assignment);
    if (assignment.value.state != AttributeValue::State::set) continue;
    if (const auto macro = macros_.find(assignment.name); macro != macros_.end()) {
      assign(macro->second, result);
    }
  }
}

}  // namespace swapdiff::git
