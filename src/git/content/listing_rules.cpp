#include "git/content/listing_rules.h"

#include <algorithm>

#include "git/config_paths.h"
#include "input/file_kinds.h"
#include "input/path_filters.h"
#include "support/fields.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

Config read_gitmodules(const Directories& directories) {
  return directories.work_tree ? Config::load_file(*directories.work_tree + ".gitmodules")
                               : Config();
}

bool is_submodule_or_absent(const std::optional<Version>& version) {
  return !version || version->mode == FileMode::submodule;
}

}  // namespace

ListingRules::ListingRules(const Directories& directories, const Config& config,
                           const SourceOptions& options)
    : directories_(directories), config_(config), options_(options) {
  if (!options.exhaustive &&
      options.relative.value_or(config.boolean("diff.relative").value_or(false))) {
    relative_to_ = options.relative_to.value_or(directories.prefix);
  }
  if (const auto path = options.order_file ? options.order_file
                                           : config_path(config, "diff.orderFile", directories)) {
    const Bytes patterns = read_file(*path);
    for (std::string_view rest = patterns.view(); !rest.empty();) {
      const std::string_view line = take_field(rest, '\n');
      if (line.empty() || line.starts_with('#')) continue;
      order_.emplace_back(line, Glob::Slashes::ordinary, false);
    }
  }
}

void ListingRules::drop_unlisted(std::vector<Change>& changes) {
  std::erase_if(changes, [this](const Change& change) {
    return is_excluded(change.path(), options_.excluded);
  });
  if (options_.exhaustive) return;
  std::erase_if(changes, [this](const Change& change) {
    return !change.path().starts_with(relative_to_) ||
           (is_submodule_or_absent(change.before) && is_submodule_or_absent(change.after) &&
            ignores_submodule(change.path()));
  });
}

void ListingRules::arrange(std::vector<FilePair>& pairs) const {
  if (!order_.empty()) {
    std::multimap<std::size_t, FilePair> ranked;
    for (FilePair& pair : pairs) ranked.emplace(rank(pair), std::move(pair));
    pairs.clear();
    for (auto& entry : ranked) pairs.push_back(std::move(entry.second));
  }
  for (FilePair& pair : pairs) {
    for (auto* file : {&pair.old_file, &pair.new_file}) {
      if (*file && (*file)->path.starts_with(relative_to_)) {
        (*file)->path.erase(0, (*file)->path.find_first_not_of('/', relative_to_.size()));
      }
    }
  }
}

bool ListingRules::ignores_submodule(const std::string& path) {
  if (options_.ignore_submodules) return options_.ignore_submodules == IgnoreSubmodules::all;
  std::call_once(submodules_read_, [this] { read_submodule_settings(); });
  const auto own = ignore_by_path_.find(path);
  if (own != ignore_by_path_.end()) return own->second == "all";
  return config_.string("diff.ignoreSubmodules") == "all";
}

void ListingRules::read_submodule_settings() {
  const Config modules = read_gitmodules(directories_);
  for (const Config::Entry& entry : modules.entries()) {
    std::string_view section = entry.key;
    if (!section.starts_with("submodule.") || !take_suffix(section, ".path")) continue;
    const std::string key = std::string(section) + ".ignore";
    auto ignore = config_.string(key);
    if (!ignore) ignore = modules.string(key);
    if (ignore && entry.value) ignore_by_path_[*entry.value] = *ignore;
  }
}

// The first pattern that matches the file or a directory above it.
std::size_t ListingRules::rank(const FilePair& pair) const {
  const std::string_view whole = path_of(pair);
  const auto matches = [whole](const Glob& pattern) {
    for (std::string_view path = whole;; path = path.substr(0, path.rfind('/'))) {
      if (pattern.matches(path)) return true;
      if (path.find('/') == std::string_view::npos) return false;
    }
  };
  return std::find_if(order_.begin(), order_.end(), matches) - order_.begin();
}

}  // namespace swapdiff::git
