#include "system/running_process.h"

#include <unistd.h>

#include "support/fields.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff {

RunningProcess RunningProcess::our_parent() {
  return RunningProcess(getppid());
}

std::vector<std::string> RunningProcess::fields(const char* file, char separator) const {
  std::vector<std::string> fields;
  try {
    const Bytes content = read_file("/proc/" + std::to_string(id_) + '/' + file);
    for (std::string_view rest = content.view(); !rest.empty();)
      fields.emplace_back(take_field(rest, separator));
  } catch (const Error&) {
    return {};
  }
  return fields;
}

// They are numbered as in proc(5). The second is a name in brackets, which may hold anything.
std::string RunningProcess::status_field(std::size_t number) const {
  const std::vector<std::string> parts = fields("stat", ')');
  std::string_view rest = parts.empty() ? std::string_view() : parts.back();
  for (std::size_t skipped = 2; skipped < number; ++skipped) take_field(rest, ' ');
  return std::string(take_field(rest, ' '));
}

std::optional<RunningProcess> RunningProcess::parent() const {
  const auto id = leading_number<pid_t>(status_field(4));
  return id > 0 ? std::optional(RunningProcess(id)) : std::nullopt;
}

std::vector<std::string> RunningProcess::arguments() const {
  return fields("cmdline", '\0');
}

std::optional<std::string> RunningProcess::environment_variable(std::string_view name) const {
  for (const std::string& entry : fields("environ", '\0')) {
    std::string_view value = entry;
    if (take_field(value, '=') == name) return std::string(value);
  }
  return std::nullopt;
}

std::string RunningProcess::identity() const {
  constexpr std::size_t start_time = 22;
  return std::to_string(id_) + ' ' + status_field(start_time);
}

}  // namespace swapdiff
