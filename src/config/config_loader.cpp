// Starting git takes as long as a whole small comparison, so the usual config files are read here.
// Whatever cannot be decided exactly as git would is left to `git config`.

#include <algorithm>

#include "config/config.h"
#include "config/config_syntax.h"
#include "config/repository_location.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/file.h"
#include "system/path.h"
#include "system/process.h"

namespace swapdiff {
namespace {

/// Collects the scopes in git's order. Each step returns false if only git can tell.
class DirectReader {
 public:
  bool read_all() {
    try {
      return read_system() && read_global() && read_repository() && read_environment();
    } catch (const Error&) {
      return false;
    }
  }

  std::vector<Config::Entry> take_entries() { return std::move(entries_); }

 private:
  static constexpr int max_include_depth = 8;

  bool read_system() {
    if (environment_flag("GIT_CONFIG_NOSYSTEM")) return true;
    if (const auto path = environment_variable("GIT_CONFIG_SYSTEM")) return read(*path);
    // The path is compiled into git, and is only known for the system's own.
    const std::string git = find_program("git").value_or("/usr/bin/git");
    const bool is_system_git = git == "/bin/git" || git == "/usr/bin/git" ||
                               git == "/usr/lib/git-core/git" || git == "/usr/libexec/git-core/git";
    return is_system_git && read("/etc/gitconfig");
  }

  bool read_global() {
    if (const auto path = environment_variable("GIT_CONFIG_GLOBAL")) return read(*path);
    const auto directory = user_git_directory();
    const auto home = environment_variable("HOME");
    return (!directory || read(join_path(*directory, "config"))) &&
           (!home || read(join_path(*home, ".gitconfig")));
  }

  bool read_repository() {
    const auto location = locate_repository();
    if (!location) return true;
    if (location->needs_git || (location->work_tree.empty() && has("safe.barerepository"))) {
      return false;
    }
    return read(join_path(location->common_directory, "config")) &&
           !has("extensions.worktreeconfig");
  }

  bool read_environment() {
    const auto count = parse_integer(environment_variable("GIT_CONFIG_COUNT").value_or("0"));
    if (!count) return false;
    for (std::int64_t index = 0; index < *count; ++index) {
      const auto key = environment_variable(("GIT_CONFIG_KEY_" + std::to_string(index)).c_str());
      auto value = environment_variable(("GIT_CONFIG_VALUE_" + std::to_string(index)).c_str());
      if (!key || !value || !add({canonical_key(*key), std::move(value)}, "", 0)) return false;
    }
    const std::string parameters = environment_variable("GIT_CONFIG_PARAMETERS").value_or("");
    return add_all(parse_config_parameters(parameters), "", 0);
  }

  bool read(const std::string& path, int depth = 0) {
    const auto content = read_file_if_present(path);
    return !content || add_all(parse_config_file(content->view()), parent_of(path), depth);
  }

  bool add_all(const std::optional<std::vector<Config::Entry>>& entries,
               const std::string& directory, int depth) {
    return entries && std::all_of(entries->begin(), entries->end(),
                                  [&](const auto& entry) { return add(entry, directory, depth); });
  }

  bool add(const Config::Entry& entry, const std::string& directory, int depth) {
    entries_.push_back(entry);
    if (entry.key.starts_with("includeif.")) return false;
    if (entry.key != "include.path") return true;
    if (!entry.value || depth == max_include_depth) return false;

    const std::string& path = *entry.value;
    const auto home = environment_variable("HOME");
    if (home && path.starts_with("~/")) return read(*home + path.substr(1), depth + 1);
    if (path.starts_with('~') || path.starts_with('%') || directory.empty()) return false;
    return read(resolve_path(directory, path), depth + 1);
  }

  [[nodiscard]] bool has(std::string_view key) const {
    return std::any_of(entries_.begin(), entries_.end(),
                       [&](const Config::Entry& entry) { return entry.key == key; });
  }

  std::vector<Config::Entry> entries_;
};

std::vector<Config::Entry> ask_git(const std::optional<std::string>& file = {}) {
  ProcessOptions options;
  options.environment["GIT_CONFIG"] = file;  // It narrows the list to one file.
  const std::string listed = output_of({"git", "config", "--list", "--null"}, {}, options);

  std::vector<Config::Entry> entries;
  for (std::string_view rest = listed; !rest.empty();) {
    const std::string_view record = rest.substr(0, rest.find('\0'));
    rest.remove_prefix(std::min(rest.size(), record.size() + 1));
    const std::size_t newline = record.find('\n');
    entries.push_back({std::string(record.substr(0, newline)), std::nullopt});
    if (newline != std::string_view::npos) entries.back().value = record.substr(newline + 1);
  }
  return entries;
}

}  // namespace

Config Config::load_file(const std::string& path) {
  const auto content = read_file_if_present(path);
  if (!content) return {};
  auto entries = parse_config_file(content->view());
  return Config(entries ? std::move(*entries) : ask_git(path));
}

Config Config::load() {
  DirectReader reader;
  return Config(reader.read_all() ? reader.take_entries() : ask_git());
}

}  // namespace swapdiff
