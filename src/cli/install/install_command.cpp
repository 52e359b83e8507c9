#include "cli/install/install_command.h"

#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <sstream>

#include "cli/install/hook_file.h"
#include "config/config.h"
#include "support/fields.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/format.h"
#include "system/path.h"
#include "system/process.h"
#include "wording/escape.h"

namespace swapdiff {
namespace {

const std::string program_name = "git-swapdiff";
const std::string tool_key = "difftool.swapdiff.cmd";
const std::string tool_arguments = R"( --difftool -- "$LOCAL" "$REMOTE" "$MERGED")";
const std::string template_key = "init.templateDir";

std::string without_line_end(std::string text) {
  if (text.ends_with('\n')) text.pop_back();
  return text;
}

std::string shell_quoted(const std::string& text) {
  std::string quoted = "'";
  for (const char byte : text) quoted += byte == '\'' ? R"('\'')" : std::string(1, byte);
  return quoted + "'";
}

/// The bare name where PATH leads to this program, which then survives an upgrade. Else its path.
std::string program_for_shell() {
  const auto self = real_path("/proc/self/exe");
  const auto in_path = find_program(program_name);
  return !self || (in_path && real_path(*in_path) == self) ? program_name : shell_quoted(*self);
}

/// Whether `install` wrote this command, from wherever the program was at the time.
bool is_our_command(std::string_view command, std::string_view arguments = tool_arguments) {
  return take_suffix(command, arguments) && is_program_word(std::string(command));
}

/// A setting that `--pager` takes over, and the key that keeps what it was.
struct Takeover {
  const char* key;
  const char* arguments;
  const char* keeper;
};

constexpr std::array takeovers{
    Takeover{"core.pager", " --stdin", "swapdiff.replacedPager"},
    Takeover{"interactive.diffFilter", " --color-only", "swapdiff.replacedDiffFilter"}};

/// A path in git's config, and the scope that it comes from.
struct PathSetting {
  std::string scope;
  std::string path;
};

/// The value that counts, or with `beyond_repository` the one that counts in a new repository.
std::optional<PathSetting> find_path(const std::string& key, bool beyond_repository) {
  std::istringstream values(
      run_process({"git", "config", "--show-scope", "--null", "--type=path", "--get-all", key})
          .out);
  std::optional<PathSetting> found;
  for (PathSetting next; getline(values, next.scope, '\0') && getline(values, next.path, '\0');) {
    if (!beyond_repository || next.scope == "global" || next.scope == "system") found = next;
  }
  return found;
}

std::string git_path(const std::vector<std::string>& what) {
  std::vector<std::string> command = {"git", "rev-parse", "--path-format=absolute"};
  command.insert(command.end(), what.begin(), what.end());
  return without_line_end(output_of(command));
}

/// Whether a hooks directory, with its links resolved, serves this repository and no other.
bool is_own_directory(const std::string& hooks) {
  const auto setting = find_path("core.hooksPath", false);
  if (setting && setting->path.starts_with('/') &&
      (setting->scope == "global" || setting->scope == "system")) {
    return false;
  }
  const auto holds_it = [&](const std::string& top) {
    return !top.empty() && join_path(hooks, "").starts_with(join_path(top, ""));
  };
  return holds_it(git_path({"--git-common-dir"})) ||
         holds_it(without_line_end(run_process({"git", "rev-parse", "--show-toplevel"}).out));
}

/// Whether the template that git uses when none is set has a hook that runs.
bool default_template_has_hooks() {
  constexpr const char* probe = R"(d=$(mktemp -d) || exit; git init -q --bare "$d" &&
    find "$d" -path "$d/hooks/*" ! -name '*.sample'; rm -rf "$d")";
  return !run_process({"sh", "-c", probe}, {}, {"/", {{"GIT_DIR", std::nullopt}}}).out.empty();
}

/// Works on the config and hooks of either one repository or the user.
class Installer {
 public:
  Installer(bool global, Output& out) : global_(global), out_(out) {}

  void install(bool with_hook, bool as_pager) {
    // This comes first because it can fail, and then nothing should have changed.
    const std::string hooks = with_hook || !global_ ? hooks_directory() : "";
    if (with_hook) check_may_install(hooks);
    add_difftool();
    for (const Takeover& each : takeovers) {
      if (as_pager) take_over(each);
    }
    if (as_pager) name_other_pagers();
    if (!with_hook) return;
    for (const HookFile& hook : hooks_in(hooks)) {
      if (const std::optional<std::string> obstacle = hook.obstacle()) {
        say("The editor will not show the summary, because " + *obstacle + ". " + hook.advice());
        continue;
      }
      for (const std::string& change : hook.install(program_for_shell())) say(change);
    }
    if (global_ && !find_path("core.hooksPath", true)) add_template(parent_of(hooks));
  }

  void uninstall(bool with_hook) {
    const std::string hooks = with_hook || !global_ ? hooks_directory() : "";
    remove_difftool();
    for (const Takeover& each : takeovers) give_back(each);
    if (with_hook && !global_ && !is_own_directory(hooks)) {
      say("Left " + hooks + " alone, because other repositories may use it.");
    } else if (with_hook) {
      for (const HookFile& hook : hooks_in(hooks)) {
        for (const std::string& change : hook.uninstall()) say(change);
      }
      if (global_) remove_template();
    } else if (!global_ && std::ranges::any_of(hooks_in(hooks), &HookFile::is_installed)) {
      say("The hooks are still installed; add --hook to remove them too.");
    }
  }

 private:
  static std::array<HookFile, 2> hooks_in(const std::string& directory) {
    return {HookFile(directory, HookFile::Kind::pre_commit),
            HookFile(directory, HookFile::Kind::prepare_commit_msg)};
  }

  void check_may_install(const std::string& hooks) const {
    const HookFile first = hooks_in(hooks).front();
    const auto refuse_hook = [&](const std::string& reason) {
      throw Error(reason + ", so nothing was changed. " + first.advice());
    };
    const std::optional<PathSetting> setting = global_ ? global_setting() : std::nullopt;
    if (!global_ && !is_own_directory(hooks)) {
      refuse_hook("other repositories may use the hooks in " + hooks +
                  " and --global is not given");
    }
    if (setting && setting->scope == "system") {
      refuse_hook("the system's config gives every user the hooks in " + hooks);
    }
    if (global_ && !setting && default_template_has_hooks()) {
      refuse_hook("a template of yours would replace git's own, which has hooks");
    }
    if (const std::optional<std::string> obstacle = first.obstacle()) refuse_hook(*obstacle);
  }

  void add_difftool() {
    const std::string wanted = program_for_shell() + tool_arguments;
    const auto present = get(tool_key);
    if (present == wanted) return say(tool_key + " is already set in " + scope_name() + ".");
    if (present && !is_our_command(*present)) return say_kept(*present);
    config({tool_key, wanted});
    say("Set " + tool_key + " in " + scope_name() + ". Try: git difftool -d -t swapdiff");
  }

  void remove_difftool() {
    const auto present = get(tool_key);
    if (!present) return say(tool_key + " is not set in " + scope_name() + ".");
    if (!is_our_command(*present)) return say_kept(*present);
    config({"--fixed-value", "--unset-all", tool_key, *present});
    say("Removed " + tool_key + " from " + scope_name() + ".");
  }

  void take_over(const Takeover& setting) {
    const std::string key = setting.key;
    const std::string wanted = program_for_shell() + setting.arguments;
    const std::vector<std::string> present = values_in_file(key);
    if (present == std::vector{wanted})
      return say(key + " is already set in " + scope_name() + ".");
    if (present.size() != 1 || !is_our_command(present.front(), setting.arguments))
      set_values(setting.keeper, present);
    set_values(key, {wanted});
    say("Set " + key + " in " + scope_name() + ".");
    if (get(key) != wanted) say("A file that it includes sets " + key + " again, and that counts.");
  }

  /// These come before the `core.pager` that was set, and are the user's to change.
  void name_other_pagers() {
    const auto name_if_other = [&](const std::string& source, std::string_view value,
                                   const std::string& commands) {
      if (is_our_command(value, takeovers.front().arguments)) return;
      say(formatted("{} is '{}', and that counts for {}. Unset it to use swapdiff there.", source,
                    value, commands));
    };
    const Config all = Config::load();
    for (const std::string command : {"diff", "log", "show", "reflog", "stash", "whatchanged"}) {
      const Config::Entry* entry = all.find("pager." + command);
      if (entry != nullptr && entry->value && parse_boolean(*entry->value) != true)
        name_if_other(entry->key, *entry->value, "git " + command);
    }
    if (const auto pager = all.string("core.pager"); pager != get("core.pager"))
      name_if_other("Another core.pager", pager.value_or(""), "this repository");
    if (const auto pager = environment_variable("GIT_PAGER"))
      name_if_other("GIT_PAGER", *pager, "all of git");
  }

  void give_back(const Takeover& setting) {
    const std::string key = setting.key;
    const std::vector<std::string> present = values_in_file(key);
    const std::vector<std::string> before = values_in_file(setting.keeper);
    if (present.size() == 1 && is_our_command(present.front(), setting.arguments)) {
      set_values(key, before);
      say((before.empty() ? "Removed " + key + " from " : "Restored " + key + " in ") +
          scope_name() + ".");
    } else if (!before.empty()) {
      say("Kept your own " + key + " in " + scope_name() +
          ". Before swapdiff it was: " + before.back());
    }
    set_values(setting.keeper, {});
  }

  [[nodiscard]] std::vector<std::string> values_in_file(const std::string& key) const {
    const std::string listed =
        run_process({"git", "config", scope(), "--null", "--get-all", key}).out;
    std::vector<std::string> values;
    for (std::string_view rest = listed; !rest.empty();)
      values.emplace_back(take_field(rest, '\0'));
    return values;
  }

  void set_values(const std::string& key, const std::vector<std::string>& values) const {
    if (values.empty() && !values_in_file(key).empty()) config({"--unset-all", key});
    for (const std::string& value : values)
      config({&value == values.data() ? "--replace-all" : "--add", key, value});
  }

  void add_template(const std::string& directory) {
    if (!find_path(template_key, true)) {
      // It replaces git's own template, and some tools expect this directory in a repository.
      mkdir(join_path(directory, "info").c_str(), 0777);
      config({template_key, directory});
      say("Set " + template_key + " in " + scope_name() + ".");
    }
    say("New repositories get the hook. In an existing one, run: git swapdiff install --hook");
  }

  void remove_template() {
    const std::string directory = own_template();
    if (get(template_key) != directory) return;
    // These fail, and the setting stays, if the user has put something of their own there.
    for (const char* name : {"hooks", "info"}) rmdir(join_path(directory, name).c_str());
    if (rmdir(directory.c_str()) != 0) return;
    config({"--unset", template_key});
    say("Removed " + template_key + " from " + scope_name() + ".");
  }

  /// The hooks of new repositories. Setting core.hooksPath ourselves would switch off those of all
  /// others, and a second template would replace the first.
  static std::optional<PathSetting> global_setting() {
    if (auto shared = find_path("core.hooksPath", true)) return shared;
    auto setting = find_path(template_key, true);
    if (setting) setting->path = join_path(setting->path, "hooks");
    return setting;
  }

  [[nodiscard]] std::string hooks_directory() const {
    if (!global_) return git_path({"--git-path", "hooks"});
    const std::optional<PathSetting> setting = global_setting();
    std::string directory = setting ? setting->path : join_path(own_template(), "hooks");
    if (!directory.starts_with('/')) {
      throw Error("the global hooks directory '" + directory + "' is relative; omit --global");
    }
    return directory;
  }

  static std::string own_template() {
    const auto directory = user_git_directory();
    if (!directory) throw Error("HOME is not set");
    return join_path(*directory, "swapdiff-template");
  }

  [[nodiscard]] std::optional<std::string> get(const std::string& key) const {
    const ProcessResult found = run_process({"git", "config", scope(), "--includes", "--get", key});
    return found.status == 0 ? std::optional(without_line_end(found.out)) : std::nullopt;
  }

  void config(std::vector<std::string> arguments) const {
    arguments.insert(arguments.begin(), {"git", "config", scope()});
    output_of(arguments);
  }

  [[nodiscard]] const char* scope() const { return global_ ? "--global" : "--local"; }
  [[nodiscard]] std::string scope_name() const {
    return global_ ? "your global config" : "this repository's config";
  }

  void say_kept(const std::string& command) {
    say("Kept your own " + tool_key + " in " + scope_name() + ": " + command);
  }

  /// Each line goes out at once, so that it is seen even if a later step fails.
  void say(const std::string& sentence) {
    out_ << printable(sentence) << '\n';
    out_.flush();
  }

  bool global_;
  Output& out_;
};

}  // namespace

void run_install_command(const Settings& settings, Output& out) {
  Installer installer(settings.global, out);
  if (settings.command == Command::install) {
    installer.install(settings.hook, settings.as_pager);
  } else {
    installer.uninstall(settings.hook);
  }
}

}  // namespace swapdiff
