#pragma once

#include "review/sheet.h"

namespace swapdiff {

/// What is left to read of a sheet, given the marks.
class ReviewProgress {
 public:
  struct Left {
    std::uint64_t lines = 0;
    /// Files that need reading as a whole.
    std::uint64_t files = 0;

    [[nodiscard]] bool empty() const { return lines + files == 0; }
  };

  ReviewProgress(Sheet& sheet, ReviewStore& store);

  [[nodiscard]] Left at_first() const { return at_first_; }
  [[nodiscard]] Left left() const { return left_; }
  [[nodiscard]] Left left_in(std::size_t section) const { return sections_[section].left; }
  [[nodiscard]] std::uint64_t left_in(std::size_t section,
                                      const DefinitionChange& definition) const;

  [[nodiscard]] bool is_marked(Spot at);
  [[nodiscard]] bool is_unread(Spot at);
  [[nodiscard]] bool is_file_marked(std::size_t section) const;

  /// Marks the hunk at an item, or takes its mark away. Returns false if there is none.
  bool toggle_hunk(Spot at);
  void toggle_file(std::size_t section);

 private:
  struct Section {
    Left left;
    /// Both are empty until the file has a mark or is to get one.
    std::vector<ReviewHunk> hunks{};
    std::vector<bool> is_read{};
  };

  [[nodiscard]] std::optional<std::size_t> hunk_at(Spot at);
  void count(std::size_t section);
  void set_read(std::size_t section, std::span<const ReviewHunk> hunks, bool is_read);

  Sheet& sheet_;
  ReviewStore& store_;
  std::vector<Section> sections_;
  Left at_first_;
  Left left_;
};

}  // namespace swapdiff
