#include "cli/hook/hook_command.h"

#include "cli/hook/message_file.h"
#include "cli/passes.h"
#include "cli/resources.h"
#include "cli/terminal/console.h"
#include "cli/terminal/terminal.h"
#include "system/environment.h"
#include "system/file.h"

namespace swapdiff {
namespace {

std::string summary_of(const CommitCall& call, const Settings& settings, const Config& config) {
  ViewOptions view = fit_to_terminal(settings, config, std::nullopt);
  if (!settings.message_file.empty()) {
    // The comment mark and an editor's line numbers take some columns.
    constexpr std::uint32_t margin = 6;
    view.width -= std::min(view.width, margin);
    view.color = false;
    view.link_format.clear();
  }
  const Plan plan = make_plan(settings, view, usable_jobs(settings.jobs));
  Repository repository(config);
  std::string summary;
  Output out([&](std::string_view text) { summary += text; });
  static_cast<void>(
      run_passes(plan, repository.pending_commit(call.amends, plan.source), nullptr, out));
  out.flush();
  return summary;
}

}  // namespace

void run_hook_command(const Settings& settings, const Config& config) {
  const std::optional<CommitCall> call = find_commit_call();
  if (settings.message_file.empty()) {
    Console(std::nullopt).write(summary_of(call.value_or(CommitCall()), settings, config));
    return;
  }
  // Git sets this where it starts no editor, and then keeps comments.
  if (!call || environment_variable("GIT_EDITOR") == ":") return;
  const std::string message(read_file(settings.message_file).view());
  const std::optional<CommentPlace> place = find_comment_place(message, *call, config);
  const std::string summary = place ? summary_of(*call, settings, config) : "";
  if (place && !summary.empty())
    replace_file(settings.message_file, with_comments(message, *place, summary));
}

}  // namespace swapdiff
