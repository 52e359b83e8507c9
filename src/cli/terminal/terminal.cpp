#include "cli/terminal/terminal.h"

#include <fcntl.h>
#include <strings.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <algorithm>
#include <array>

#include "cli/calling_git.h"
#include "cli/terminal/abilities.h"
#include "cli/terminal/pager.h"
#include "config/repository_location.h"
#include "system/descriptor.h"
#include "system/environment.h"
#include "system/path.h"

namespace swapdiff {
namespace {

constexpr std::uint32_t max_extent = 10'000;

/// `git difftool` empties GIT_PAGER for its tools. What the user gave it still counts.
std::optional<std::string> pager_of_environment() {
  std::optional<std::string> pager = environment_variable("GIT_PAGER");
  if (pager != "" || environment_variable("GIT_EXTERNAL_DIFF") != "git-difftool--helper")
    return pager;
  const std::optional<CallingGit> diff = find_calling_git();
  const std::optional<CallingGit> tool = diff ? find_calling_git(diff->process.parent()) : diff;
  if (!tool) return std::nullopt;
  const bool wants_none = std::ranges::any_of(
      tool->options, [](const std::string& each) { return each == "--no-pager" || each == "-P"; });
  return wants_none ? "cat" : tool->process.environment_variable("GIT_PAGER");
}

std::optional<std::string> configured_pager(const Config& config) {
  const Config::Entry* own = config.find("pager.swapdiff");
  const std::string own_value = own != nullptr ? own->value.value_or("true") : "true";
  const auto enabled = parse_boolean(own_value);
  if (enabled == false) return "cat";
  if (auto pager = pager_of_environment()) return pager;
  if (!enabled) return own_value;
  // `install --pager` took the place of a pager that is still wanted.
  std::optional<std::string> pager = environment_variable("PAGER");
  for (const Config::Entry& entry : config.entries()) {
    const bool names_pager = entry.key == "core.pager" || entry.key == "swapdiff.replacedpager";
    if (names_pager && entry.value && !entry.value->ends_with(" --stdin")) pager = entry.value;
  }
  return pager;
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

/// Git's own formats are as wide as git makes them, which in a pipe is 80 columns.
winsize window_size(const Settings& settings) {
  winsize size{};
  const auto measure = [&](int descriptor) { return ioctl(descriptor, TIOCGWINSZ, &size) == 0; };
  if (measure(STDOUT_FILENO) || (settings.listing && !is_under_git_pager())) return size;
  if (!measure(STDERR_FILENO) && !measure(STDIN_FILENO))
    measure(Descriptor(open("/dev/tty", O_RDONLY | O_CLOEXEC | O_NOCTTY)).get());
  return size;
}

void add_hyperlinks(const Settings& settings, const Config& config, ViewOptions& view) {
  view.link_format = settings.link_format;
  std::array<char, 256> host{};
  gethostname(host.data(), host.size() - 1);
  constexpr std::string_view field = "{host}";
  if (const std::size_t at = view.link_format.find(field); at != std::string::npos)
    view.link_format.replace(at, field.size(), host.data());
  view.link_root = root_of_paths(settings, config);
}

}  // namespace

std::optional<std::string> choose_pager(const Settings& settings, const Config& config) {
  // Git calls an external diff once for each file, and pages the whole itself.
  if (!settings.pager || settings.origin == Origin::external_diff || isatty(STDOUT_FILENO) == 0) {
    return std::nullopt;
  }
  // A program that runs git's pager on a dumb terminal, as lazygit does, scrolls by itself.
  if (settings.origin == Origin::patch && environment_variable("TERM") == "dumb")
    return std::nullopt;
  // As `git diff --exit-code` starts none.
  if (settings.exit_code && settings.command == Command::compare &&
      settings.origin != Origin::patch)
    return std::nullopt;
  // Below a pager of ours, the configured one may be this program. Below two, even `less` may be.
  const std::int64_t depth = pagers_above();
  if (depth > 1) return std::nullopt;
  if (auto pager = depth == 0 ? configured_pager(config) : std::nullopt) {
    return pager->empty() || *pager == "cat" ? std::nullopt : pager;
  }
  return find_program("less") ? std::optional<std::string>("less") : std::nullopt;
}

ViewOptions fit_to_terminal(const Settings& settings, const Config& config,
                            const std::optional<std::string>& pager) {
  ViewOptions view = settings.view;
  const bool paged = pager || is_under_git_pager();
  view.color = wants_color(settings, config, paged);
  view.to_terminal = paged || settings.color_only || isatty(STDOUT_FILENO) != 0;
  view.unicode = locale_is_utf8();
  view.syntax = settings.syntax;
  view.color_depth = terminal_color_depth();
  const bool draws_lines = !settings.quiet && !settings.check_moves_only &&
                           (!settings.listing || settings.diff_requested) &&
                           (view.format == Format::unified || view.format == Format::side_by_side);
  if (draws_lines && view.color && view.syntax && view.theme == Theme::unknown &&
      view.color_depth != ColorDepth::basic)
    view.theme = terminal_theme();
  const bool may_link =
      view.color && isatty(STDOUT_FILENO) != 0 && settings.hyperlinks == ColorChoice::automatic;
  if (settings.hyperlinks == ColorChoice::always || (may_link && shows_hyperlinks(pager)))
    add_hyperlinks(settings, config, view);
  const winsize window = window_size(settings);
  view.width =
      std::min(settings.width.value_or(extent("COLUMNS", window.ws_col, view.width)), max_extent);
  // Two columns of less than 33 characters wrap most lines of code.
  constexpr std::uint32_t narrowest_for_two = 80;
  if (view.format == Format::side_by_side && !settings.format_chosen && !settings.width &&
      view.width < narrowest_for_two)
    view.format = Format::unified;
  view.height = extent("LINES", window.ws_row, view.height);
  return view;
}

std::string root_of_paths(const Settings& settings, const Config& config) {
  const SourceOptions& source = settings.source;
  const bool is_relative =
      settings.origin == Origin::repository &&
      source.relative.value_or(config.boolean("diff.relative").value_or(false));
  const bool starts_here = settings.origin == Origin::paths || (is_relative && !source.relative_to);
  const auto location = starts_here ? std::nullopt : locate_repository();
  const std::string top = location && !location->work_tree.empty() ? location->work_tree : ".";
  return real_path(join_path(top, is_relative ? source.relative_to.value_or("") : "")).value_or("");
}

bool terminal_is_capable() {
  return environment_variable("TERM").value_or("dumb") != "dumb";
}

}  // namespace swapdiff
