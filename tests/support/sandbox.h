#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "system/process.h"

namespace swapdiff::test {

/// A new, empty directory, removed with its owner. Failures throw, which fails the test.
class TempDirectory {
 public:
  TempDirectory();
  TempDirectory(const TempDirectory&) = delete;
  TempDirectory& operator=(const TempDirectory&) = delete;
  ~TempDirectory();

  /// The absolute path of the directory, or of something in it.
  [[nodiscard]] std::string path(const std::string& relative = {}) const;

 private:
  std::string path_;
};

/// A directory to work in, and an environment that takes nothing from the machine's or the user's
/// git setup. It has its own HOME, a fixed identity and date, and the built program first in PATH.
class Sandbox {
 public:
  Sandbox();

  /// The absolute path of the working directory, or of something in it.
  [[nodiscard]] std::string path(const std::string& relative = {}) const;
  [[nodiscard]] std::string home() const { return root_.path("home"); }

  /// These make any missing parent directories.
  void write(const std::string& relative, std::string_view content) const;
  void write_executable(const std::string& relative, std::string_view content) const;
  void symlink(const std::string& relative, const std::string& target) const;

  [[nodiscard]] std::string read(const std::string& relative) const;
  [[nodiscard]] bool exists(const std::string& relative) const;
  void remove(const std::string& relative) const;

  /// Each holds for the commands that follow. `change_directory` is relative to `path()`.
  void set_variable(const std::string& name, std::optional<std::string> value);
  void change_directory(const std::string& relative);

  [[nodiscard]] ProcessResult run(const std::vector<std::string>& command,
                                  std::string_view input = {}) const;
  /// Returns the output of a command that must succeed.
  std::string check(const std::vector<std::string>& command, std::string_view input = {}) const;
  /// The same for `git ARGUMENTS`.
  std::string git(std::vector<std::string> arguments, std::string_view input = {}) const;

  [[nodiscard]] const ProcessOptions& process_options() const { return options_; }

 private:
  TempDirectory root_;
  ProcessOptions options_;
};

/// While it lives, this process itself has the sandbox's current directory and environment.
class EnterSandbox {
 public:
  explicit EnterSandbox(const Sandbox& sandbox);
  EnterSandbox(const EnterSandbox&) = delete;
  EnterSandbox& operator=(const EnterSandbox&) = delete;
  ~EnterSandbox();

 private:
  ProcessOptions before_;
};

}  // namespace swapdiff::test
