#include "cli/review/review_command.h"

#include <unistd.h>

#include <csignal>
#include <future>

#include "cli/calling_git.h"
#include "cli/resources.h"
#include "cli/review/curses_terminal.h"
#include "cli/review/editor.h"
#include "cli/review/review_input.h"
#include "cli/terminal/console.h"
#include "cli/terminal/terminal.h"
#include "report/queries.h"
#include "report/roles.h"
#include "review/commands.h"
#include "review/jumps.h"
#include "review/note_list.h"
#include "review/writing.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/file.h"
#include "system/format.h"
#include "system/path.h"

namespace swapdiff {
namespace {

using namespace std::chrono_literals;

/// What the thread that compares has done so far.
class LoadingProgress {
 public:
  void note_files(const std::vector<FilePair>& pairs) {
    std::vector<std::pair<FileRole, std::string>> files;
    for (const FilePair& pair : pairs) {
      if (!pair.is_hidden) files.emplace_back(role_of(pair), path_of(pair));
    }
    std::ranges::sort(files);
    const std::lock_guard lock(mutex_);
    paths_.clear();
    for (auto& [role, path] : files) paths_.push_back(std::move(path));
  }

  void file_done() { ++done_; }

  [[nodiscard]] std::string phrase() const {
    const auto seconds = (std::chrono::steady_clock::now() - start_) / 1s;
    const std::lock_guard lock(mutex_);
    if (done_ == 0) return formatted("Reading files ({}s)", seconds);
    if (done_ < paths_.size())
      return formatted("Comparing files: {}/{} ({}s)", done_.load(), paths_.size(), seconds);
    return formatted("Searching for moves ({}s)", seconds);
  }

  [[nodiscard]] ScreenImage image(WindowSize window) const {
    const std::string text = phrase();
    const std::lock_guard lock(mutex_);
    return draw_waiting(paths_, text, window);
  }

 private:
  mutable std::mutex mutex_;
  std::vector<std::string> paths_;
  std::atomic<std::size_t> done_ = 0;
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

class ReviewSession {
 public:
  ReviewSession(const Settings& settings, const Config& config)
      : settings_(settings),
        config_(config),
        plan_(make_plan(settings, fit_to_terminal(settings, config, std::nullopt),
                        usable_jobs(settings.jobs))) {
    if (settings.unread) plan_.passes.back().marks = store_;
  }

  /// Returns only if there is nothing to review.
  void run() {
    std::optional<ReviewedChange> first = load(0);
    if (!first) return;
    store_->prepare_to_write();
    const Format format = first->view.format;
    state_.emplace(std::move(*first), *store_, WindowSize(), ReviewHabits{format});
    if (state_->sheet.section_count() == 1 && input_.count() == 1 && !state_->change.commit &&
        state_->sheet.notes().empty() && state_->change.unreadable_count == 0) {
      return say_nothing_differs();
    }
    open_terminal();
    state().fit(CursesTerminal::size());
    note_position();
    while (true) {
      terminal().show(draw(state()));
      const std::optional<Key> key = terminal().read_key(200ms);
      if (CursesTerminal::ending_signal() != 0) leave();
      if (key && key->code == Key::resize) state().fit(CursesTerminal::size());
      try {
        if (key && key->code != Key::resize) carry_out(press(state(), *key));
      } catch (const Error& failure) {
        state().say(failure.what());
      }
    }
  }

  /// Gives the terminal back, and prints the notes that could not be kept.
  void close() {
    if (state_ && state_->prompt && state_->draft) finish_note(*state_, state_->prompt->text);
    terminal_.reset();
    std::vector<ListedNote> unsaved;
    for (const ReviewNote& note : store_->unsaved_notes()) {
      const std::vector<PlacedNote> placed =
          place_notes({note}, state().change.report, note.comparison, "");
      unsaved.emplace_back(placed.empty() ? PlacedNote{note, std::nullopt} : placed.front());
    }
    if (unsaved.empty()) return;
    warn("these notes could not be kept:");
    Console console;
    Output out(console.sink());
    write_notes_as_markdown(unsaved, out);
    out.flush();
  }

 private:
  [[nodiscard]] ReviewState& state() { return state_.value(); }
  [[nodiscard]] CursesTerminal& terminal() { return terminal_.value(); }

  void open_terminal() {
    if (!terminal_) terminal_.emplace();
  }

  /// The lead has any remarks, as the printed view does.
  void say_nothing_differs() {
    terminal_.reset();
    Console console;
    const ViewOptions& view = state().change.view;
    if (view.remarks.empty() && view.warnings.empty() && !view.interdiff) return;
    for (const std::string& line : state().sheet.lines({})) console.write(line + '\n');
  }

  /// A search cannot be stopped, and freeing a large report takes a while, so the process just
  /// ends.
  [[noreturn]] void leave() {
    try {
      close();
    } catch (const std::exception&) {
      std::_Exit(2);  // The terminal is gone.
    }
    if (const int signal = CursesTerminal::ending_signal(); signal != 0) {
      std::signal(signal, SIG_DFL);
      std::raise(signal);
    }
    std::_Exit(0);
  }

  /// Keys that are typed during a short wait are kept. During a long one, all but `q` are dropped,
  /// since they were meant for rows that nobody has seen.
  template <class Compare>
  std::optional<ReviewedChange> wait_for(const Compare& compare) {
    LoadingProgress progress;
    Plan plan = plan_;
    plan.passes.back().diff.on_file_done = [&] { progress.file_done(); };
    auto work = std::async(std::launch::async, [&] {
      return compare(plan, [&](const std::vector<FilePair>& pairs) { progress.note_files(pairs); });
    });
    for (auto patience = 150ms; work.wait_for(patience) != std::future_status::ready;
         patience = 0ms) {
      open_terminal();
      if (state_) state_->say(progress.phrase());
      terminal().show(state_ ? draw(*state_) : progress.image(CursesTerminal::size()));
      if (state_) state_->say({});
      const Key key = terminal().read_key(20ms).value_or(Key());
      if (key.code == control('z')) terminal().suspend();
      if (key.code == Key::resize && state_) state_->fit(CursesTerminal::size());
      if (key.code == 'q' || key.code == control('c') || CursesTerminal::ending_signal() != 0)
        leave();
    }
    return work.get();
  }

  std::optional<ReviewedChange> load(std::size_t index) {
    return wait_for([&](const Plan& plan, const ReviewInput::FilesKnown& on_files) {
      return input_.read(index, plan, on_files);
    });
  }

  void note_position() {
    if (input_.count() > 1)
      state().position =
          formatted("commit {}/{}{}", index_ + 1, input_.count(), input_.is_complete() ? "" : "+");
  }

  bool show_change(std::size_t index) { return show(load(index), index); }

  bool show(std::optional<ReviewedChange> change, std::size_t index) {
    if (!change) return false;
    ReviewHabits habits = std::move(state().habits);
    if (std::exchange(index_, index) != index) habits = {habits.format, std::move(habits.search)};
    state_.emplace(std::move(*change), *store_, CursesTerminal::size(), std::move(habits));
    note_position();
    return true;
  }

  void reload() {
    const Bookmark mark = state().viewport.bookmark();
    store_->reload_marks();
    input_.forget_commits();
    if (show_change(index_) || show_change(0)) state().viewport.go_to(mark);
  }

  /// It compares the very same bytes again, so a file that was read stays read in its new hunks.
  void switch_unit() {
    Unit& unit = plan_.passes.back().diff.unit;
    unit = state().change.report.unit == Unit::line ? Unit::word : Unit::line;
    const Bookmark mark = state().viewport.bookmark();
    std::set<std::string> read;
    for (std::size_t section = 1; section < state().sheet.section_count(); ++section) {
      if (state().progress.is_file_marked(section))
        read.insert(path_of(state().sheet.tally(section).file->pair));
    }
    show(wait_for(
             [&old = state().change](const Plan& plan, const ReviewInput::FilesKnown& on_files) {
               return std::optional(compare_again(old, plan, on_files));
             }),
         index_);
    for (std::size_t section = 1; section < state().sheet.section_count(); ++section) {
      if (read.contains(path_of(state().sheet.tally(section).file->pair)) &&
          !state().progress.is_file_marked(section))
        state().progress.toggle_file(section);
    }
    state().viewport.go_to(mark);
  }

  void change_commit(Request request) {
    const bool is_down = request.direction == Direction::down;
    while ((is_down || index_ > 0) && show_change(is_down ? index_ + 1 : index_ - 1)) {
      if (request.kind == Request::Kind::other_commit) return;
      Viewport& viewport = state().viewport;
      if (!is_down) viewport.put(viewport.end(Direction::down), viewport.height());
      if (state().progress.is_unread(viewport.cursor()) ||
          (is_down && state().change.unreadable_count > 0) ||
          go_to_unread(state(), request.direction))
        return;
      // Commits with nothing to read may go on for long.
      terminal().show(draw(state()));
      if (terminal().read_key(0ms) || CursesTerminal::ending_signal() != 0) return;
    }
  }

  void edit_here() {
    const FileDiff* file = state().sheet.tally(state().viewport.cursor().section).file;
    if (file == nullptr) return state().say("There is no file here.");
    const std::string& name = path_of(file->pair);
    const std::string path = resolve_path(root_of_paths(settings_, config_), name);
    // A patch may name any file on the machine.
    const bool leaves_tree = settings_.origin == Origin::patch &&
                             (name.starts_with('/') || ('/' + name).find("/../") != name.npos);
    const std::optional<Bytes> content = leaves_tree ? std::nullopt : read_file_if_present(path);
    if (!content) return state().say(name + " is not in the work tree.");
    const Row* row = state().sheet.item(state().viewport.cursor()).row;
    const LineIndex line = row != nullptr ? row->place.new_side : 0;
    terminal().lend([&](int input) { edit_file(path, line_in(*content, *file, line), input); });
    if (settings_.origin == Origin::patch) return state().say("The patch stays as it is.");
    reload();
  }

  void carry_out(Request request) {
    using Kind = Request::Kind;
    std::string text;
    switch (request.kind) {
      case Kind::none:
        return;
      case Kind::quit:
        leave();
      case Kind::suspend:
        terminal().suspend();
        break;
      case Kind::redraw:
        terminal().forget_image();
        break;
      case Kind::switch_unit:
        return switch_unit();
      case Kind::reload:
        return reload();
      case Kind::edit_file:
        edit_here();
        break;
      case Kind::edit_note:
        terminal().lend([&](int input) { text = edit_text(state().draft.value().text, input); });
        finish_note(state(), text);
        break;
      case Kind::other_commit:
      case Kind::next_unread:
        return change_commit(request);
    }
    // The window may have changed its size meanwhile.
    state().fit(CursesTerminal::size());
  }

  const Settings& settings_;
  const Config& config_;
  const ReviewLocation location_ = locate_review(settings_, config_);
  const std::shared_ptr<ReviewStore> store_ = std::make_shared<ReviewStore>(location_.directory);
  Plan plan_;
  ReviewInput input_{settings_, config_, location_.comparison};
  std::size_t index_ = 0;
  std::optional<ReviewState> state_;
  std::optional<CursesTerminal> terminal_;
};

}  // namespace

bool opens_review(const Settings& settings) {
  if (settings.review != ReviewChoice::on_terminal)
    return settings.review == ReviewChoice::demanded;
  // `git --no-pager` sets this variable.
  return settings.may_be_reviewed() && settings.pager &&
         environment_variable("GIT_PAGER") != "cat" && !is_one_of_many_files() &&
         isatty(STDIN_FILENO) != 0 && isatty(STDOUT_FILENO) != 0 && terminal_is_capable();
}

void run_review_command(Settings settings, const Config& config) {
  if (isatty(STDOUT_FILENO) == 0)
    throw Error("--review needs a terminal; for a pipe or a file, use --unread or --review-notes");
  if (!terminal_is_capable())
    throw Error("--review needs a terminal that can move its cursor, and TERM names none");
  settings.review = ReviewChoice::demanded;
  if (settings.view.format != Format::side_by_side) settings.view.format = Format::unified;
  ReviewSession session(settings, config);
  try {
    session.run();
  } catch (...) {
    session.close();
    throw;
  }
}

}  // namespace swapdiff
