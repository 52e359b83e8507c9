#include "input/disk/external_diff.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <charconv>

#include "config/git_version.h"
#include "input/disk/disk_pair.h"
#include "system/environment.h"
#include "system/process.h"
#include "system/running_process.h"

namespace swapdiff {
namespace {

/// Git's three words about one version of a file.
struct Side {
  const std::string& file;
  const std::string& id;
  const std::string& mode;
};

Side old_side(std::span<const std::string> arguments) {
  return {arguments[1], arguments[2], arguments[3]};
}

Side new_side(std::span<const std::string> arguments) {
  return {arguments[4], arguments[5], arguments[6]};
}

bool consists_of(const std::string& text, const char* characters) {
  return !text.empty() && text.find_first_not_of(characters) == std::string::npos;
}

bool is_well_formed(const Side& side) {
  if (side.mode == ".") return side.id == "." && side.file == "/dev/null";
  return (side.id == "." || consists_of(side.id, "0123456789abcdef")) && side.mode.size() == 6 &&
         consists_of(side.mode, "01234567");
}

FileMode parse_mode(const std::string& octal) {
  const unsigned long bits = std::stoul(octal, nullptr, 8);
  if (S_ISLNK(bits)) return FileMode::symlink;
  if (bits == static_cast<unsigned long>(FileMode::submodule)) return FileMode::submodule;
  return (bits & S_IXUSR) != 0 ? FileMode::executable : FileMode::regular;
}

std::optional<DiskFile> to_disk_file(const Side& side, const std::string& name) {
  if (side.mode == ".") return std::nullopt;
  return DiskFile{side.file, name, parse_mode(side.mode)};
}

/// A file in the work tree comes with an id of zeros.
void set_object_id(std::optional<FileVersion>& version, const Side& side) {
  if (version && !consists_of(side.id, "0.")) version->object_id = side.id;
}

/// The message holds the header lines of git's own patch.
void apply_message(std::string_view message, FilePair& pair) {
  constexpr std::string_view label = "similarity index ";
  if (message.starts_with(label)) {
    std::from_chars(message.data() + label.size(), message.data() + message.size(),
                    pair.similarity);
  }
  if (message.find("\nrename from ") != std::string_view::npos) pair.status = FileStatus::renamed;
  if (message.find("\ncopy from ") != std::string_view::npos) pair.status = FileStatus::copied;
}

FilePair unmerged(const std::string& path) {
  FilePair pair;
  pair.old_file = pair.new_file = FileVersion{path, {}, FileMode::regular, {}};
  pair.status = FileStatus::unmerged;
  return pair;
}

/// The config section of the diff driver of a path, if that driver has a command of its own.
std::optional<std::string> external_driver(const std::string& path, const Config& config) {
  const auto names_command = [](const Config::Entry& entry) {
    return entry.key.starts_with("diff.") && entry.key.ends_with(".command");
  };
  if (std::ranges::none_of(config.entries(), names_command)) return std::nullopt;
  std::string answer = run_process({"git", "check-attr", "-z", "diff", "--", path}).out;
  if (!answer.empty()) answer.pop_back();
  const std::string section = "diff." + answer.substr(answer.rfind('\0') + 1);
  return config.find(section + ".command") != nullptr ? std::optional(section) : std::nullopt;
}

}  // namespace

bool git_trusts_exit_code(const std::string& path, const Config& config) {
  const std::optional<std::string> driver = external_driver(path, config);
  const bool trusts =
      !driver && environment_variable("GIT_EXTERNAL_DIFF")
          ? environment_flag("GIT_EXTERNAL_DIFF_TRUST_EXIT_CODE")
          : config.boolean(driver.value_or("diff") + ".trustExitCode").value_or(false);
  // An older git ignores the settings, and dies at any status but 0.
  return trusts && git_is_at_least(46);
}

std::size_t count_external_diff_arguments(std::span<const std::string> arguments) {
  for (const std::size_t count : {7, 8, 9}) {
    if (count > arguments.size()) break;
    const auto tail = arguments.last(count);
    if (is_well_formed(old_side(tail)) && is_well_formed(new_side(tail))) return count;
  }
  return 0;
}

std::vector<std::string> renaming_difftool_arguments(const std::string& local,
                                                     const std::string& remote) {
  constexpr std::size_t count = 9;
  std::vector<std::string> words = RunningProcess::our_parent().arguments();
  if (count_external_diff_arguments(words) != count) return {};
  words.erase(words.begin(), words.end() - count);
  if (old_side(words).file != local || new_side(words).file != remote) return {};
  return words;
}

std::vector<FilePair> read_external_diff(std::span<const std::string> arguments,
                                         const SourceOptions& options) {
  const std::string& path = arguments[0];
  if (arguments.size() == 1) return {unmerged(path)};

  const Side before = options.reverse ? new_side(arguments) : old_side(arguments);
  const Side after = options.reverse ? old_side(arguments) : new_side(arguments);
  const std::string& new_path = arguments.size() > 7 ? arguments[7] : path;
  const DiskPair files{to_disk_file(before, options.reverse ? new_path : path),
                       to_disk_file(after, options.reverse ? path : new_path)};
  FilePair pair = read_pair(files, options);
  set_object_id(pair.old_file, before);
  set_object_id(pair.new_file, after);

  if (pair.status == FileStatus::modified && new_path != path) {
    // Where there is a message, it tells a rename from the two names of `--no-index`.
    if (arguments.size() > 8) {
      apply_message(arguments[8], pair);
    } else {
      pair.status = FileStatus::renamed;
    }
  }
  if (new_path == path && is_unchanged(pair, files)) return {};
  std::vector<FilePair> pairs{std::move(pair)};
  if (options.need_object_ids) add_object_ids(pairs, {files});
  return pairs;
}

}  // namespace swapdiff
