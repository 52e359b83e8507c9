#include "cli/diff_command.h"

#include <algorithm>
#include <atomic>

#include "cli/console.h"
#include "cli/ordered_pool.h"
#include "cli/plan.h"
#include "cli/resources.h"
#include "cli/terminal.h"
#include "source/external_diff.h"
#include "source/no_index.h"

namespace swapdiff {
namespace {

/// Returns true if there is a change other than an exact move.
bool write_check(const Report& report, const Commit* commit, const ViewOptions& view, Output& out) {
  std::string heading = commit != nullptr ? "commit " + commit->id + "\n" : "";
  Output under_heading([&](std::string_view text) { out << std::exchange(heading, {}) << text; });
  const bool moves_only = check_moves_only(report, view, under_heading, commit);
  under_heading.flush();
  return !moves_only;
}

/// Returns true if the pass found what makes the exit status 1.
bool run_pass(const Pass& pass, std::vector<FilePair> pairs, const Commit* commit, Output& out) {
  const Report report = diff(std::move(pairs), pass.diff);
  if (pass.purpose == Purpose::check_moves) return write_check(report, commit, pass.view, out);
  if (pass.purpose == Purpose::show) write_report(report, commit, pass.view, out);
  return std::any_of(report.files.begin(), report.files.end(), differs);
}

bool run_passes(const Plan& plan, std::vector<FilePair> pairs, const Commit* commit, Output& out) {
  if (!plan.source.read_content) {
    // Two unread texts would look alike. Any other kind is taken to differ, as the source says.
    for (FilePair& pair : pairs) pair.content_kind = ContentKind::binary;
  }
  if (plan.passes.size() == 1 || pairs.empty()) {
    return run_pass(plan.passes.back(), std::move(pairs), commit, out);
  }
  // The report of a commit ends with a blank line, and any other does not.
  run_pass(plan.passes.front(), pairs, commit, out);
  if (commit == nullptr) out << '\n';
  const bool found = run_pass(plan.passes.back(), std::move(pairs), nullptr, out);
  if (commit != nullptr) out << '\n';
  return found;
}

std::vector<FilePair> read_files(const Settings& settings, const SourceOptions& options) {
  const std::vector<std::string> words = settings.all_operands();
  if (settings.origin == Origin::external_diff) return read_external_diff(words, options);
  if (settings.origin == Origin::paths) return compare_paths(words[0], words[1], options);
  return compare_for_difftool(words[0], words[1], words.size() > 2 ? words[2] : "", options);
}

bool compare_once(const Settings& settings, const Config& config, const Plan& plan,
                  Progress& progress, Output& out) {
  std::optional<Repository> repository;
  std::vector<FilePair> pairs =
      settings.origin == Origin::repository
          ? repository.emplace(config).compare(settings.selection, settings.cached, plan.source)
          : read_files(settings, plan.source);
  progress.expect_files(pairs.size());
  return run_passes(plan, std::move(pairs), nullptr, out);
}

bool compare_commits(const Settings& settings, const Config& config, const Plan& plan,
                     unsigned jobs, Console& console, Output& out) {
  Repository repository(config);
  std::atomic<bool> found = false;
  OrderedPool pool(jobs, [&](std::string_view text) {
    out << text;
    if (console.is_interactive()) out.flush();
  });
  const auto submit = [&](Commit commit, ChangeReader read) {
    pool.submit([&, commit = std::move(commit), read = std::move(read)](Output& commit_out) {
      std::vector<FilePair> pairs = read();
      console.progress().expect_files(pairs.size());
      if (run_passes(plan, std::move(pairs), &commit, commit_out)) found = true;
      console.progress().commit_done();
    });
  };

  // Where history is damaged, the commits before the damage are still shown.
  std::exception_ptr failure;
  try {
    repository.walk(settings.selection, settings.history, plan.source, submit);
  } catch (...) {
    failure = std::current_exception();
  }
  try {
    pool.finish();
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
  Console console(pager, !settings.quiet);
  const unsigned jobs = usable_jobs(settings.jobs);
  const bool many_commits = has_many_commits(settings);
  Plan plan = make_plan(settings, fit_to_terminal(settings, config, pager.has_value()),
                        many_commits ? 1 : jobs);
  Pass& main = plan.passes.back();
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

  const bool found =
      settings.command == Command::compare
          ? compare_once(settings, config, plan, console.progress(), out)
          : compare_commits(settings, config, plan, many_commits ? jobs : 1, console, out);
  out.flush();
  begin();
  write_epilogue(main.view, direct);
  direct.flush();
  console.finish();
  return found && settings.status_tells_of_differences();
}

}  // namespace swapdiff
