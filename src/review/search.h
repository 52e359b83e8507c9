#pragma once

#include "review/viewport.h"

namespace swapdiff {

/// A text to look for. Without a capital letter, it matches letters in either case.
class Search {
 public:
  explicit Search(std::string text = {});

  [[nodiscard]] const std::string& text() const { return text_; }

  /// The next match after the cursor, going round at the end. It opens the fold that holds it.
  [[nodiscard]] std::optional<Spot> next(Sheet& sheet, const Viewport& viewport,
                                         Direction direction) const;

  /// A painted line with its matches in reverse video.
  [[nodiscard]] std::string highlighted(const std::string& line) const;

 private:
  [[nodiscard]] std::size_t find_in(std::string_view text, std::size_t from = 0) const;
  [[nodiscard]] std::optional<Spot> match_in_item(Sheet& sheet, Spot at) const;
  [[nodiscard]] std::optional<Spot> match_in_fold(Sheet& sheet, Spot at, Direction direction) const;

  std::string text_;
  bool minds_case_;
};

}  // namespace swapdiff
