#include "cli/options/command_line.h"

#include <algorithm>
#include <array>

#include "cli/options/arguments.h"
#include "cli/options/git_config.h"
#include "cli/options/values.h"
#include "cli/terminal/pager.h"
#include "document/characters.h"
#include "input/disk/external_diff.h"
#include "input/disk/no_index.h"
#include "render/terminal/color_syntax.h"
#include "support/fields.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/format.h"

namespace swapdiff {
namespace {

/// In the order of `Command`.
constexpr std::array<std::string_view, 6> command_names{"",         "show",    "log",
                                                        "distance", "install", "uninstall"};

constexpr std::string_view usage =
    R"(usage: git swapdiff [OPTIONS] [--cached] [REV [REV] | A..B | A...B] [-- PATH...]
   or: git swapdiff [OPTIONS] BLOB BLOB
   or: git swapdiff [OPTIONS] --no-index OLD NEW
   or: git swapdiff [OPTIONS] --stdin < PATCH
   or: git swapdiff show [OPTIONS] [REV...] [-- PATH...]
   or: git swapdiff log [OPTIONS] [RANGE] [-- PATH...]
   or: git swapdiff distance [OPTIONS] OLD NEW
   or: git swapdiff install|uninstall [--global] [--hook] [--pager]
)";

/// Git sets the counter for an external diff, and so for the tools that `git difftool` starts too.
bool is_run_as_external_diff() {
  return environment_variable("GIT_DIFF_PATH_COUNTER") &&
         environment_variable("GIT_EXTERNAL_DIFF") != "git-difftool--helper";
}

/// Whether the last word is the one argument that git passes for an unmerged path.
bool ends_with_unmerged_path(const std::vector<std::string>& words) {
  if (words.empty() || !is_run_as_external_diff()) return false;
  try {
    const Selection others = split_arguments({words.begin(), words.end() - 1}).selection;
    return others.operands.empty() && !others.pathspecs;
  } catch (const Error&) {
    return false;
  }
}

/// Git's arguments come last, and a path among them may look like a flag or a command.
std::vector<std::string> take_external_diff_arguments(std::vector<std::string>& words) {
  std::size_t count = count_external_diff_arguments(words);
  if (count == 0 && ends_with_unmerged_path(words)) count = 1;
  const auto first = words.end() - static_cast<std::ptrdiff_t>(count);
  std::vector<std::string> taken(first, words.end());
  words.erase(first, words.end());
  return taken;
}

Command take_command(Arguments& arguments) {
  std::vector<std::string>& operands = arguments.selection.operands;
  const bool operands_are_files =
      std::any_of(arguments.flags.begin(), arguments.flags.end(), [](const FlagUse& use) {
        return use.flag->name() == "--no-index" || use.flag->name() == "--difftool";
      });
  if (operands.empty() || operands_are_files) return Command::compare;
  const auto* named = std::find(command_names.begin() + 1, command_names.end(), operands.front());
  if (named == command_names.end()) return Command::compare;
  operands.erase(operands.begin());
  return static_cast<Command>(named - command_names.begin());
}

/// A bad value only becomes a warning, since it is not yet known whether git's output waits.
void apply_own_config(const Config& config, Settings& settings) {
  const auto apply = [&](std::string_view key, void (*set)(Settings&, std::string_view)) {
    try {
      read_key(config, key, [&](std::string_view value) { set(settings, value); });
    } catch (const Error& fault) {
      settings.warnings.emplace_back(fault.what());
    }
  };
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      if (!flag.config_key.empty()) apply(flag.config_key, flag.apply);
    }
  }
  apply("swapdiff.color",
        [](Settings& s, std::string_view when) { s.color = to_color_choice(when); });
  settings.format_chosen = settings.diff_requested = settings.context_chosen = false;
  if (settings.untracked) settings.untracked = Untracked::shown;
  if (settings.review == ReviewChoice::demanded) settings.review = ReviewChoice::on_terminal;
}

/// Nothing in the config may cost the user the output of git, as a pager or under `git add -p`.
void defer_to_git(const Arguments& arguments, const Config& config, Settings& settings) {
  const bool is_pager = settings.origin == Origin::patch && is_gits_pager();
  const Format format = settings.view.format;
  const bool has_no_text = format == Format::json || format == Format::markdown;
  if (is_pager && !settings.format_chosen && (has_no_text || format == Format::html))
    settings.view.format = Format::unified;
  const bool passes_text = settings.origin == Origin::patch && !settings.check_moves_only &&
                           !settings.quiet && (!has_no_text || is_pager || settings.color_only);
  if (!passes_text && !settings.warnings.empty()) throw Error(settings.warnings.front());
  if (!passes_text) return;
  std::erase_if(settings.view.color_slots, [&](const auto& slot) {
    if (parse_color(slot.second)) return false;
    settings.warnings.push_back(bad_color_phrase(slot.first, slot.second));
    return true;
  });
  const auto is_for_color = [](const FlagUse& use) { return use.flag->name().ends_with("-color"); };
  if (!is_pager || settings.color_only || config.find("swapdiff.color") != nullptr ||
      std::ranges::any_of(arguments.flags, is_for_color))
    return;
  settings.takes_color_from_git = true;
  settings.color.reset();
}

void apply_git_option(const GitOptionUse& use, Settings& settings) {
  const std::string& name = use.words.front();
  if (!settings.shows_diffs()) throw Error("unknown option '" + name + "'");
  HistoryOptions& history = settings.history;
  if (name == "--no-follow" && (history.ancestors || history.chooses_files))
    history.git_options.push_back(name);
  if (use.kind->handling == Handling::no_effect) return;
  if (use.kind->handling == Handling::refused) {
    const std::string typed = use.words.size() > 1 ? name + ' ' + use.words.back() : name;
    throw Error(formatted("option '{}' is not supported; ", name) +
                formatted(fmt::runtime(use.kind->advice), typed));
  }
  if (settings.command == Command::compare) {
    throw Error(
        formatted("option '{}' chooses commits; type it after 'git swapdiff log', or pipe git's "
                  "patch into 'git swapdiff --stdin'",
                  name));
  }
  history.git_options.insert(history.git_options.end(), use.words.begin(), use.words.end());
  history.chooses_files |= use.kind->handling == Handling::chooses_files;
  if (name == "--first-parent" &&
      (history.merge_diff == MergeDiff::usual || history.merge_diff == MergeDiff::each_parent ||
       settings.check_moves_only)) {
    history.merge_diff = MergeDiff::first_parent;
  }
}

void apply_flag(const FlagUse& use, Settings& settings) {
  // As in git, -0 to -3 name the stages of a conflict.
  if (settings.command == Command::compare && use.flag->name() == "--max-count" &&
      use.value.size() == 1 && use.value <= "3") {
    settings.source.conflict_stage = static_cast<Stage>(leading_number<int>(use.value));
    return;
  }
  if (!use.group->serves(settings.command)) {
    const std::string_view command = command_names.at(static_cast<std::size_t>(settings.command));
    throw Error(formatted("option '{}' does not apply to 'git swapdiff{}{}'", use.flag->name(),
                          command.empty() ? "" : " ", command));
  }
  explain_bad_value(use.value, use.flag->name(), [&] { use.flag->apply(settings, use.value); });
}

/// Two operands may be files although no flag says so.
void settle_origin(Settings& settings, const Config& config) {
  const std::vector<std::string> operands = settings.all_operands();
  const bool is_revision_and_path = settings.selection.operands.size() == 1;
  if (settings.command != Command::compare || settings.cached) return;
  if (operands.empty() && settings.origin == Origin::repository && is_gits_pager())
    settings.origin = Origin::patch;
  if (operands.size() != 2) return;
  if (settings.origin == Origin::repository && !is_revision_and_path &&
      (std::ranges::any_of(operands, names_a_stream) ||
       implies_no_index(operands[0], operands[1], config))) {
    settings.origin = Origin::paths;
  }
  if (settings.origin == Origin::paths && environment_variable("GIT_DIFFTOOL_EXTCMD")) {
    settings.origin = Origin::difftool;
    settings.selection = {{operands[0], operands[1], environment_variable("BASE").value_or("")},
                          {}};
  }
}

void check_usage(const Settings& settings) {
  const auto require = [](bool condition, const char* complaint) {
    if (!condition) throw Error(complaint);
  };
  const std::size_t count = settings.all_operands().size();
  const Format format = settings.view.format;
  require(settings.origin != Origin::paths || count == 2, "--no-index needs two paths");
  require(settings.origin != Origin::difftool || count == 2 || count == 3,
          "--difftool needs LOCAL, REMOTE and PATH");
  require(settings.origin == Origin::repository || !settings.cached,
          "--cached compares a repository's index, not files");
  require(settings.untracked != Untracked::demanded ||
              (settings.origin == Origin::repository && !settings.previous),
          "--untracked needs a comparison with the work tree");
  require(!settings.for_hook || (count == 0 && format == Format::summary),
          "--for-hook takes no revisions, paths or format");
  require(settings.origin != Origin::patch || count == 0,
          "--stdin takes no revisions or paths; give them to the command that makes the patch");
  require(
      !settings.color_only || (!settings.check_moves_only && !settings.quiet && !settings.listing),
      "--color-only has no other output");
  require(!settings.check_moves_only ||
              (!settings.history.chooses_files && settings.source.status_filter.empty()),
          "--check-moves-only must see whole commits, which --diff-filter, --follow, -S and -G "
          "would cut");
  require(!settings.previous || (settings.origin == Origin::repository && !settings.cached &&
                                 settings.command != Command::log && !settings.history.max_count &&
                                 settings.history.git_options.empty() &&
                                 settings.history.merge_diff != MergeDiff::remerge),
          "--interdiff needs a branch or one commit; type 'git swapdiff BASE...NEW' or 'git "
          "swapdiff show COMMIT' with it");
  require(settings.review != ReviewChoice::demanded || settings.may_be_reviewed(),
          "--review has its own output, and no other format, listing or exit status");
  require(!settings.unread || (settings.prints_a_view() && is_for_people(format) &&
                               settings.notes == NoteChoice::none),
          "--unread needs one of the views for people");
  require(settings.notes == NoteChoice::none ||
              (settings.prints_a_view() &&
               (!settings.format_chosen || format == Format::markdown || format == Format::json)),
          "--review-notes prints Markdown, or JSON with --format=json");
  require(settings.command != Command::distance || count == 2, "distance needs OLD and NEW");
  require((settings.command != Command::install && settings.command != Command::uninstall) ||
              count == 0,
          "install and uninstall take no operands");
  require(
      !settings.listing || !settings.diff_requested ||
          (format != Format::json && format != Format::html && format != Format::markdown),
      "--stat, --name-only and --name-status cannot be written as json or html, nor as markdown");
}

std::string synopsis_of(const Flag& flag) {
  std::string synopsis(flag.names);
  if (const std::size_t comma = synopsis.find(','); comma != std::string::npos) {
    synopsis.insert(comma + 1, 1, ' ');
  }
  if (flag.value.empty() || flag.value == "[]") return synopsis;
  return flag.needs_value() ? formatted("{}={}", synopsis, flag.value)
                            : formatted("{}[={}", synopsis, flag.value.substr(1));
}

}  // namespace

Settings read_settings(std::vector<std::string> words, const Config& config) {
  std::vector<std::string> from_git = take_external_diff_arguments(words);
  Arguments arguments = split_arguments(std::move(words));

  Settings settings;
  settings.command = take_command(arguments);
  settings.selection = std::move(arguments.selection);
  std::ranges::move(arguments.plain_operands, std::back_inserter(settings.selection.operands));
  settings.history.ancestors = settings.command == Command::log;
  if (settings.shows_diffs()) {
    apply_git_config(config, settings);
    apply_own_config(config, settings);
  }
  for (const FlagUse& use : arguments.flags) apply_flag(use, settings);
  for (const GitOptionUse& use : arguments.git_options) apply_git_option(use, settings);
  if (settings.help || settings.version) return settings;

  if (!from_git.empty()) {
    if (settings.command != Command::compare || !settings.all_operands().empty()) {
      throw Error("as an external diff, git-swapdiff takes only options");
    }
    settings.origin = Origin::external_diff;
    settings.exit_code_trusted = git_trusts_exit_code(from_git.front(), config);
    settings.selection = {std::move(from_git), std::nullopt};
  }
  settle_origin(settings, config);
  defer_to_git(arguments, config, settings);
  check_usage(settings);
  return settings;
}

std::string help_text(Command command) {
  std::string text(usage);
  for (const FlagGroup& group : flag_groups()) {
    if (command != Command::compare && !group.serves(command)) continue;
    text += formatted("\n{}\n", group.title);
    for (const Flag& flag : group.flags) {
      text += formatted("  {:<25} {}\n", synopsis_of(flag), flag.help);
    }
  }
  if (command == Command::distance || command == Command::install || command == Command::uninstall)
    return text;
  text += "\nChoosing commits (show, log), with git's other such options\n";
  for (std::string_view rest = everyday_log_options; !rest.empty();) {
    const std::string name(take_field(rest, ' '));
    text += formatted("  {:<25} As in git log\n", name.ends_with('=') ? name + "TEXT" : name);
  }
  return text;
}

}  // namespace swapdiff
