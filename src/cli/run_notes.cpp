#include "cli/run_notes.h"

#include <fstream>

#include "system/environment.h"
#include "system/format.h"

namespace swapdiff {

RunNotes::RunNotes(const RunningProcess& git) : run_(git.identity()) {
  const std::string home = environment_variable("HOME").value_or("");
  const std::filesystem::path cache =
      environment_variable("XDG_CACHE_HOME").value_or(home.empty() ? "" : home + "/.cache");
  if (!cache.is_absolute()) return;
  path_ = cache / "swapdiff" / "last-run";
  if (!find("started")) {
    std::error_code ignored;
    std::filesystem::create_directories(path_.parent_path(), ignored);
    std::filesystem::remove(path_, ignored);
    add("started");
  }
  can_be_kept_ = find("started").has_value();
}

// Each line names its run, since two gits may be at work at once.
std::optional<std::string> RunNotes::find(std::string_view key) const {
  const std::string start = formatted("{} {} ", run_, key);
  std::ifstream file(path_);
  for (std::string line; std::getline(file, line) && !file.eof();) {
    if (line.starts_with(start)) return line.substr(start.size());
  }
  return std::nullopt;
}

void RunNotes::add(std::string_view key, std::string_view value) const {
  std::ofstream(path_, std::ios::app) << formatted("{} {} {}\n", run_, key, value);
}

}  // namespace swapdiff
