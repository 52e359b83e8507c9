#pragma once

#include <bitset>
#include <cstdint>
#include <span>
#include <string_view>
#include <unordered_map>
#include <unordered_set>

#include "document/hash.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// The text that some files lose and gain, counted without comparing them. It tells at a small part
/// of the cost of a diff which other files may hold the other end of a move or a copy. A wrong "no"
/// only costs a link.
class TextBalance {
 public:
  explicit TextBalance(std::span<const FilePair> pairs);

  /// False where too little came and went for a link, as when a few words were edited in place.
  [[nodiscard]] bool may_link() const {
    return lost_letters_ >= enough || gained_letters_ >= enough;
  }
  /// Whether some whole lines went, which is what `holds_lost_lines` looks for.
  [[nodiscard]] bool loses_lines() const {
    return lost_letters_ >= enough && !lost_.hashes.empty();
  }
  [[nodiscard]] std::uint64_t changed_lines() const { return changed_lines_; }

  /// Whether another file gains what these lose, or loses what they gain.
  [[nodiscard]] bool trades_with(const TextBalance& other) const;
  /// Whether a text holds lines that went, or lines that came, in their order.
  [[nodiscard]] bool holds_lost_lines(std::string_view text) const { return lost_.occur_in(text); }
  [[nodiscard]] bool holds_gained_lines(std::string_view text) const {
    return gained_.occur_in(text);
  }

 private:
  /// A little less than the letters of the smallest move.
  static constexpr std::uint64_t enough = 16;

  /// Two words that follow each other in a line. Edits and new line breaks leave most of them.
  struct Phrase {
    std::int64_t gained = 0;  ///< Negative for a loss.
    std::uint32_t letters = 0;
  };

  /// Pairs of lines that follow each other.
  struct Runs {
    /// Most lines of a text are told apart by their sizes, and need no hashing.
    std::bitset<4096> sizes;
    std::unordered_set<TextHash> hashes;

    [[nodiscard]] std::size_t size_key(std::string_view first, std::string_view second) const {
      return (first.size() * 67 + second.size()) % sizes.size();
    }
    void add(std::string_view first, std::string_view second);
    [[nodiscard]] bool occur_in(std::string_view text) const;
  };

  void add(const FilePair& pair);

  /// By file, since one of these files may gain what another loses.
  std::unordered_multimap<TextHash, Phrase> phrases_;
  Runs lost_;
  Runs gained_;
  std::uint64_t lost_letters_ = 0;
  std::uint64_t gained_letters_ = 0;
  std::uint64_t changed_lines_ = 0;
};

}  // namespace swapdiff
