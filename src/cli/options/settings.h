#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "cli/distance_command.h"
#include "git/repository.h"
#include "input/source_options.h"
#include "render/view.h"
#include "swapdiff/diff.h"
#include "system/regex.h"

namespace swapdiff {

enum class Command : std::uint8_t { compare, show, log, distance, install, uninstall };

/// Where `Command::compare` finds its files.
enum class Origin : std::uint8_t { repository, paths, difftool, external_diff, patch };

enum class ColorChoice : std::uint8_t { automatic, always, never };

enum class ReviewChoice : std::uint8_t { off, on_terminal, demanded };

/// What `--review-notes` prints.
enum class NoteChoice : std::uint8_t {
  none,
  these,  ///< Those on the comparison.
  all,
  clear,  ///< Those on the comparison, which are then deleted.
};

/// All that the user asked for, through config and flags.
struct Settings {
  Command command = Command::compare;
  Origin origin = Origin::repository;
  /// For `Origin::external_diff`, the operands are git's arguments.
  Selection selection;
  bool cached = false;
  /// From `--for-hook`. The file is empty for a summary on standard output.
  bool for_hook = false;
  std::string message_file;
  /// From `--interdiff`.
  std::optional<std::string> previous;
  HistoryOptions history;
  /// What `-m` means.
  MergeDiff configured_merge_diff = MergeDiff::each_parent;

  SourceOptions source;
  DiffOptions diff;
  ViewOptions view;
  DistanceCommand distance;

  /// From `-I`.
  std::vector<Regex> ignored_lines;
  /// From `-L`: what to call the two files.
  std::vector<std::string> labels;
  /// Whether a patch is only to be coloured.
  bool color_only = false;

  /// From `--stat`, `--name-only` or `--name-status`. It takes the place of `view.format`.
  std::optional<Format> listing;
  /// Whether a flag chose `view.format`, and whether one asked to see the diff itself.
  bool format_chosen = false;
  bool diff_requested = false;

  /// Whether a flag asked for some context, which then overrides that of a patch.
  bool context_chosen = false;
  /// What git gives unasked.
  std::uint32_t context_of_git = view.context_lines;
  /// As git's pager: there is colour only if git sends some.
  bool takes_color_from_git = false;
  /// What is wrong with config that was left out so that git's output can still be shown.
  std::vector<std::string> warnings;

  // Each of these is absent where the format or the surroundings decide.
  std::optional<bool> textconv;
  std::optional<bool> whole_change;
  std::optional<Untracked> untracked;
  std::optional<ColorChoice> color;
  std::optional<std::uint32_t> width;

  bool syntax = true;
  ColorChoice hyperlinks = ColorChoice::automatic;
  std::string link_format = "file://{host}{path}";
  unsigned jobs = 0;  ///< Zero for one to each usable core.
  bool pager = true;
  bool exit_code = false;
  bool exit_code_trusted = false;  ///< By the git that runs this as its external diff.
  bool quiet = false;
  bool check_moves_only = false;

  ReviewChoice review = ReviewChoice::off;
  NoteChoice notes = NoteChoice::none;
  bool unread = false;

  bool global = false;
  bool hook = false;
  bool as_pager = false;

  bool help = false;
  bool version = false;

  [[nodiscard]] bool shows_diffs() const {
    return command == Command::compare || command == Command::show || command == Command::log;
  }

  [[nodiscard]] bool status_tells_of_differences() const {
    // Git gives up on an external diff that it does not trust and that exits with anything but 0.
    if (origin == Origin::external_diff) return exit_code_trusted || check_moves_only;
    return exit_code || quiet || check_moves_only || origin == Origin::paths;
  }

  [[nodiscard]] bool prints_a_view() const {
    return !listing && !quiet && !check_moves_only && !color_only && !for_hook;
  }

  [[nodiscard]] bool may_be_reviewed() const {
    return prints_a_view() && !exit_code && notes == NoteChoice::none &&
           (view.format <= Format::side_by_side ||
            (!format_chosen && review == ReviewChoice::demanded));
  }

  /// As far as the words tell, since one of two may be a path.
  [[nodiscard]] bool names_two_revisions() const {
    const std::vector<std::string>& words = selection.operands;
    return words.size() > 1 || (words.size() == 1 && words.front().find("..") != std::string::npos);
  }

  /// The operands, whichever side of "--" they stand on.
  [[nodiscard]] std::vector<std::string> all_operands() const {
    std::vector<std::string> all = selection.operands;
    if (const auto& paths = selection.pathspecs)
      all.insert(all.end(), paths->begin(), paths->end());
    return all;
  }
};

}  // namespace swapdiff
