#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

#include "swapdiff/symbols.h"
#include "swapdiff/text.h"

namespace swapdiff {

/// White space that does not count as a difference. Each level includes those before it.
enum class IgnoreSpace : std::uint8_t { none, cr_at_eol, at_eol, amount, all };

struct DiffOptions {
  /// `Unit::line` or `Unit::word`.
  Unit unit = Unit::line;
  Decoding decoding = Decoding::detect;
  IgnoreSpace ignore_space = IgnoreSpace::none;
  bool ignore_blank_lines = false;
  /// Moves and copies. Without it, and with `Decoding::none`, every change is `content` or
  /// `ignored`, as in a patch.
  bool find_moves = true;
  /// The fewest letters and digits in a move. By default it is 20, and smaller entries of a list
  /// count too when they only change places. A value given here holds for every move.
  std::optional<std::uint32_t> min_move_size;
  bool measure_distance = true;
  bool highlight_words = true;
  /// A larger file is `ContentKind::too_large`. Each line or word counts as at least 16 bytes.
  std::uint64_t max_file_size = std::uint64_t{256} << 20;
  /// Threads to use. The report does not depend on it.
  unsigned jobs = 1;
  /// Called, from any thread, each time a file has been aligned.
  std::function<void()> on_file_done;
  /// Replacements, layout and repeats.
  bool find_mechanical = true;
  /// A change in place is `ignored` if this holds for all its lines. Called from any thread.
  std::function<bool(std::string_view line)> ignores_line{};
  /// Without it, `Replacement::remaining` is filled in only where one name replaces another.
  bool find_all_remaining = true;
  /// Without it, `Report::definitions` covers only the files that a move leaves or enters.
  bool find_all_definitions = true;
};

}  // namespace swapdiff
