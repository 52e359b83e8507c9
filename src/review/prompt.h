#pragma once

#include <cstdint>
#include <string>

#include "review/keys.h"

namespace swapdiff {

/// One line that is being typed.
struct Prompt {
  enum class Purpose : std::uint8_t { search, note, delete_note, delete_all_notes };

  Purpose purpose = Purpose::search;
  std::string label{};
  std::string text{};
  /// A byte of the text.
  std::size_t caret = text.size();

  void edit(Key key);
};

}  // namespace swapdiff
