#include "cli/install/earlier_hook.h"

#include <regex.h>
#include <sys/stat.h>
#include <unistd.h>

#include <memory>
#include <optional>

#include "swapdiff/text.h"
#include "system/file.h"

namespace swapdiff {
namespace {

// These two are the tests in git-hooks/pre-commit, which reads a shell script in under the hook's
// own name unless the script looks for its own file.
constexpr const char* shell_line = "^#! *(.*[/ ](ba|da)?sh( +-[a-z]+)?) *$";
constexpr const char* finds_own_file = "BASH_SOURCE|readlink|realpath|exec .*[$][{]?0";

constexpr const char* own_name =
    "[$][{]?0|BASH_SOURCE|ARGZERO|argv|ARGV|__file|__FILE|PROGRAM_NAME|FindBin|import[.]meta";
constexpr const char* reads_other_script = "(^|[;&|({]|then|do)[ \t]*([.]|source)[ \t]";
// To find its directory, to start again under another shell, and to tell whether it was read in.
constexpr const char* harmless_use =
    "dirname( --)? \"?[$][{]?(0|BASH_SOURCE)|exec [a-z/]*sh \"?[$]0|"
    "\"?[$]0\"? (=|==|!=) \"?[$][{]?BASH_SOURCE|BASH_SOURCE[]0[}\"]* (=|==|!=) \"?[$][{]?0";

std::optional<regmatch_t> search(const char* pattern, const std::string& text) {
  regex_t compiled{};
  if (regcomp(&compiled, pattern, REG_EXTENDED | REG_NEWLINE) != 0) throw std::bad_alloc();
  const std::unique_ptr<regex_t, void (*)(regex_t*)> owner(&compiled, regfree);
  regmatch_t match{};
  return regexec(&compiled, text.c_str(), 1, &match, 0) == 0 ? std::optional(match) : std::nullopt;
}

std::string without(const char* pattern, std::string text) {
  while (const auto match = search(pattern, text)) {
    text.erase(match->rm_so, match->rm_eo - match->rm_so);
  }
  return text;
}

}  // namespace

bool survives_renaming(const std::string& hook) {
  if (access(hook.c_str(), X_OK) != 0) return true;  // It does not run now either.
  const std::string script(read_file_if_present(hook).value_or(Bytes()).view());
  if (is_binary(script, Decoding::none)) return false;
  const bool names_shell = search(shell_line, script.substr(0, script.find('\n'))).has_value();
  const bool is_shell = names_shell || !script.starts_with("#!");
  const bool may_ask_elsewhere = is_shell && search(reads_other_script, script);

  struct stat status {};
  if (lstat(hook.c_str(), &status) == 0 && S_ISLNK(status.st_mode)) {
    return is_shell && !may_ask_elsewhere && !search(own_name, script);
  }
  if (names_shell && !search(finds_own_file, script)) return true;
  return !may_ask_elsewhere && !search(own_name, without(harmless_use, script));
}

}  // namespace swapdiff
