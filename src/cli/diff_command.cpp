#include "cli/diff_command.h"

#include <algorithm>
#include <atomic>

#include "cli/calling_git.h"
#include "cli/ordered_pool.h"
#include "cli/passes.h"
#include "cli/patch_command.h"
#include "cli/plan.h"
#include "cli/resources.h"
#include "cli/review/review_input.h"
#include "cli/sources.h"
#include "cli/terminal/console.h"
#include "cli/terminal/terminal.h"
#include "system/error.h"

namespace swapdiff {
namespace {

bool compare_once(const Settings& settings, const Config& config, const Plan& plan,
                  Progress& progress, Output& out) {
  std::optional<Repository> repository;
  FileSet files = read_comparison(settings, config, plan, repository);
  progress.expect_files(count_shown(files));
  return run_passes(plan, std::move(files), nullptr, out);
}

bool compare_versions(const Settings& settings, const std::string& previous, const Config& config,
                      Plan plan, Progress& progress, Output& out) {
  Pass& main = plan.passes.back();
  const bool is_explained = main.purpose == Purpose::show && is_for_people(main.view.format);
  Repository repository(config);
  InterdiffInput input = repository.interdiff(
      settings.selection, {previous, settings.command == Command::show, is_explained}, plan.source);
  if (is_explained) main.view.interdiff = std::move(input.interdiff);
  progress.expect_files(count_shown(input.files));
  return run_passes(plan, std::move(input.files), input.commit ? &*input.commit : nullptr, out);
}

/// Ends a log that went on without its pager only to find its exit status.
struct StatusKnown {};

bool compare_commits(const Settings& settings, const Config& config, const Plan& plan,
                     unsigned jobs, Console& console, Output& out) {
  Repository repository(config);
  std::atomic<bool> found = false;
  OrderedPool pool(jobs, [&](std::string_view text) {
    out << text;
    // A search may take long to find the next commit.
    if (console.is_interactive() || settings.history.chooses_files) out.flush();
    if (console.is_pager_gone() && found) throw StatusKnown();
  });
  const auto submit = [&](Commit commit, ChangeReader read) {
    pool.submit([&, commit = std::move(commit), read = std::move(read)](Output& commit_out) {
      FileSet files = read();
      console.progress().expect_files(count_shown(files));
      if (run_passes(plan, std::move(files), &commit, commit_out)) found = true;
      console.progress().commit_done();
    });
  };

  // Where history is damaged, the commits before the damage are still shown.
  std::exception_ptr failure;
  try {
    repository.walk(settings.selection, settings.history, plan.source, submit);
  } catch (const StatusKnown&) {
    return true;
  } catch (...) {
    failure = std::current_exception();
  }
  try {
    pool.finish();
  } catch (const StatusKnown&) {
    return true;
  } catch (...) {
    failure = std::current_exception();
  }
  out.flush();
  if (failure) std::rethrow_exception(failure);
  return found;
}

/// Threads either share the commits of a log, or the files of one comparison.
bool has_many_commits(const Settings& settings) {
  const std::optional<std::uint64_t> count = settings.history.max_count;
  return count ? *count > 1 : settings.command == Command::log;
}

}  // namespace

bool run_diff_command(const Settings& settings, const Config& config) {
  const auto pager = choose_pager(settings, config);
  Console console(pager, !settings.quiet && settings.origin != Origin::patch);
  if (settings.status_tells_of_differences()) console.outlive_pager();
  const bool many_commits = has_many_commits(settings);
  // Each commit takes its share of the room that those before it have left.
  const bool goes_in_turn =
      (settings.view.format == Format::markdown || settings.view.format == Format::html) &&
      (many_commits || settings.origin == Origin::patch);
  const unsigned jobs = goes_in_turn ? 1 : usable_jobs(settings.jobs);
  Plan plan =
      make_plan(settings, fit_to_terminal(settings, config, pager), many_commits ? 1 : jobs);
  Pass& main = plan.passes.back();
  if (settings.unread)
    main.marks = std::make_shared<ReviewStore>(locate_review(settings, config).directory);
  // Whatever the pager, a short file is not to cost a key press for each of many.
  if (is_one_of_many_files()) console.page_only_past(main.view.width, main.view.height);
  main.diff.on_file_done = [&] { console.progress().file_done(); };

  // The prologue waits for the first report, so that an early error leaves no output behind.
  Output direct(console.sink());
  bool begun = false;
  const auto begin = [&] {
    if (!std::exchange(begun, true)) write_prologue(main.view, direct);
    direct.flush();
  };
  Output out([&](std::string_view text) {
    if (settings.quiet) return;
    begin();
    console.write(text);
  });

  PatchOutcome outcome;
  if (settings.origin == Origin::patch) {
    outcome = show_patches(settings, config, plan, out);
  } else if (settings.previous) {
    outcome.found =
        compare_versions(settings, *settings.previous, config, plan, console.progress(), out);
  } else if (settings.command == Command::compare) {
    outcome.found = compare_once(settings, config, plan, console.progress(), out);
  } else {
    outcome.found = compare_commits(settings, config, plan, many_commits ? jobs : 1, console, out);
  }
  out.flush();
  begin();
  write_epilogue(main.view, direct);
  direct.flush();
  console.finish();
  for (const std::string& warning : settings.warnings) warn(warning);
  // JSON has no place for the text as it came.
  if (!outcome.complaint.empty() && main.view.format == Format::json)
    throw Error(outcome.complaint);
  if (!outcome.complaint.empty()) warn(outcome.complaint);
  if (outcome.is_range_diff)
    warn("to read this as one diff, type 'git swapdiff BASE...NEW --interdiff=PREVIOUS'");
  return outcome.found && settings.status_tells_of_differences();
}

}  // namespace swapdiff
