#include "cli/install/hook_file.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>

#include "cli/install/earlier_hook.h"
#include "system/descriptor.h"
#include "system/error.h"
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

std::string hook_path(const std::string& directory) {
  return join_path(directory, "pre-commit");
}

std::string earlier_path(const std::string& directory) {
  return join_path(directory, "pre-commit.before-swapdiff");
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

/// Whether the text is our script as we write it, whichever program it names.
bool is_unedited(std::string text) {
  const std::size_t begin = text.find("\nprogram=");
  if (begin == std::string::npos) return false;
  const std::string line = text.substr(begin, text.find('\n', begin + 1) - begin);
  return is_program_word(line.substr(line.find('=') + 1)) &&
         text.replace(begin, line.size() + 1, program_line) == script;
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

void refuse_hook(const std::string& reason) {
  throw Error(reason + ", so nothing was changed. Add this line to the pre-commit hook yourself: " +
              "git swapdiff --cached --format=summary --no-pager || true");
}

void check_earlier_hook(const std::string& directory) {
  if (is_hook_installed(directory) || survives_renaming(hook_path(directory))) return;
  refuse_hook("the hook " + hook_path(directory) + " may stop working under another name");
}

bool is_program_word(std::string text) {
  constexpr std::string_view quote = R"('\'')";
  for (std::size_t at = 0; (at = text.find(quote, at)) != std::string::npos;) {
    text.erase(at, quote.size());
  }
  return text == "git-swapdiff" || (text.starts_with("'/") && text.ends_with("/git-swapdiff'") &&
                                    text.find('\'', 1) == text.size() - 1);
}

bool is_hook_installed(const std::string& directory) {
  return content_of(hook_path(directory)).find(signature) != std::string::npos;
}

std::vector<std::string> install_hook(const std::string& directory, const std::string& program) {
  const std::string hook = hook_path(directory);
  const std::string earlier = earlier_path(directory);
  const std::string wanted = script_for(program);
  const std::string present = content_of(hook);
  if (present == wanted && access(hook.c_str(), X_OK) == 0) {
    return {"The hook " + hook + " is already installed."};
  }
  if (is_hook_installed(directory) && !is_unedited(present)) {
    return {"Kept the hook " + hook + ", which is ours but edited or from another version."};
  }

  make_directories(directory);
  const std::string draft = write_draft(directory, wanted);
  std::vector<std::string> changes;
  if (exists(hook) && !is_hook_installed(directory)) {
    if (exists(earlier)) changes.push_back(set_aside(earlier));
    move_file(hook, earlier);
    const bool runs = access(earlier.c_str(), X_OK) == 0;
    changes.push_back("Moved the existing hook to " + earlier +
                      (runs ? ", where it still runs first." : "."));
  }
  move_file(draft, hook);
  changes.push_back("Installed the hook " + hook + ".");
  return changes;
}

std::vector<std::string> uninstall_hook(const std::string& directory) {
  const std::string hook = hook_path(directory);
  const std::string earlier = earlier_path(directory);
  std::vector<std::string> changes;
  if (!is_hook_installed(directory)) {
    changes.push_back("The hook is not installed in " + directory + ".");
  } else if (!is_unedited(content_of(hook))) {
    changes.push_back(set_aside(hook));
  } else if (unlink(hook.c_str()) == 0) {
    changes.push_back("Removed the hook " + hook + ".");
  } else {
    throw_system_error("cannot remove '" + hook + "'");
  }
  if (exists(earlier) && !exists(hook)) {
    move_file(earlier, hook);
    changes.push_back("Put the earlier hook back as " + hook + ".");
  }
  return changes;
}

}  // namespace swapdiff
