#pragma once

#include <sys/types.h>

#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace swapdiff {

/// How a child's surroundings differ from ours.
struct ProcessOptions {
  std::string directory;  ///< Empty for the current one.
  /// Variables to set, or with no value, to remove.
  std::map<std::string, std::optional<std::string>> environment;
};

/// The descriptors that become a child's standard streams. By default it shares ours.
struct StandardStreams {
  int in = 0;
  int out = 1;
  int err = 2;
};

/// A running program from PATH, with no shell in between. The destructor waits for its end, so
/// close any pipe to it first.
class ChildProcess {
 public:
  /// Throws Error if it cannot start.
  ChildProcess(const std::vector<std::string>& arguments, StandardStreams streams,
               const ProcessOptions& options = {});
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  ~ChildProcess() { wait(); }

  /// The exit status, or 128 plus the signal that ended it. One that is lost counts as a failure.
  int wait();

  [[nodiscard]] pid_t id() const { return id_; }

 private:
  pid_t id_ = 0;
  std::optional<int> status_;
};

struct ProcessResult {
  int status = 0;  ///< The exit status, or 128 plus the signal that ended it.
  std::string out;
  std::string err;
};

/// Runs a program from PATH to its end, with no shell in between. Throws Error if it cannot start.
[[nodiscard]] ProcessResult run_process(const std::vector<std::string>& arguments,
                                        std::string_view input = {},
                                        const ProcessOptions& options = {});

/// Git's own reason for a failure, in one line.
[[nodiscard]] std::string failure_reason(const ProcessResult& result);

/// The output of a git command that must succeed. Otherwise throws its reason as an Error.
std::string output_of(const std::vector<std::string>& arguments, std::string_view input = {},
                      const ProcessOptions& options = {});

}  // namespace swapdiff
