#include "cli/plan.h"

#include <algorithm>
#include <limits>

namespace swapdiff {
namespace {

constexpr std::uint64_t no_size_limit = std::numeric_limits<std::uint64_t>::max();

bool lists_names(Format format) {
  return format == Format::name_only || format == Format::name_status || format == Format::nothing;
}

/// Whether the format is git's own, and must count lines and bytes as git does.
bool is_git_format(Format format) {
  return format == Format::patch || format == Format::stat || lists_names(format);
}

Pass make_pass(const Settings& settings, ViewOptions view, Purpose purpose, Format format) {
  DiffOptions diff = settings.diff;
  const bool shows_lines =
      format == Format::unified || format == Format::side_by_side || format == Format::html;
  diff.highlight_words = shows_lines;
  diff.find_mechanical = purpose == Purpose::show && !is_git_format(format);
  diff.find_all_remaining = format == Format::json;
  const bool sums_up = purpose == Purpose::show &&
                       (format == Format::summary || format == Format::markdown ||
                        format == Format::html || settings.review == ReviewChoice::demanded);
  // In a diff of history, the search for callers would cost more than the diff.
  const bool warns_of_callers =
      sums_up || (purpose == Purpose::show && shows_lines &&
                  settings.origin == Origin::repository && settings.command == Command::compare &&
                  !settings.previous && !settings.names_two_revisions());
  diff.find_all_definitions =
      warns_of_callers || (purpose == Purpose::show && format == Format::json);
  diff.measure_distance = (shows_lines && view.explain) || format == Format::json;
  if (is_git_format(format)) {
    diff.unit = Unit::line;
    diff.decoding = Decoding::none;
    diff.find_moves = false;
  }
  if (format == Format::patch) diff.max_file_size = no_size_limit;
  if (purpose == Purpose::check_moves) {
    diff.unit = Unit::line;
    diff.find_moves = true;
  }
  if (settings.color_only) {
    diff.unit = Unit::line;
    diff.decoding = Decoding::none;
    diff.find_mechanical = false;
  }
  if (!settings.ignored_lines.empty()) {
    diff.ignores_line = [patterns = settings.ignored_lines](std::string_view line) {
      return std::ranges::any_of(
          patterns, [&](const Regex& pattern) { return pattern.search(line).has_value(); });
    };
  }
  if (settings.origin == Origin::patch) view.commit_header = CommitHeader::none;
  view.format = format;
  if (format == Format::markdown) view.markdown_room = std::make_shared<MarkdownRoom>();
  if (format == Format::html) view.page = std::make_shared<PageState>();
  if (view.page && settings.context_chosen) view.page->room = 0;
  return {purpose, std::move(diff), std::move(view), sums_up, warns_of_callers};
}

std::vector<Pass> make_passes(const Settings& settings, const ViewOptions& view) {
  const auto pass = [&](Purpose purpose, Format format) {
    return make_pass(settings, view, purpose, format);
  };
  if (settings.color_only) return {pass(Purpose::show, Format::unified)};
  if (settings.check_moves_only) return {pass(Purpose::check_moves, Format::summary)};
  if (settings.quiet) return {pass(Purpose::status_only, Format::name_only)};
  if (settings.listing == Format::stat && settings.diff_requested) {
    return {pass(Purpose::show, Format::stat), pass(Purpose::show, view.format)};
  }
  return {pass(Purpose::show, settings.listing.value_or(view.format))};
}

/// The budget is smaller where it is spent many times: on each commit of a log, and on each file
/// for which git starts a difftool.
std::uint32_t most_hidden_files(const Settings& settings) {
  if (settings.origin != Origin::repository) return 100;
  return settings.command == Command::log ? 25 : 400;
}

}  // namespace

Plan make_plan(const Settings& settings, const ViewOptions& view, unsigned jobs) {
  Plan plan{settings.source, make_passes(settings, view)};
  for (Pass& pass : plan.passes) pass.diff.jobs = pass.view.jobs = jobs;

  const Pass& main = plan.passes.back();
  const Format format = main.view.format;
  const bool ignores = main.diff.ignore_space != IgnoreSpace::none ||
                       main.diff.ignore_blank_lines || main.diff.ignores_line;
  plan.source.jobs = jobs;
  plan.source.max_file_size = main.diff.max_file_size;
  plan.source.read_content =
      !lists_names(format) || (ignores && settings.status_tells_of_differences());
  plan.source.need_object_ids = format == Format::patch;
  plan.source.exhaustive = main.purpose == Purpose::check_moves;
  // Config must not make a patch one that cannot be applied.
  if (plan.source.exhaustive ||
      (is_git_format(format) && (format != Format::patch || !view.lists_submodule_commits))) {
    plan.source.submodule_format = SubmoduleFormat::ids;
  }
  const bool is_read = main.purpose == Purpose::show && is_for_people(format);
  if (main.diff.find_moves && settings.whole_change.value_or(is_read))
    plan.source.most_hidden_files = most_hidden_files(settings);
  plan.source.untracked = settings.untracked.value_or(
      is_read && main.diff.find_moves ? Untracked::looked_at : Untracked::left_out);
  plan.source.mark_generated = main.diff.find_mechanical;
  // Converted text cannot be applied as a patch, and could hide a change from the check.
  const bool converts = !is_git_format(format) || main.purpose == Purpose::status_only;
  plan.source.textconv = !plan.source.exhaustive && settings.textconv.value_or(converts);
  return plan;
}

}  // namespace swapdiff
