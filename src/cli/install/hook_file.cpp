#include "cli/install/hook_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>

#include "cli/install/earlier_hook.h"
#include "document/hash.h"
#include "system/descriptor.h"
#include "system/file.h"
#include "system/path.h"

namespace swapdiff {
namespace {

constexpr std::string_view script =
#include "pre_commit_hook.inc"
    ;

// Both are lines of that script.
constexpr std::string_view signature = "\n# swapdiff's pre-commit hook";
constexpr std::string_view program_line = "\nprogram=git-swapdiff\n";
static_assert(script.find(signature) != std::string_view::npos &&
              script.find(program_line) != std::string_view::npos);

/// Of the script of each earlier release, which `install` replaces.
constexpr std::array<TextHash, 1> released_scripts = {0xf1419a13};

const char* name_of(HookFile::Kind kind) {
  return kind == HookFile::Kind::pre_commit ? "pre-commit" : "prepare-commit-msg";
}

bool exists(const std::string& path) {
  struct stat status {};
  return lstat(path.c_str(), &status) == 0;
}

std::string content_of(const std::string& path) {
  return std::string(read_file_if_present(path).value_or(Bytes()).view());
}

std::string script_for(const std::string& program) {
  std::string text(script);
  return text.replace(text.find(program_line), program_line.size(), "\nprogram=" + program + "\n");
}

/// Whether the text is our script as any release writes it, whichever program it names.
bool is_unedited(std::string text) {
  const std::size_t begin = text.find("\nprogram=");
  if (begin == std::string::npos) return false;
  const std::string line = text.substr(begin, text.find('\n', begin + 1) - begin);
  text.replace(begin, line.size() + 1, program_line);
  return is_program_word(line.substr(line.find('=') + 1)) &&
         (text == script || std::ranges::count(released_scripts, hash_text(text)) > 0);
}

void make_directories(const std::string& path) {
  if (path.empty() || exists(path)) return;
  make_directories(parent_of(path));
  if (mkdir(path.c_str(), 0777) != 0 && errno != EEXIST) {
    throw_system_error("cannot create '" + path + "'");
  }
}

void move_file(const std::string& from, const std::string& to) {
  if (std::rename(from.c_str(), to.c_str()) != 0) throw_system_error("cannot move '" + from + "'");
}

/// Writes the whole script under another name, so that a failure leaves the hooks as they were.
std::string write_draft(const std::string& directory, const std::string& text) {
  std::string path = join_path(directory, ".swapdiff-draft-" + std::to_string(getpid()));
  const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0777));
  if (file.is_open() && write_all(file.get(), text)) return path;
  const int cause = errno;
  if (file.is_open()) unlink(path.c_str());
  errno = cause;
  throw_system_error("cannot write a hook in '" + directory + "'");
}

/// Moves a file to a name that no hook runs and nothing else has.
std::string set_aside(const std::string& path) {
  int number = 1;
  const auto name = [&] { return path + ".saved-" + std::to_string(number); };
  while (exists(name())) ++number;
  move_file(path, name());
  return "Saved " + path + " as " + name() + ", where it does not run.";
}

}  // namespace

bool is_program_word(std::string text) {
  constexpr std::string_view quote = R"('\'')";
  for (std::size_t at = 0; (at = text.find(quote, at)) != std::string::npos;) {
    text.erase(at, quote.size());
  }
  return text == "git-swapdiff" || (text.starts_with("'/") && text.ends_with("/git-swapdiff'") &&
                                    text.find('\'', 1) == text.size() - 1);
}

HookFile::HookFile(std::string directory, Kind kind)
    : kind_(kind),
      directory_(std::move(directory)),
      path_(join_path(directory_, name_of(kind))),
      earlier_path_(path_ + ".before-swapdiff") {}

bool HookFile::is_installed() const {
  return content_of(path_).find(signature) != std::string::npos;
}

std::optional<std::string> HookFile::obstacle() const {
  if (is_installed() || survives_renaming(path_)) return std::nullopt;
  return "the hook " + path_ + " may stop working under another name";
}

std::string HookFile::advice() const {
  return std::string("Add this line to the ") + name_of(kind_) +
         " hook yourself: git swapdiff --for-hook" + (kind_ == Kind::pre_commit ? "" : R"(="$1")") +
         " || true";
}

std::vector<std::string> HookFile::install(const std::string& program) const {
  const std::string wanted = script_for(program);
  const std::string present = content_of(path_);
  if (present == wanted && access(path_.c_str(), X_OK) == 0) {
    return {"The hook " + path_ + " is already installed."};
  }
  if (is_installed() && !is_unedited(present)) {
    return {"Kept the hook " + path_ + ", which is ours but edited or from another version."};
  }

  make_directories(directory_);
  const std::string draft = write_draft(directory_, wanted);
  std::vector<std::string> changes;
  if (exists(path_) && !is_installed()) {
    if (exists(earlier_path_)) changes.push_back(set_aside(earlier_path_));
    move_file(path_, earlier_path_);
    const bool runs = access(earlier_path_.c_str(), X_OK) == 0;
    changes.push_back("Moved the existing hook to " + earlier_path_ +
                      (runs ? ", where it still runs first." : "."));
  }
  move_file(draft, path_);
  changes.push_back("Installed the hook " + path_ + ".");
  return changes;
}

std::vector<std::string> HookFile::uninstall() const {
  std::vector<std::string> changes;
  if (!is_installed()) {
    changes.push_back("The hook " + path_ + " is not installed.");
  } else if (!is_unedited(content_of(path_))) {
    changes.push_back(set_aside(path_));
  } else if (unlink(path_.c_str()) == 0) {
    changes.push_back("Removed the hook " + path_ + ".");
  } else {
    throw_system_error("cannot remove '" + path_ + "'");
  }
  if (exists(earlier_path_) && !exists(path_)) {
    move_file(earlier_path_, path_);
    changes.push_back("Put the earlier hook back as " + path_ + ".");
  }
  return changes;
}

}  // namespace swapdiff
