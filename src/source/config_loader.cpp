#include "source/config.h"
#include "source/error.h"
#include "source/process.h"

namespace swapdiff {

Config Config::load() {
  const ProcessResult listed = run_process({"git", "config", "--list", "--null"});
  if (listed.status != 0) throw Error(listed.err.substr(0, listed.err.find('\n')));
  std::vector<Entry> entries;
  for (std::string_view rest = listed.out; !rest.empty();) {
    const std::string_view record = rest.substr(0, rest.find('\0'));
    rest.remove_prefix(std::min(rest.size(), record.size() + 1));
    const std::size_t newline = record.find('\n');
    entries.push_back({std::string(record.substr(0, newline)), std::nullopt});
    if (newline != std::string_view::npos) entries.back().value = record.substr(newline + 1);
  }
  return Config(std::move(entries));
}

}  // namespace swapdiff
