#include "input/text_balance.h"

#include <algorithm>
#include <optional>
#include <vector>

#include "document/shared_ends.h"
#include "document/words.h"
#include "support/fields.h"
#include "support/sides.h"
#include "swapdiff/text.h"

namespace swapdiff {
namespace {

/// Two lines that are shorter than this together say nothing of where they came from.
constexpr std::size_t shortest_run = 40;

using Lines = std::vector<std::string_view>;

/// The next line that can hold more than a bracket or the like, without its indentation.
std::string_view take_line(std::string_view& text) {
  while (!text.empty()) {
    const std::string_view words = trim(take_field(text, '\n'));
    if (words.size() > 2) return words;
  }
  return {};
}

/// Takes lines from both texts in turn until one is found that both have. It is quick, and where it
/// is wrong, the lines that it adds to one side come up on the other too.
void take_differing_lines(Sides<std::string_view>& texts, Sides<Lines>& lines) {
  constexpr std::size_t shortest_anchor = 20;
  struct Place {
    std::string_view rest;
    std::size_t lines_before = 0;
  };
  Sides<std::unordered_map<std::string_view, Place>> seen;
  for (Side side = Side::old_side; !texts.old_side.empty() || !texts.new_side.empty();
       side = opposite(side)) {
    const std::string_view line = take_line(texts[side]);
    const Side other = opposite(side);
    if (line.size() >= shortest_anchor) {
      if (const auto found = seen[other].find(line); found != seen[other].end()) {
        texts[other] = found->second.rest;
        lines[other].resize(found->second.lines_before);
        return;
      }
      if (!texts[other].empty())
        seen[side].try_emplace(line, Place{texts[side], lines[side].size()});
    }
    if (!line.empty()) lines[side].push_back(line);
  }
}

/// All lines that came or went, and some that did not. An empty one stands for those left out.
Sides<Lines> differing_lines(const FilePair& pair) {
  Sides<std::string_view> texts = {pair.old_file ? pair.old_file->content.view() : "",
                                   pair.new_file ? pair.new_file->content.view() : ""};
  Sides<Lines> lines;
  while (!texts.old_side.empty() || !texts.new_side.empty()) {
    const std::size_t same =
        texts.old_side.substr(0, common_prefix(texts.old_side, texts.new_side)).rfind('\n') + 1;
    for (const Side side : both_sides) {
      texts[side].remove_prefix(same);
      if (same > 0) lines[side].emplace_back();
    }
    take_differing_lines(texts, lines);
  }
  return lines;
}

bool holds_text(const FilePair& pair) {
  const auto looks_binary = [](const std::optional<FileVersion>& version) {
    return version && is_binary(version->content.view());
  };
  return holds_lines(pair) && !pair.generated &&
         (pair.content_kind == ContentKind::text ||
          (pair.content_kind == ContentKind::detect && !looks_binary(pair.old_file) &&
           !looks_binary(pair.new_file)));
}

}  // namespace

void TextBalance::Runs::add(std::string_view first, std::string_view second) {
  if (first.empty() || first.size() + second.size() < shortest_run) return;
  sizes.set(size_key(first, second));
  hashes.insert(hash_text(second, hash_text(first)));
}

bool TextBalance::Runs::occur_in(std::string_view text) const {
  if (hashes.empty()) return false;
  for (std::string_view first = take_line(text); !text.empty();) {
    const std::string_view second = take_line(text);
    if (sizes.test(size_key(first, second)) && hashes.contains(hash_text(second, hash_text(first))))
      return true;
    first = second;
  }
  return false;
}

TextBalance::TextBalance(std::span<const FilePair> pairs) {
  for (const FilePair& pair : pairs) {
    if (holds_text(pair)) add(pair);
  }
  // What one of them loses and another gains has been found.
  std::erase_if(lost_.hashes, [&](TextHash run) { return gained_.hashes.erase(run) > 0; });
}

void TextBalance::add(const FilePair& pair) {
  const Sides<Lines> lines = differing_lines(pair);
  const auto sign = [](Side side) { return side == Side::old_side ? -1 : 1; };
  std::unordered_map<std::string_view, std::int64_t> gained;
  for (const Side side : both_sides) {
    for (const std::string_view line : lines[side]) gained[line] += sign(side);
  }

  std::unordered_map<TextHash, Phrase> phrases;
  for (const Side side : both_sides) {
    std::string_view last;
    for (const std::string_view line : lines[side]) {
      const bool has_changed = gained[line] * sign(side) > 0;
      const std::string_view above = std::exchange(last, has_changed ? line : "");
      if (!has_changed) continue;
      ++changed_lines_;
      (side == Side::old_side ? lost_ : gained_).add(above, line);
      TextHash before = 0;
      for_each_word(line, {0, static_cast<ByteOffset>(line.size())}, [&](ByteSpan at) {
        const std::string_view word = line.substr(at.begin, at.size());
        if (!is_name_or_number(word)) return true;
        const TextHash hash = hash_text(word);
        Phrase& phrase = phrases[std::exchange(before, hash) * 31 + hash];
        phrase = {phrase.gained + sign(side), at.size()};
        return true;
      });
    }
  }
  for (const auto& [hash, phrase] : phrases) {
    if (phrase.gained == 0) continue;
    (phrase.gained < 0 ? lost_letters_ : gained_letters_) += phrase.letters;
    phrases_.emplace(hash, phrase);
  }
}

bool TextBalance::trades_with(const TextBalance& other) const {
  Sides<std::uint64_t> letters;
  for (const auto& [hash, theirs] : other.phrases_) {
    const auto [first, last] = phrases_.equal_range(hash);
    const bool they_gain = theirs.gained > 0;
    if (std::any_of(first, last,
                    [&](const auto& own) { return (own.second.gained < 0) == they_gain; }))
      letters[they_gain ? Side::old_side : Side::new_side] += theirs.letters;
  }
  return std::max(letters.old_side, letters.new_side) >= enough;
}

}  // namespace swapdiff
