#include "cli/flags.h"

#include <algorithm>
#include <array>
#include <limits>

#include "cli/values.h"

namespace swapdiff {
namespace {

using Value = std::string_view;

void set_unit(Settings& s, Value name) {
  if (s.command == Command::distance) {
    s.distance.unit = to_choice<Unit>(
        name, {{"line", Unit::line}, {"word", Unit::word}, {"char", Unit::character}});
  } else {
    s.diff.unit = to_choice<Unit>(name, {{"line", Unit::line}, {"word", Unit::word}});
  }
}

void set_format(Settings& s, Value name) {
  if (s.command == Command::distance) {
    s.distance.json = to_choice<bool>(name, {{"text", false}, {"unified", false}, {"json", true}});
    return;
  }
  s.view.format = to_choice<Format>(name, {{"unified", Format::unified},
                                           {"side-by-side", Format::side_by_side},
                                           {"summary", Format::summary},
                                           {"patch", Format::patch},
                                           {"json", Format::json},
                                           {"html", Format::html}});
  s.format_chosen = s.diff_requested = true;
}

void set_word_diff(Settings& s, Value mode) {
  if (mode == Flag::no_value) mode = "plain";
  s.diff.unit =
      to_choice<Unit>(mode, {{"plain", Unit::word}, {"color", Unit::word}, {"none", Unit::line}});
  if (mode == "color") s.color = ColorChoice::always;
}

void set_binary(Settings& s, Value) {
  s.view.binary_patch = s.diff_requested = true;
  if (!s.format_chosen) s.view.format = Format::patch;
}

void set_stat(Settings& s, Value width) {
  s.listing = Format::stat;
  if (width != Flag::no_value) s.width = to_count(width, 1);
}

void set_context(Settings& s, Value lines) {
  s.view.context_lines = to_count(lines);
  s.diff_requested = true;
}

void set_color(Settings& s, Value when) {
  s.color = when == Flag::no_value ? ColorChoice::always : to_color_choice(when);
}

void set_find_renames(Settings& s, Value similarity) {
  s.source.find_renames = true;
  s.source.find_copies = false;
  const unsigned percentage = similarity == Flag::no_value ? 0 : to_percentage(similarity);
  s.source.rename_threshold = percentage != 0 ? percentage : SourceOptions().rename_threshold;
}

void set_max_size(Settings& s, Value size) {
  const std::uint64_t bytes = to_size(size);
  s.diff.max_file_size = bytes != 0 ? bytes : std::numeric_limits<std::uint64_t>::max();
}

template <IgnoreSpace level>
void ignore(Settings& s, Value) {
  s.diff.ignore_space = std::max(s.diff.ignore_space, level);
}

constexpr auto origin_flags = std::to_array<Flag>({
    {"--staged,--cached", "", "Compare the index with HEAD, or with REV",
     [](Settings& s, Value) { s.cached = true; }},
    {"--no-index", "", "Compare two files or two directories",
     [](Settings& s, Value) { s.origin = Origin::paths; }},
    {"--difftool", "", "Compare LOCAL and REMOTE as PATH, for git difftool",
     [](Settings& s, Value) { s.origin = Origin::difftool; }},
});

constexpr auto history_flags = std::to_array<Flag>({
    {"-n,--max-count", "N", "Show at most N commits; also written -N",
     [](Settings& s, Value count) { s.history.max_count = to_count(count); }},
    {"--no-merges", "", "Leave out merge commits",
     [](Settings& s, Value) { s.history.merges = false; }},
});

constexpr auto form_flags = std::to_array<Flag>({
    {"--unit", "UNIT", "line or word; for distance also char", set_unit, "swapdiff.unit"},
    {"--format", "FORMAT", "unified, side-by-side, summary, patch, json or html", set_format,
     "swapdiff.format"},
    {"--color", "[WHEN]", "auto, always or never", set_color},
    {"--no-color", "", "The same as --color=never",
     [](Settings& s, Value) { s.color = ColorChoice::never; }},
});

constexpr auto comparison_flags = std::to_array<Flag>({
    {"--word-diff", "[MODE]", "Compare by word", set_word_diff},
    {"--moves", "", "Look for moves, as by default",
     [](Settings& s, Value on) { s.diff.find_moves = to_boolean(on); }, "swapdiff.moves"},
    {"--no-moves", "", "Show a move as a deletion and an insertion",
     [](Settings& s, Value) { s.diff.find_moves = false; }},
    {"--min-move", "N", "The fewest letters and digits in a move",
     [](Settings& s, Value size) { s.diff.min_move_size = to_count(size); }, "swapdiff.minMove"},
    {"-w,--ignore-all-space", "", "Ignore all white space", ignore<IgnoreSpace::all>},
    {"-b,--ignore-space-change", "", "Ignore the amount of white space",
     ignore<IgnoreSpace::amount>},
    {"--ignore-space-at-eol", "", "Ignore white space at line ends", ignore<IgnoreSpace::at_eol>},
    {"--ignore-cr-at-eol", "", "Ignore CR at line ends", ignore<IgnoreSpace::cr_at_eol>},
    {"--ignore-blank-lines", "", "Ignore changes of blank lines only",
     [](Settings& s, Value) { s.diff.ignore_blank_lines = true; }},
    {"-M,--find-renames", "[N%]", "Pair files that are at least N% alike", set_find_renames},
    {"--no-renames", "", "Show a rename as a deleted and an added file",
     [](Settings& s, Value) { s.source.find_renames = s.source.find_copies = false; }},
    {"-R", "", "Exchange old and new",
     [](Settings& s, Value) { s.source.reverse = s.view.reversed = true; }},
    {"-a,--text", "", "Treat every file as text",
     [](Settings& s, Value) { s.source.force_text = true; }},
    {"--textconv", "", "Run textconv filters, even for a patch",
     [](Settings& s, Value) { s.textconv = true; }},
    {"--no-textconv", "", "Run no textconv filter", [](Settings& s, Value) { s.textconv = false; }},
    {"--no-ext-diff", "", "Accepted for git's sake; no external diff is ever run",
     [](Settings&, Value) {}},
    {"--max-size", "SIZE", "Only name files over SIZE (256m; 0 for no limit)", set_max_size,
     "swapdiff.maxSize"},
    {"-j,--jobs", "N", "Use N threads (0 for one to each core)",
     [](Settings& s, Value count) { s.jobs = to_count(count); }, "swapdiff.jobs"},
});

constexpr auto output_flags = std::to_array<Flag>({
    {"-U,--unified", "N", "Show N lines of context", set_context, "swapdiff.context"},
    {"--expand", "", "Fold and shorten nothing",
     [](Settings& s, Value) { s.view.expand_moves = s.view.whole_lines = true; }},
    {"--expand-moves", "", "Show every line of a long move",
     [](Settings& s, Value on) { s.view.expand_moves = to_boolean(on); }, "swapdiff.expandMoves"},
    {"--no-expand-moves", "", "Fold long moves, as by default",
     [](Settings& s, Value) { s.view.expand_moves = false; }},
    {"--width", "N", "Fit N columns, not the terminal's",
     [](Settings& s, Value columns) { s.width = to_count(columns, 1); }, "swapdiff.width"},
    {"--stat", "[WIDTH]", "Count changed lines, as git does", set_stat},
    {"--name-only", "", "List the changed files",
     [](Settings& s, Value) { s.listing = Format::name_only; }},
    {"--name-status", "", "List them with their kind of change",
     [](Settings& s, Value) { s.listing = Format::name_status; }},
    {"-p,--patch", "", "Show the diff, also after --stat",
     [](Settings& s, Value) { s.diff_requested = true; }},
    {"--binary", "", "Write a patch that includes binary files", set_binary},
    {"--exit-code", "", "Exit with 1 if anything differs",
     [](Settings& s, Value) { s.exit_code = true; }},
    {"--quiet", "", "The same, and print nothing", [](Settings& s, Value) { s.quiet = true; }},
    {"--check-moves-only", "", "Exit with 1 unless all changes are exact moves",
     [](Settings& s, Value) { s.check_moves_only = true; }},
});

constexpr auto distance_flags = std::to_array<Flag>({
    {"--strings", "", "OLD and NEW are the texts themselves",
     [](Settings& s, Value) { s.distance.strings = true; }},
    {"--matching", "", "Print where each symbol goes",
     [](Settings& s, Value) { s.distance.matching = true; }},
    {"--script", "", "Print the swaps and insertions",
     [](Settings& s, Value) { s.distance.script = true; }},
    {"--explain", "", "Print the measures of the problem and of the search",
     [](Settings& s, Value) { s.distance.explain = true; }},
    {"--plain", "", "Use the table alone, with no reduction or bound",
     [](Settings& s, Value) { s.distance.plain = true; }},
    {"--swap-cost", "N", "The price of a swap",
     [](Settings& s, Value cost) { s.distance.swap_cost = cost; }},
    {"--insert-cost", "N", "The price of an insertion or a deletion",
     [](Settings& s, Value cost) { s.distance.insert_cost = cost; }},
    {"--effort", "N", "Search N times as long before giving a bound",
     [](Settings& s, Value factor) { s.distance.effort = factor; }},
});

constexpr auto install_flags = std::to_array<Flag>({
    {"--global", "", "For this user, not this repository",
     [](Settings& s, Value) { s.global = true; }},
    {"--hook", "", "The pre-commit summary too", [](Settings& s, Value) { s.hook = true; }},
});

constexpr auto general_flags = std::to_array<Flag>({
    {"--no-pager", "", "Start no pager", [](Settings& s, Value) { s.pager = false; }},
    {"--version", "", "Print the version", [](Settings& s, Value) { s.version = true; }},
    {"-h,--help", "", "Print this help", [](Settings& s, Value) { s.help = true; }},
});

using enum Command;
constexpr std::array compare_only{compare};
constexpr std::array distance_only{distance};
constexpr std::array histories{show, log};
constexpr std::array diffs{compare, show, log};
constexpr std::array diffs_and_distance{compare, show, log, distance};
constexpr std::array installers{install, uninstall};
constexpr std::array every_command{compare, show, log, distance, install, uninstall};

constexpr auto groups = std::to_array<FlagGroup>({
    {"What to compare", compare_only, origin_flags},
    {"Commits (show, log)", histories, history_flags},
    {"Unit, format and colour", diffs_and_distance, form_flags},
    {"How to compare", diffs, comparison_flags},
    {"Output", diffs, output_flags},
    {"Distance", distance_only, distance_flags},
    {"Installation", installers, install_flags},
    {"General", every_command, general_flags},
});

}  // namespace

bool FlagGroup::serves(Command command) const {
  return std::find(commands.begin(), commands.end(), command) != commands.end();
}

std::span<const FlagGroup> flag_groups() {
  return groups;
}

}  // namespace swapdiff
