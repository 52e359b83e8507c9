#include <unistd.h>

#include <csignal>
#include <new>
#include <string>
#include <vector>

#include "cli/diff_command.h"
#include "cli/distance_command.h"
#include "cli/hook/hook_command.h"
#include "cli/install/install_command.h"
#include "cli/options/command_line.h"
#include "cli/resources.h"
#include "cli/review/notes_command.h"
#include "cli/review/review_command.h"
#include "cli/terminal/console.h"
#include "cli/terminal/terminal.h"

namespace swapdiff {
namespace {

enum ExitStatus : int { success = 0, different = 1, trouble = 2 };

/// The commands whose output needs neither a pager nor a progress line.
void run_simple_command(const Settings& settings, const Config& config, Output& out) {
  if (settings.help) {
    out << help_text(settings.command);
  } else if (settings.version) {
    out << "git-swapdiff " SWAPDIFF_VERSION "\n";
  } else if (settings.command == Command::distance) {
    DistanceCommand command = settings.distance;
    command.old_operand = settings.all_operands().front();
    command.new_operand = settings.all_operands().back();
    run_distance(command, config, out);
  } else {
    run_install_command(settings, out);
  }
}

void page_standard_input(const Settings& settings, const Config& config) {
  Console console(choose_pager(settings, config));
  for (std::string piece; read_more(STDIN_FILENO, piece); piece.clear()) console.write(piece);
  console.finish();
}

ExitStatus show_diffs(const Settings& settings, const Config& config) {
  if (settings.for_hook) {
    run_hook_command(settings, config);
  } else if (settings.notes != NoteChoice::none) {
    run_notes_command(settings, config);
  } else if (opens_review(settings)) {
    run_review_command(settings, config);
  } else if (run_diff_command(settings, config)) {
    return different;
  }
  return success;
}

ExitStatus run(const Settings& settings, const Config& config) {
  if (is_own_pager() && settings.command == Command::compare && settings.all_operands().empty()) {
    page_standard_input(settings, config);
    return success;
  }
  if (settings.shows_diffs() && !settings.help && !settings.version) {
    return show_diffs(settings, config);
  }
  Console console(std::nullopt, settings.command == Command::distance);
  Output out(console.sink());
  run_simple_command(settings, config, out);
  out.flush();
  return success;
}

ExitStatus complain(std::string_view cause) {
  warn(cause);
  return trouble;
}

ExitStatus run_and_report(std::vector<std::string> words) {
  Settings settings;
  try {
    const Config config = Config::load();
    settings = read_settings(std::move(words), config);
    return run(settings, config);
  } catch (const ReaderGone&) {
    // End as git does, except where git would report that as the death of its external diff.
    if (settings.origin != Origin::external_diff) {
      std::signal(SIGPIPE, SIG_DFL);
      std::raise(SIGPIPE);
    }
    return success;
  } catch (const std::bad_alloc&) {
    return complain("out of memory; a lower --max-size or --jobs needs less");
  } catch (const std::exception& failure) {
    return complain(failure.what());
  }
}

}  // namespace
}  // namespace swapdiff

int main(int argc, char** argv) {
  // A failed write is then an error code, and the pager can be waited for.
  std::signal(SIGPIPE, SIG_IGN);
  std::signal(SIGXFSZ, SIG_IGN);
  // Where a caller ignores it, the kernel would throw away the status of each child.
  std::signal(SIGCHLD, SIG_DFL);
  swapdiff::tune_allocator();
  return swapdiff::run_and_report({argv + 1, argv + argc});
}
