#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <vector>

namespace swapdiff {

/// A running process, as far as /proc tells of it. What cannot be read is empty.
class RunningProcess {
 public:
  [[nodiscard]] static RunningProcess our_parent();

  [[nodiscard]] std::optional<RunningProcess> parent() const;
  [[nodiscard]] std::vector<std::string> arguments() const;
  /// As it was when the process started.
  [[nodiscard]] std::optional<std::string> environment_variable(std::string_view name) const;
  /// No other process has had it since the machine started.
  [[nodiscard]] std::string identity() const;

 private:
  explicit RunningProcess(pid_t id) : id_(id) {}

  [[nodiscard]] std::vector<std::string> fields(const char* file, char separator) const;
  [[nodiscard]] std::string status_field(std::size_t number) const;

  pid_t id_;
};

}  // namespace swapdiff
