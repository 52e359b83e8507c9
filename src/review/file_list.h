#pragma once

#include "review/viewport.h"

namespace swapdiff {

/// The files of a sheet under their roles. One has its definitions listed, or all if they fit.
class FileList {
 public:
  struct Entry {
    enum class Kind : std::uint8_t { role, file, definition };

    Kind kind = Kind::file;
    std::size_t section = 0;
    const DefinitionChange* definition = nullptr;
  };

  explicit FileList(const Sheet& sheet) : sheet_(sheet) {}

  [[nodiscard]] const std::vector<Entry>& entries() const { return entries_; }
  [[nodiscard]] std::size_t top() const { return top_; }
  [[nodiscard]] std::size_t chosen() const { return chosen_; }

  void set_height(std::size_t height);
  /// Each scrolls the chosen entry into view.
  void choose(std::size_t index);
  void move(Direction direction, std::size_t count);
  /// Lists its definitions too.
  void choose_file(std::size_t section);

 private:
  void add_definitions(std::size_t section);

  const Sheet& sheet_;
  std::size_t height_ = 1;
  std::optional<std::size_t> open_section_;
  std::vector<Entry> entries_;
  std::size_t top_ = 0;
  std::size_t chosen_ = 0;
};

}  // namespace swapdiff
