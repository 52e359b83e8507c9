#include "cli/options/flags.h"

#include <algorithm>
#include <array>
#include <limits>

#include "cli/options/values.h"
#include "document/code_page.h"
#include "support/fields.h"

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
  if (name.find('%') != Value::npos)
    throw BadValue(
        "a view; for git's formats, type: git log -p --format=... | git swapdiff --stdin");
  s.view.format = to_choice<Format>(name, {{"unified", Format::unified},
                                           {"side-by-side", Format::side_by_side},
                                           {"summary", Format::summary},
                                           {"markdown", Format::markdown},
                                           {"patch", Format::patch},
                                           {"json", Format::json},
                                           {"html", Format::html}});
  s.format_chosen = s.diff_requested = true;
}

void set_for_hook(Settings& s, Value message_file) {
  s.for_hook = s.cached = true;
  if (message_file != Flag::no_value) s.message_file = message_file;
  set_format(s, "summary");
}

void set_word_diff(Settings& s, Value mode) {
  if (mode == Flag::no_value) mode = "plain";
  s.diff.unit =
      to_choice<Unit>(mode, {{"plain", Unit::word}, {"color", Unit::word}, {"none", Unit::line}});
  if (mode == "color") s.color = ColorChoice::always;
}

void request_diff(Settings& s, Value) {
  s.diff_requested = true;
  if (s.listing == Format::nothing) s.listing.reset();
}

void set_binary(Settings& s, Value) {
  s.view.binary_patch = s.diff_requested = true;
  if (!s.format_chosen) s.view.format = Format::patch;
}

template <bool StatParts::*part>
void add_stat(Settings& s, Value) {
  if (s.listing != Format::stat) s.view.stat = {};
  s.listing = Format::stat;
  s.view.stat.*part = true;
}

/// As in git, zero stands for the default, and so does a number that is left out.
void set_stat(Settings& s, Value sizes) {
  add_stat<&StatParts::bars>(s, sizes);
  if (sizes == Flag::no_value) return;
  const auto take_size = [&](char separator) {
    const Value size = take_field(sizes, separator);
    return size.empty() ? 0 : to_count(size);
  };
  if (const std::uint32_t width = take_size(','); width > 0) s.width = width;
  s.view.stat_name_width = take_size(',');
  s.view.stat_count = take_size('\0');
}

/// Git takes any negative count for no limit.
std::uint32_t to_limit(Value count) {
  return take_prefix(count, "-") && to_count(count) > 0 ? INT32_MAX : to_count(count);
}

void set_context(Settings& s, Value lines) {
  s.view.context_lines = to_count(lines);
  s.context_chosen = s.diff_requested = true;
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

void set_color_words(Settings& s, Value pattern) {
  if (pattern != Flag::no_value) throw BadValue("no pattern; type --color-words alone");
  set_word_diff(s, "color");
}

void set_relative(Settings& s, Value path) {
  s.source.relative = true;
  // It comes with its "=", which tells any directory from none.
  if (take_prefix(path, "=")) s.source.relative_to = path;
}

void set_status_filter(Settings& s, Value letters) {
  if (letters.find_first_not_of("ACDMRTUXBacdmrtuxb*") != Value::npos)
    throw BadValue("some of the letters ACDMRTU");
  s.source.status_filter += letters;
}

void set_submodule_format(Settings& s, Value name) {
  using enum SubmoduleFormat;
  s.source.submodule_format =
      name == Flag::no_value
          ? log
          : to_choice<SubmoduleFormat>(name, {{"short", ids}, {"log", log}, {"diff", diff}});
  s.view.lists_submodule_commits = true;
}

void set_ignore_submodules(Settings& s, Value when) {
  using enum IgnoreSubmodules;
  s.source.ignore_submodules =
      when == Flag::no_value
          ? all
          : to_choice<IgnoreSubmodules>(
                when, {{"none", none}, {"untracked", untracked}, {"dirty", dirty}, {"all", all}});
}

void set_merge_diff(Settings& s, Value name) {
  using enum MergeDiff;
  s.history.merge_diff = to_choice<MergeDiff>(name, {{"off", none},
                                                     {"none", none},
                                                     {"first-parent", first_parent},
                                                     {"1", first_parent},
                                                     {"separate", each_parent},
                                                     {"on", s.configured_merge_diff},
                                                     {"m", s.configured_merge_diff},
                                                     {"remerge", remerge},
                                                     {"r", remerge}});
}

void set_id_digits(Settings& s, Value digits) {
  constexpr std::uint32_t fewest = 4;
  s.view.id_digits =
      digits == Flag::no_value ? ViewOptions().id_digits : std::max(to_count(digits), fewest);
}

void add_label(Settings& s, Value label) {
  if (s.command != Command::compare)
    throw BadValue("no range of lines; type: git log -L RANGE:FILE | git swapdiff --stdin");
  if (s.labels.size() == 2) throw BadValue("at most two labels");
  std::ranges::replace(s.labels.emplace_back(label), '\t', ' ');
  s.origin = Origin::paths;
}

template <Stage stage>
void set_stage(Settings& s, Value) {
  s.source.conflict_stage = stage;
}

void set_tab_width(Settings& s, Value columns) {
  constexpr std::int64_t widest = 64;
  const std::int64_t width = parse_integer(columns).value_or(-1);
  if (width < 0 || width > widest) throw BadValue("a whole number from 0 to 64");
  s.view.keeps_blanks = width == 0;
  s.view.tab_width = width == 0 ? std::nullopt : std::optional(static_cast<std::uint32_t>(width));
}

void set_code_page(Settings& s, Value name) {
  s.view.code_page = name;
  if (!CodePage::open(s.view.code_page)) throw BadValue("an encoding that 'iconv -l' lists");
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
    {"--for-hook", "[MESSAGE]", "Sum up the commit being made, or do so in its message's comments",
     set_for_hook},
    {"--no-index", "", "Compare two files or two directories",
     [](Settings& s, Value) { s.origin = Origin::paths; }},
    {"--difftool", "", "Compare LOCAL and REMOTE as PATH, for git difftool",
     [](Settings& s, Value) { s.origin = Origin::difftool; }},
    {"--stdin", "", "Read patches from standard input",
     [](Settings& s, Value) { s.origin = Origin::patch; }},
    {"--color-only", "", "The same, and only colour them, line for line",
     [](Settings& s, Value) {
       s.origin = Origin::patch;
       s.color_only = true;
     }},
    {"--untracked", "", "Show untracked files that are not ignored as added",
     [](Settings& s, Value on) {
       if (to_boolean(on)) s.untracked = Untracked::demanded;
     },
     "swapdiff.untracked"},
    {"--no-untracked", "", "Leave them out, and do not look into them",
     [](Settings& s, Value) { s.untracked = Untracked::left_out; }},
    {"--merge-base", "", "Start from the merge base of REV and the other, or HEAD",
     [](Settings& s, Value) { s.source.from_merge_base = true; }},
    {"--base", "", "Compare a conflicted file with the merge base", set_stage<Stage::base>},
    {"--ours", "", "Compare it with our side, as by default", set_stage<Stage::ours>},
    {"--theirs", "", "Compare it with their side", set_stage<Stage::theirs>},
});

constexpr auto history_flags = std::to_array<Flag>({
    {"-n,--max-count", "N", "Show at most N commits; also written -N",
     [](Settings& s, Value count) { s.history.max_count = to_limit(count); }},
    {"--no-merges", "", "Leave out merge commits",
     [](Settings& s, Value) { s.history.merges = false; }},
    {"--oneline", "", "Give each commit one line above its diff",
     [](Settings& s, Value) { s.view.commit_header = CommitHeader::one_line; }},
    {"--remerge-diff", "", "Show how each merge was resolved",
     [](Settings& s, Value) { set_merge_diff(s, "remerge"); }},
    {"--dd", "", "Compare a merge with its first parent",
     [](Settings& s, Value) { set_merge_diff(s, "first-parent"); }},
    {"-m", "", "Compare it with each parent, or as log.diffMerges says",
     [](Settings& s, Value) { set_merge_diff(s, "on"); }},
    {"--diff-merges", "HOW", "off, first-parent, separate or remerge", set_merge_diff},
    {"--no-diff-merges", "", "Compare it with nothing",
     [](Settings& s, Value) { set_merge_diff(s, "off"); }},
});

constexpr auto file_flags = std::to_array<Flag>({
    {"--interdiff", "PREVIOUS", "Show only what changed since an earlier version, though rebased",
     [](Settings& s, Value v) {
       if (v.empty()) throw BadValue{"a revision, such as topic@{1}"};
       s.previous = v;
     }},
    {"--whole-change", "", "Seek moves outside the given paths too, as the views for people do",
     [](Settings& s, Value) { s.whole_change = true; }},
    {"--no-whole-change", "", "Seek them only in the files that are shown",
     [](Settings& s, Value) { s.whole_change = false; }},
    {"--exclude", "GLOB", "Leave out the paths that match",
     [](Settings& s, Value glob) { s.source.excluded.emplace_back(glob); }},
    {"--diff-filter", "LETTERS", "Keep only files of these kinds, or in lower case all others",
     set_status_filter},
    {"--relative", "[DIR]", "Show only this directory, with paths from there", set_relative},
    {"--no-relative", "", "Show all directories",
     [](Settings& s, Value) { s.source.relative = false; }},
    {"-O", "FILE", "Order the files by the patterns in FILE",
     [](Settings& s, Value path) { s.source.order_file = path; }},
    {"-M,--find-renames", "[N%]", "Pair files that are at least N% alike", set_find_renames},
    {"-C,--find-copies", "[N%]", "Pair new files with changed ones too",
     [](Settings& s, Value similarity) {
       set_find_renames(s, similarity);
       s.source.find_copies = true;
     }},
    {"--no-renames", "", "Show a rename as a deleted and an added file",
     [](Settings& s, Value) { s.source.find_renames = s.source.find_copies = false; }},
    {"-l", "N", "Look for edited renames among at most N files",
     [](Settings& s, Value count) { s.source.rename_limit = to_limit(count); }},
    {"--submodule", "[FORMAT]", "Show a submodule as short, log or diff", set_submodule_format},
    {"--ignore-submodules", "[WHEN]", "none, untracked, dirty or all", set_ignore_submodules},
    {"-L,--label", "NAME", "Call the first file so, and then the second", add_label},
});

constexpr auto form_flags = std::to_array<Flag>({
    {"--unit", "UNIT", "line or word; for distance also char", set_unit, "swapdiff.unit"},
    {"--format", "FORMAT", "unified, side-by-side, summary, markdown, patch, json or html",
     set_format, "swapdiff.format"},
    {"--color", "[WHEN]", "auto, always or never", set_color},
    {"--no-color", "", "The same as --color=never",
     [](Settings& s, Value) { s.color = ColorChoice::never; }},
    {"--explain", "", "Name each file's engine and distance, or measure the search",
     [](Settings& s, Value) { s.view.explain = s.distance.explain = true; }},
});

constexpr auto look_flags = std::to_array<Flag>({
    {"--syntax", "", "Colour comments, strings, keywords and numbers, as by default",
     [](Settings& s, Value on) { s.syntax = to_boolean(on); }, "swapdiff.syntax"},
    {"--no-syntax", "", "Colour only the changes", [](Settings& s, Value) { s.syntax = false; }},
    {"--theme", "THEME", "The terminal's background: auto, dark or light",
     [](Settings& s, Value name) {
       s.view.theme = to_choice<Theme>(
           name, {{"auto", Theme::unknown}, {"dark", Theme::dark}, {"light", Theme::light}});
     },
     "swapdiff.theme"},
    {"--palette", "NAME", "red-green, or orange-blue for those who cannot tell them apart",
     [](Settings& s, Value name) {
       s.view.hues = to_choice<Hues>(
           name, {{"red-green", Hues::red_green}, {"orange-blue", Hues::orange_blue}});
     },
     "swapdiff.palette"},
    {"--hyperlinks", "[WHEN]", "Make places links: auto, always or never",
     [](Settings& s, Value when) {
       s.hyperlinks = when == Flag::no_value ? ColorChoice::always : to_color_choice(when);
     },
     "swapdiff.hyperlinks"},
    {"--link-format", "URL", "Where they lead, with {path}, {line} and {host}",
     [](Settings& s, Value url) { s.link_format = url; }, "swapdiff.linkFormat"},
    {"--tab-width", "N", "Put tab stops N columns apart, or with 0 keep the tabs", set_tab_width,
     "swapdiff.tabWidth"},
    {"--code-page", "NAME", "Read text that is not UTF-8 in this encoding", set_code_page,
     "swapdiff.codePage"},
});

constexpr auto comparison_flags = std::to_array<Flag>({
    {"--word-diff", "[MODE]", "Compare by word", set_word_diff},
    {"--color-words", "[]", "The same, in colour", set_color_words},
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
    {"-I,--ignore-matching-lines", "REGEX", "Ignore changes whose lines all match",
     [](Settings& s, Value pattern) {
       s.ignored_lines.emplace_back(std::string(pattern), REG_EXTENDED | REG_NEWLINE);
     }},
    {"-R", "", "Exchange old and new",
     [](Settings& s, Value) { s.source.reverse = s.view.reversed = true; }},
    {"-a,--text", "", "Treat every file as text",
     [](Settings& s, Value) { s.source.force_text = true; }},
    {"--textconv", "", "Run textconv filters, even for a patch",
     [](Settings& s, Value) { s.textconv = s.history.searches_converted_text = true; }},
    {"--no-textconv", "", "Run no textconv filter",
     [](Settings& s, Value) { s.textconv = s.history.searches_converted_text = false; }},
    {"--no-ext-diff", "", "Accepted for git's sake; no external diff is ever run",
     [](Settings&, Value) {}},
    {"--max-size", "SIZE", "Only name files over SIZE (256m; 0 for no limit)", set_max_size,
     "swapdiff.maxSize"},
    {"-j,--jobs", "N", "Use N threads (0 for one to each core)",
     [](Settings& s, Value count) { s.jobs = to_count(count); }, "swapdiff.jobs"},
});

constexpr auto output_flags = std::to_array<Flag>({
    {"-U,--unified", "N", "Show N lines of context", set_context, "swapdiff.context"},
    {"-W,--function-context", "", "Show the whole function around a change",
     [](Settings& s, Value) { s.context_chosen = s.view.whole_functions = true; }},
    {"--expand", "", "Fold and shorten nothing",
     [](Settings& s, Value) { s.view.expand_moves = s.view.whole_lines = true; }},
    {"--expand-moves", "", "Show every line of a long move",
     [](Settings& s, Value on) { s.view.expand_moves = to_boolean(on); }, "swapdiff.expandMoves"},
    {"--no-expand-moves", "", "Fold long moves, as by default",
     [](Settings& s, Value) { s.view.expand_moves = false; }},
    {"--width", "N", "Fit N columns, not the terminal's",
     [](Settings& s, Value columns) {
       s.width = to_count(columns);
       // As from jj, on a terminal that has no size.
       if (s.width == 0U) s.width.reset();
     },
     "swapdiff.width"},
    {"--stat", "[SIZES]", "Count changed lines, as git does", set_stat},
    {"--numstat", "", "The same in numbers alone", add_stat<&StatParts::numbers>},
    {"--shortstat", "", "Only their totals", add_stat<&StatParts::totals>},
    {"--name-only", "", "List the changed files",
     [](Settings& s, Value) { s.listing = Format::name_only; }},
    {"--name-status", "", "List them with their kind of change",
     [](Settings& s, Value) { s.listing = Format::name_status; }},
    {"-p,--patch", "", "Show the diff, also after --stat", request_diff},
    {"-u", "", "The same", request_diff},
    {"--patch-with-stat", "", "The same as --stat -p",
     [](Settings& s, Value none) {
       set_stat(s, none);
       request_diff(s, none);
     }},
    {"-s,--no-patch", "", "Show only the commits",
     [](Settings& s, Value) { s.listing = Format::nothing; }},
    {"-z", "", "End the entries of a list with NUL",
     [](Settings& s, Value) { s.view.nul_terminated = true; }},
    {"--binary", "", "Write a patch that includes binary files", set_binary},
    {"--src-prefix", "TEXT", "What a patch has in place of a/",
     [](Settings& s, Value text) { s.view.old_prefix = text; }},
    {"--dst-prefix", "TEXT", "What it has in place of b/",
     [](Settings& s, Value text) { s.view.new_prefix = text; }},
    {"--no-prefix", "", "Nothing in their place",
     [](Settings& s, Value) { s.view.old_prefix = s.view.new_prefix = ""; }},
    {"--default-prefix", "", "a/ and b/, whatever the config",
     [](Settings& s, Value) {
       s.view.old_prefix = "a/";
       s.view.new_prefix = "b/";
     }},
    {"--abbrev", "[N]", "Give N digits of the ids in a patch", set_id_digits},
    {"--full-index", "", "Give all their digits",
     [](Settings& s, Value) { s.view.id_digits = UINT32_MAX; }},
    {"--exit-code", "", "Exit with 1 if anything differs",
     [](Settings& s, Value) { s.exit_code = true; }},
    {"--quiet", "", "The same, and print nothing", [](Settings& s, Value) { s.quiet = true; }},
    {"--check-moves-only", "", "Exit with 1 unless all changes are exact moves",
     [](Settings& s, Value) { s.check_moves_only = true; }},
});

constexpr auto review_flags = std::to_array<Flag>({
    {"--review", "", "Read, mark and annotate the change in the terminal",
     [](Settings& s, Value on) {
       s.review = to_boolean(on) ? ReviewChoice::demanded : ReviewChoice::off;
     },
     "swapdiff.review"},
    {"--no-review", "", "Print it instead",
     [](Settings& s, Value) { s.review = ReviewChoice::off; }},
    {"--unread", "", "Leave out what was marked as read",
     [](Settings& s, Value) { s.unread = true; }},
    {"--review-notes", "[WHICH]",
     "Print the notes on the change; or all, or clear to delete them too",
     [](Settings& s, Value which) {
       s.notes = which == Flag::no_value
                     ? NoteChoice::these
                     : to_choice<NoteChoice>(
                           which, {{"all", NoteChoice::all}, {"clear", NoteChoice::clear}});
     }},
});

constexpr auto undoing_flags = std::to_array<Flag>({
    {"--no-exit-code", "", "As without --exit-code",
     [](Settings& s, Value) { s.exit_code = false; }},
    {"--no-quiet", "", "As without --quiet", [](Settings& s, Value) { s.quiet = false; }},
    {"--no-text", "", "As without --text", [](Settings& s, Value) { s.source.force_text = false; }},
    {"--no-function-context", "", "As without --function-context",
     [](Settings& s, Value) { s.view.whole_functions = false; }},
    {"--no-full-index", "", "As without --full-index",
     [](Settings& s, Value none) { set_id_digits(s, none); }},
    {"--no-ignore-matching-lines", "", "As without --ignore-matching-lines",
     [](Settings& s, Value) { s.ignored_lines.clear(); }},
});

constexpr auto distance_flags = std::to_array<Flag>({
    {"--strings", "", "OLD and NEW are the texts themselves",
     [](Settings& s, Value) { s.distance.strings = true; }},
    {"--matching", "", "Print where each symbol goes",
     [](Settings& s, Value) { s.distance.matching = true; }},
    {"--script", "", "Print the swaps and insertions",
     [](Settings& s, Value) { s.distance.script = true; }},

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
    {"--hook", "", "The summary of each commit too", [](Settings& s, Value) { s.hook = true; }},
    {"--pager", "", "Git's pager and its filter for add -p too",
     [](Settings& s, Value) { s.as_pager = true; }},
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
    {"Which files", diffs, file_flags},
    {"Unit, format and colour", diffs_and_distance, form_flags},
    {"How to compare", diffs, comparison_flags},
    {"Output", diffs, output_flags},
    {"Review", diffs, review_flags},
    {"Undoing an earlier option", diffs, undoing_flags},
    {"Look", diffs, look_flags},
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
