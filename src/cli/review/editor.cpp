#include "cli/review/editor.h"

#include "document/words.h"
#include "support/fields.h"
#include "system/error.h"
#include "system/file.h"
#include "system/process.h"
#include "system/temporary_directory.h"

namespace swapdiff {
namespace {

std::string editor_command() {
  std::string command = output_of({"git", "var", "GIT_EDITOR"});
  command.pop_back();
  return command;
}

/// As git does it: the command is the shell's to read, and the arguments are not.
int run_editor(const std::string& command, const std::vector<std::string>& arguments, int input) {
  std::vector<std::string> words = {"sh", "-c", command + R"( "$@")", command};
  words.insert(words.end(), arguments.begin(), arguments.end());
  return ChildProcess(words, {.in = input}).wait();
}

}  // namespace

void edit_file(const std::string& path, LineNumber line, int input) {
  const std::string command = editor_command();
  std::string_view rest = command;
  const std::string_view name = file_name(take_field(rest, ' '));
  const std::string number = std::to_string(line.value);
  std::vector<std::string> arguments = {'+' + number, path};
  if (has_item("hx micro subl zed", name)) arguments = {path + ':' + number};
  if (has_item("code code-insiders codium cursor", name))
    arguments = {"--goto", path + ':' + number};
  if (run_editor(command, arguments, input) != 0)
    throw Error("the editor '" + command + "' failed");
}

std::string edit_text(const std::string& text, int input) {
  const TemporaryDirectory directory;
  const std::string path = directory.write("NOTE.md", text.empty() ? text : text + '\n');
  const std::string command = editor_command();
  const int status = run_editor(command, {path}, input);
  // What was saved counts even if the editor then died.
  std::string saved(read_file(path).view());
  if (status != 0 && saved.size() <= text.size() + 1 && saved.starts_with(text))
    throw Error("the editor '" + command + "' failed");
  return saved;
}

}  // namespace swapdiff
