#include "support/sandbox.h"

#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <stdexcept>

#include "system/descriptor.h"
#include "system/environment.h"
#include "system/file.h"

namespace swapdiff::test {
namespace {

namespace fs = std::filesystem;

bool affects_git(std::string_view name) {
  for (const char* prefix : {"GIT_", "XDG_", "LC_", "LANG", "LESS"}) {
    if (name.starts_with(prefix)) return true;
  }
  return name == "PAGER" || name == "NO_COLOR" || name == "COLUMNS" || name == "LINES" ||
         name == "COLORTERM" || name == "LV" || name == "BASE";
}

void adopt(const ProcessOptions& options) {
  std::error_code ignored;
  fs::current_path(options.directory, ignored);
  for (const auto& [name, value] : options.environment) {
    value ? setenv(name.c_str(), value->c_str(), 1) : unsetenv(name.c_str());
  }
}

}  // namespace

TempDirectory::TempDirectory()
    : path_(fs::canonical(fs::temp_directory_path()) / "swapdiff-test-XXXXXX") {
  if (mkdtemp(path_.data()) == nullptr) throw_system_error("cannot create " + path_);
}

TempDirectory::~TempDirectory() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

std::string TempDirectory::path(const std::string& relative) const {
  return relative.empty() ? path_ : path_ + "/" + relative;
}

Sandbox::Sandbox() {
  fs::create_directory(path());
  fs::create_directory(home());
  options_.directory = path();
  for (char** variable = environ; *variable != nullptr; ++variable) {
    const std::string_view text = *variable;
    const std::string name(text.substr(0, text.find('=')));
    if (affects_git(name)) set_variable(name, std::nullopt);
  }
  set_variable("HOME", home());
  set_variable("PATH", SWAPDIFF_PROGRAM_DIRECTORY ":" + environment_variable("PATH").value_or(""));
  set_variable("LC_ALL", "C.UTF-8");
  set_variable("TERM", "xterm-256color");
  set_variable("TZ", "UTC");
  set_variable("GIT_CONFIG_NOSYSTEM", "1");
  set_variable("GIT_ATTR_NOSYSTEM", "1");
  set_variable("GIT_CEILING_DIRECTORIES", root_.path());
  for (const std::string role : {"GIT_AUTHOR", "GIT_COMMITTER"}) {
    set_variable(role + "_NAME", "Test");
    set_variable(role + "_EMAIL", "test@example.com");
    set_variable(role + "_DATE", "1700000000 +0000");
  }
}

std::string Sandbox::path(const std::string& relative) const {
  return root_.path(relative.empty() ? "work" : "work/" + relative);
}

void Sandbox::write(const std::string& relative, std::string_view content) const {
  fs::create_directories(fs::path(path(relative)).parent_path());
  std::ofstream file(path(relative), std::ios::binary);
  if (!(file << content).flush()) throw_system_error("cannot write " + relative);
}

void Sandbox::write_executable(const std::string& relative, std::string_view content) const {
  write(relative, content);
  fs::permissions(path(relative), static_cast<fs::perms>(0755));
}

void Sandbox::symlink(const std::string& relative, const std::string& target) const {
  fs::create_directories(fs::path(path(relative)).parent_path());
  fs::remove(path(relative));
  fs::create_symlink(target, path(relative));
}

std::string Sandbox::read(const std::string& relative) const {
  return std::string(read_file(path(relative)).view());
}

bool Sandbox::exists(const std::string& relative) const {
  return fs::exists(fs::symlink_status(path(relative)));
}

void Sandbox::remove(const std::string& relative) const {
  fs::remove_all(path(relative));
}

void Sandbox::set_variable(const std::string& name, std::optional<std::string> value) {
  options_.environment[name] = std::move(value);
}

void Sandbox::change_directory(const std::string& relative) {
  options_.directory = path(relative);
}

ProcessResult Sandbox::run(const std::vector<std::string>& command, std::string_view input) const {
  // Through `env`, the command is looked up in the sandbox's PATH and not in ours.
  std::vector<std::string> arguments{"env"};
  arguments.insert(arguments.end(), command.begin(), command.end());
  return run_process(arguments, input, options_);
}

std::string Sandbox::check(const std::vector<std::string>& command, std::string_view input) const {
  ProcessResult result = run(command, input);
  if (result.status != 0) {
    std::string message = "status " + std::to_string(result.status) + " from";
    for (const std::string& word : command) message += " " + word;
    throw std::runtime_error(message + "\n" + result.out + result.err);
  }
  return std::move(result.out);
}

std::string Sandbox::git(std::vector<std::string> arguments, std::string_view input) const {
  arguments.insert(arguments.begin(), "git");
  return check(arguments, input);
}

EnterSandbox::EnterSandbox(const Sandbox& sandbox) {
  before_.directory = fs::current_path();
  for (const auto& variable : sandbox.process_options().environment) {
    before_.environment[variable.first] = environment_variable(variable.first.c_str());
  }
  adopt(sandbox.process_options());
}

EnterSandbox::~EnterSandbox() {
  adopt(before_);
}

}  // namespace swapdiff::test
