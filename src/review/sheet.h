#pragma once

#include <compare>
#include <map>
#include <memory>
#include <set>

#include "input/commit.h"
#include "render/terminal/terminal_view.h"
#include "review/store.h"

namespace swapdiff {

/// One comparison, or one commit of a log.
struct ReviewedChange {
  Report report;
  /// With the remarks and warnings that go with the report.
  ViewOptions view{};
  std::optional<Commit> commit{};
  /// What a patch has beside its diffs, and how many changes in that could not be read.
  std::string text{};
  std::size_t unreadable_count = 0;
  /// As in a note.
  std::string comparison{};
  bool is_of_log = false;

  [[nodiscard]] std::string commit_of_log() const { return is_of_log && commit ? commit->id : ""; }
};

/// A line of the screen: in which section, in which of its items, and how far down in that.
struct Spot {
  std::size_t section = 0;
  std::size_t item = 0;
  std::size_t line = 0;

  // NOLINTNEXTLINE(modernize-use-nullptr): it takes the comparison with 0 for one with a pointer.
  friend auto operator<=>(const Spot&, const Spot&) = default;
};

/// All that a reviewer can scroll through. Section 0 leads in, and each of the others is a file,
/// whose rows are made when it is reached. An item is painted when it is asked for.
class Sheet {
 public:
  struct Item {
    enum class Kind : std::uint8_t { lead, header, row, note, blank };

    Kind kind = Kind::row;
    const Row* row = nullptr;
    const PlacedNote* note = nullptr;

    [[nodiscard]] const Fold* fold() const {
      return row != nullptr ? std::get_if<Fold>(row->label) : nullptr;
    }
  };

  Sheet(const ReviewedChange& change, ReviewStore& store);

  [[nodiscard]] const Report& report() const { return change_.report; }
  [[nodiscard]] const Screen& screen() const { return painter_->screen; }
  [[nodiscard]] std::size_t section_count() const { return sections_.size(); }
  /// Its `file` is null in section 0.
  [[nodiscard]] const FileTally& tally(std::size_t section) const {
    return sections_[section].tally;
  }
  [[nodiscard]] std::optional<std::size_t> section_of(const FileDiff* file) const;
  [[nodiscard]] const std::vector<PlacedNote>& notes() const { return notes_; }
  /// The file under which a note stands. It may be null, or one that is not shown.
  [[nodiscard]] const FileDiff* home_of(const PlacedNote& placed) const {
    return placed.place ? placed.place->file : find_file(report(), placed.note.anchor.path);
  }

  /// These two stay valid until the next call that changes the sheet.
  [[nodiscard]] const std::vector<Item>& items(std::size_t section);
  [[nodiscard]] const std::vector<std::string>& lines(Spot at);
  [[nodiscard]] const Item& item(Spot at) { return items(at.section)[at.item]; }

  void set_layout(Format format, std::uint32_t width);
  /// Returns the fold's own place.
  Spot set_open(std::size_t section, FoldId fold, bool is_open);
  /// Shows all of a generated file, of very long lines and of mechanical changes, or no longer.
  void toggle_expanded(std::size_t section);
  void read_notes();
  /// Lets go of what was made for other sections than these, once that is much.
  void keep_only(std::size_t first, std::size_t last);

  /// The row that shows a line, or else the fold or the nearest row that stands for it.
  [[nodiscard]] Spot find_line(std::size_t section, Side side, LineIndex line);
  /// The line that a row shows or stands before. In a move, it may be of another file.
  [[nodiscard]] LinePlace line_at(Spot at);

 private:
  struct Painter {
    Painter(const Report& report, ViewOptions view_options);

    ViewOptions options;
    std::string text;
    Output out{[this](std::string_view more) { text += more; }};
    Screen screen{options, out};
    std::unique_ptr<TerminalView> view;
  };

  struct Section {
    FileTally tally;
    std::set<FoldId> open_folds{};
    bool is_expanded = false;
  };

  struct Content {
    Rows rows;
    std::vector<Item> items{};
    std::map<std::size_t, std::vector<std::string>> painted{};
  };

  [[nodiscard]] Content& content(std::size_t section);
  void add_notes(std::size_t section, std::vector<Item>& items);
  [[nodiscard]] std::size_t find_line(const FileDiff& file, const std::vector<Item>& items,
                                      Side side, LineIndex line) const;
  void paint_lead() const;
  void paint_note(const PlacedNote& placed) const;

  const ReviewedChange& change_;
  ReviewStore& store_;
  std::unique_ptr<Painter> painter_;
  std::vector<Section> sections_;
  std::vector<PlacedNote> notes_;
  std::map<std::size_t, Content> contents_;
};

}  // namespace swapdiff
