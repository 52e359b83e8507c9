#include "git/content/work_tree_reader.h"

#include <sys/stat.h>

#include "git/content/git_conversion.h"
#include "support/parallel.h"
#include "system/descriptor.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff::git {
namespace {

struct Reading {
  Change* change;
  std::optional<StoredForm> result;
  bool too_large = false;

  [[nodiscard]] const std::string& path() const { return change->after->path; }
};

bool is_no_change(const Change& change, const ObjectId& id) {
  return change.before && change.before->id == id && change.before->mode == change.after->mode;
}

/// Where core.symlinks is off, a link is a file that holds its target.
std::optional<Bytes> read_unconverted(const std::string& path, std::uint64_t max_size) {
  struct stat status {};
  if (lstat(path.c_str(), &status) != 0) throw_system_error("cannot read '" + path + "'");
  if (S_ISLNK(status.st_mode)) return Bytes(read_link(path));
  if (!S_ISREG(status.st_mode)) throw Error("cannot read '" + path + "': unsupported file type");
  return read_file_up_to(path, max_size);
}

/// Leaves the result out where git is needed.
void read_directly(Reading& reading, Backend& backend, const Config& config, Attributes& attributes,
                   const SourceOptions& options) {
  const Version& file = *reading.change->after;
  if (file.mode == FileMode::submodule) return;
  const PathAttributes rules = is_file(file.mode) ? attributes.of(file.path) : PathAttributes();
  const std::string location = *backend.directories().work_tree + file.path;
  // A filter may well make a large file small.
  if (rules["filter"].enabled()) return refuse_named_pipe(location);
  auto content = read_unconverted(location, options.max_file_size);
  reading.too_large = !content && is_file(file.mode);
  if (!content || converts_content(rules)) return;
  if (converts_line_ends(rules, config) && content->view().find("\r\n") != std::string::npos) {
    return;
  }
  const auto id = backend.hash_blob(content->view());
  if (!id) return;
  // After a `touch` of every file, all of them come this way: hold only those that changed.
  if (is_no_change(*reading.change, *id)) content = Bytes();
  reading.result = StoredForm{*id, std::move(content)};
}

void read_with_git(std::vector<Reading>& readings, Submodules submodules,
                   const Directories& directories) {
  std::vector<std::string> to_convert;
  std::vector<std::string> to_hash;
  for (Reading& reading : readings) {
    if (reading.result) continue;
    if (reading.change->after->bypasses_index && !reading.too_large) {
      reading.result = convert_without_index(*reading.change->after, directories);
    } else {
      (reading.too_large ? to_hash : to_convert).push_back(reading.path());
    }
  }
  StoredForms forms = convert_with_git(to_convert, submodules, directories);
  // Git lists a file that became an ignored submodule, but will not show that submodule by itself.
  std::erase_if(to_convert, [&](const std::string& path) { return forms.contains(path); });
  forms.merge(convert_with_git(to_convert, IgnoreSubmodules::dirty, directories));
  forms.merge(hash_with_git(to_hash, directories));
  for (Reading& reading : readings) {
    if (reading.result) continue;
    const auto form = forms.find(reading.path());
    if (form == forms.end()) throw Error("git could not read '" + reading.path() + "'");
    reading.result = std::move(form->second);
  }
}

}  // namespace

WorkTreeContent read_work_tree(std::vector<Change>& changes, Backend& backend, const Config& config,
                               Attributes& attributes, const SourceOptions& options) {
  std::vector<Reading> readings;
  for (Change& change : changes) {
    if (change.after && change.after->in_work_tree) readings.push_back({&change, std::nullopt});
  }
  if (readings.empty()) return {};
  parallel_for(options.jobs, readings.size(), [&](std::size_t number) {
    read_directly(readings[number], backend, config, attributes, options);
  });
  read_with_git(readings, submodules_for(options), backend.directories());

  WorkTreeContent contents;
  for (Reading& reading : readings) {
    auto& [id, content, dirty] = *reading.result;
    reading.change->after->id = id;
    if (is_no_change(*reading.change, id) && !dirty) {
      *reading.change = {};
      continue;
    }
    if (content && content->view().size() > options.max_file_size) content.reset();
    contents.emplace(reading.path(), std::move(content));
  }
  std::erase_if(changes, [](const Change& change) { return !change.before && !change.after; });
  return contents;
}

bool converts_line_ends(const PathAttributes& attributes, const Config& config) {
  if (attributes["text"].state == AttributeValue::State::unset) return false;
  return attributes["text"].enabled() || attributes["eol"].enabled() ||
         attributes["crlf"].enabled() || config.is("core.autocrlf", "input") ||
         config.boolean("core.autocrlf").value_or(false);
}

bool converts_content(const PathAttributes& attributes) {
  return attributes["filter"].enabled() || attributes["ident"].enabled() ||
         attributes["working-tree-encoding"].enabled();
}

}  // namespace swapdiff::git
