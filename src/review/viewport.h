#pragma once

#include <functional>

#include "review/sheet.h"

namespace swapdiff {

enum class Direction : std::uint8_t { down, up };

/// A place that is still known after the rows or the report were made anew.
struct Bookmark {
  std::string path;
  /// As in a row. Absent above the first row of a file.
  std::optional<Sides<LineIndex>> place{};
  /// How many items before it have the same place.
  std::size_t rank = 0;
  /// Of the cursor on the screen.
  std::size_t height = 0;
};

/// The cursor, and the part of a sheet that is on the screen.
class Viewport {
 public:
  explicit Viewport(Sheet& sheet);

  [[nodiscard]] Spot cursor() const { return cursor_; }
  [[nodiscard]] std::size_t height() const { return height_; }
  [[nodiscard]] std::vector<Spot> visible() const;
  [[nodiscard]] Spot end(Direction direction) const;
  /// The first line of the next item, or of the one before.
  [[nodiscard]] std::optional<Spot> next_item(Spot from, Direction direction) const;

  void set_height(std::size_t height);
  /// Each returns false if it was at the end already.
  bool move(Direction direction, std::size_t lines);
  bool scroll(Direction direction, std::size_t lines);
  /// Scrolls only if too little of what follows would be in view.
  void jump(Spot to);
  /// Puts the cursor so far down on the screen.
  void put(Spot to, std::size_t height);

  [[nodiscard]] std::size_t height_of_cursor() const;
  [[nodiscard]] Bookmark bookmark() const;
  void go_to(const Bookmark& mark);

 private:
  [[nodiscard]] std::optional<Spot> next_line(Spot from, Direction direction) const;
  [[nodiscard]] Spot lines_on(Spot from, Direction direction, std::size_t count) const;
  void keep_cursor_in_view();

  Sheet& sheet_;
  std::size_t height_ = 1;
  Spot top_;
  Spot cursor_;
};

}  // namespace swapdiff
