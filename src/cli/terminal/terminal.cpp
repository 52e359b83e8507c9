#include "cli/terminal/terminal.h"

#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>

#include "cli/terminal/pager.h"
#include "system/environment.h"

namespace swapdiff {
namespace {

constexpr std::uint32_t max_extent = 10'000;

/// Git has already put a pager behind our output.
bool is_under_git_pager() {
  return environment_flag("GIT_PAGER_IN_USE");
}

std::optional<std::string> configured_pager(const Config& config) {
  const Config::Entry* own = config.find("pager.swapdiff");
  const std::string own_value = own != nullptr ? own->value.value_or("true") : "true";
  const auto enabled = parse_boolean(own_value);
  if (enabled == false) return "cat";
  if (auto pager = environment_variable("GIT_PAGER")) return pager;
  if (!enabled) return own_value;
  // `install --pager` took the place of a pager that is still wanted.
  for (auto entry = config.entries().rbegin(); entry != config.entries().rend(); ++entry) {
    const bool names_pager = entry->key == "core.pager" || entry->key == "swapdiff.replacedpager";
    if (names_pager && entry->value && !entry->value->ends_with(" --stdin")) return entry->value;
  }
  return environment_variable("PAGER");
}

bool wants_color(const Settings& settings, const Config& config, bool paged) {
  const ColorChoice choice = settings.color.value_or(ColorChoice::automatic);
  if (settings.color_only) return choice != ColorChoice::never;
  if (choice != ColorChoice::automatic) return choice == ColorChoice::always;
  if (!environment_variable("NO_COLOR").value_or("").empty() || !terminal_is_capable())
    return false;
  return paged ? config.boolean("color.pager").value_or(true) : isatty(STDOUT_FILENO) != 0;
}

bool locale_is_utf8() {
  for (const char* name : {"LC_ALL", "LC_CTYPE", "LANG"}) {
    const std::string locale = environment_variable(name).value_or("");
    if (locale.empty()) continue;
    const std::size_t begin = locale.find('.') + 1;
    const std::string codeset = locale.substr(begin, locale.find('@') - begin);
    return strcasecmp(codeset.c_str(), "UTF-8") == 0 || strcasecmp(codeset.c_str(), "UTF8") == 0;
  }
  return false;
}

std::uint32_t extent(const char* variable, std::uint32_t measured, std::uint32_t fallback) {
  const std::int64_t given = parse_integer(environment_variable(variable).value_or("")).value_or(0);
  if (given > 0) return static_cast<std::uint32_t>(std::min<std::int64_t>(given, max_extent));
  return measured > 0 ? measured : fallback;
}

winsize window_size() {
  winsize size{};
  if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) != 0 && is_under_git_pager()) {
    ioctl(STDIN_FILENO, TIOCGWINSZ, &size);
  }
  return size;
}

}  // namespace

std::optional<std::string> choose_pager(const Settings& settings, const Config& config) {
  // Git calls an external diff once for each file, and pages the whole itself.
  if (!settings.pager || settings.origin == Origin::external_diff || isatty(STDOUT_FILENO) == 0) {
    return std::nullopt;
  }
  // Below a pager of ours, the configured one may be this program. Below two, even `less` may be.
  const std::int64_t depth = pagers_above();
  if (depth > 1) return std::nullopt;
  if (auto pager = depth == 0 ? configured_pager(config) : std::nullopt) {
    return pager->empty() || *pager == "cat" ? std::nullopt : pager;
  }
  return find_program("less") ? std::optional<std::string>("less") : std::nullopt;
}

ViewOptions fit_to_terminal(const Settings& settings, const Config& config, bool starts_pager) {
  ViewOptions view = settings.view;
  const bool paged = starts_pager || is_under_git_pager();
  view.color = wants_color(settings, config, paged);
  view.to_terminal = paged || settings.color_only || isatty(STDOUT_FILENO) != 0;
  view.unicode = locale_is_utf8();
  const winsize window = window_size();
  view.width =
      std::min(settings.width.value_or(extent("COLUMNS", window.ws_col, view.width)), max_extent);
  view.height = extent("LINES", window.ws_row, view.height);
  return view;
}

bool terminal_is_capable() {
  return environment_variable("TERM").value_or("dumb") != "dumb";
}

}  // namespace swapdiff
