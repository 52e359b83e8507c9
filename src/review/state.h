#pragma once

#include "review/file_list.h"
#include "review/progress.h"
#include "review/prompt.h"
#include "review/search.h"

namespace swapdiff {

struct WindowSize {
  std::size_t columns = 80;
  std::size_t rows = 24;
};

/// What stays as it is when another commit, or a new report, takes the place of the last.
struct ReviewHabits {
  Format format = Format::unified;
  Search search{};
  /// The places that jumps started from.
  std::vector<Bookmark> jumps{};
  std::string message{};
};

/// All that a review knows. `press` changes it, `draw` shows it, and neither needs a terminal.
struct ReviewState {
  /// The columns of the cursor and of the marks.
  static constexpr std::size_t margin = 2;

  ReviewState(ReviewedChange reviewed, ReviewStore& own_store, WindowSize size,
              ReviewHabits own_habits);

  /// Lays the screen out anew, and keeps the cursor on its row.
  void fit(WindowSize size);
  /// With its divider. Zero where the list has room only in the place of the diff.
  [[nodiscard]] std::size_t list_width() const;
  /// Untrusted.
  void say(std::string sentence) { habits.message = std::move(sentence); }

  const ReviewedChange change;
  ReviewStore& store;
  ReviewHabits habits;
  WindowSize window;
  Sheet sheet{change, store};
  ReviewProgress progress{sheet, store};
  Viewport viewport{sheet};
  FileList list{sheet};

  /// As "commit 2/5".
  std::string position{};
  bool is_in_list = false;
  /// The first line of the help that is in view, while it is open.
  std::optional<std::size_t> help_top{};
  /// The other end of the range that is being chosen.
  std::optional<Spot> selection{};
  std::optional<Prompt> prompt{};
  /// The note that is being written. A new one has no id.
  std::optional<ReviewNote> draft{};
};

}  // namespace swapdiff
