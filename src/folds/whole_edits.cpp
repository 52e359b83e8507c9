#include "folds/whole_edits.h"

#include <algorithm>
#include <array>
#include <optional>
#include <utility>

#include "document/characters.h"
#include "document/words.h"

namespace swapdiff {
namespace {

/// The other half of an edit is looked for so many tokens away.
constexpr int most_joined_tokens = 24;

constexpr std::string_view all_quotes = "\"'`";

struct Imbalance {
  int unclosed = 0;
  int unopened = 0;
  bool has_odd_quote = false;

  [[nodiscard]] bool any() const { return unclosed + unopened > 0 || has_odd_quote; }
};

Imbalance imbalance_of(std::string_view text, ByteSpan bytes) {
  static constexpr auto may_count = [] {
    std::array<bool, 256> table{};
    for (const char mark : std::string_view("()[]{}<>\"'`")) table.at(mark) = true;
    return table;
  }();
  Imbalance found;
  unsigned quotes = 0;
  for (ByteOffset at = bytes.begin; at < bytes.end; ++at) {
    const char byte = text[at];
    if (!may_count[static_cast<unsigned char>(byte)]) continue;
    const char before = at > 0 ? text[at - 1] : ' ';
    const char after = at + 1 < text.size() ? text[at + 1] : ' ';
    // "List<T>" has brackets, and "a < b" and "a->b" have none. Nor has "don't" a quote.
    const bool opens_angle = byte == '<' && is_ascii_letter(after) && before != '<';
    const bool closes_angle = byte == '>' && !is_one_of(before, " \t-=") && after != '=';
    if (is_one_of(byte, "([{") || opens_angle) {
      ++found.unclosed;
    } else if (is_one_of(byte, ")]}") || closes_angle) {
      found.unclosed > 0 ? --found.unclosed : ++found.unopened;
    } else if (is_one_of(byte, all_quotes) &&
               !(byte == '\'' && is_ascii_letter(before) && is_ascii_letter(after))) {
      quotes ^= 1U << all_quotes.find(byte);
    }
  }
  found.has_odd_quote = quotes != 0;
  return found;
}

/// Grows the edits of a one-for-one segment over their neighbours, token by token.
class EditJoiner {
 public:
  EditJoiner(const Segment& segment, Sides<const Text*> texts)
      : texts_(texts), ahead_(segment.edits) {
    for (const Side side : both_sides) line_[side] = texts[side]->region(segment.lines[side]).bytes;
  }

  std::vector<WholeEdit> run() && {
    while (!ahead_.empty()) {
      const Growth first = {{ahead_.front().words}, done_.size(), ahead_.subspan(1)};
      const Growth last = balanced(first).value_or(first);
      done_.resize(last.behind);
      done_.push_back(last.edit);
      ahead_ = last.ahead;
    }
    return std::move(done_);
  }

 private:
  /// An edit, and the others that it has not taken in.
  struct Growth {
    WholeEdit edit;
    std::size_t behind = 0;
    std::span<const Edit> ahead;
  };

  [[nodiscard]] std::optional<Growth> balanced(Growth growth) const {
    for (int count = 0; count < most_joined_tokens; ++count) {
      const Imbalance before = imbalance_of(texts_.old_side->str(), growth.edit.words.old_side);
      const Imbalance after = imbalance_of(texts_.new_side->str(), growth.edit.words.new_side);
      if (!before.any() && !after.any()) return growth;
      growth.edit.is_joined = true;
      if (!(before.unopened + after.unopened > 0 ? grow_left(growth) : grow_right(growth))) break;
    }
    return std::nullopt;
  }

  /// Each takes in the next kept token, and any edit right beyond that.
  bool grow_right(Growth& growth) const {
    Sides<ByteSpan>& words = growth.edit.words;
    for (const Side side : both_sides) {
      const std::string_view rest = texts_[side]->str({words[side].end, line_[side].end});
      const std::string_view token = first_token(rest);
      if (token.empty()) return false;
      words[side].end += static_cast<ByteOffset>(token.end() - rest.begin());
    }
    if (growth.ahead.empty() || !touch(words, growth.ahead.front().words)) return true;
    for (const Side side : both_sides) words[side].end = growth.ahead.front().words[side].end;
    growth.ahead = growth.ahead.subspan(1);
    return true;
  }

  bool grow_left(Growth& growth) const {
    Sides<ByteSpan>& words = growth.edit.words;
    for (const Side side : both_sides) {
      const std::string_view rest = texts_[side]->str({line_[side].begin, words[side].begin});
      const std::string_view token = last_token(rest);
      if (token.empty()) return false;
      words[side].begin -= static_cast<ByteOffset>(rest.end() - token.begin());
    }
    if (growth.behind == 0 || !touch(done_[growth.behind - 1].words, words)) return true;
    --growth.behind;
    for (const Side side : both_sides) words[side].begin = done_[growth.behind].words[side].begin;
    return true;
  }

  [[nodiscard]] bool touch(Sides<ByteSpan> one, Sides<ByteSpan> next) const {
    return std::ranges::any_of(both_sides, [&](Side side) {
      return next[side].begin <= one[side].end ||
             is_blank(texts_[side]->str({one[side].end, next[side].begin}));
    });
  }

  Sides<const Text*> texts_;
  Sides<ByteSpan> line_;
  std::span<const Edit> ahead_;
  std::vector<WholeEdit> done_;
};

}  // namespace

bool is_whole(Sides<const Text*> texts, Sides<ByteSpan> bytes) {
  const bool opens_call = std::ranges::any_of(both_sides, [&](Side side) {
    const std::string_view words = trim(texts[side]->str(bytes[side]));
    return words.ends_with('(') && is_name_or_number(words);
  });
  return std::ranges::all_of(both_sides, [&](Side side) {
    Imbalance found = imbalance_of(texts[side]->str(), bytes[side]);
    if (opens_call && std::exchange(found.unclosed, 0) != 1) return false;
    return !found.any();
  });
}

std::vector<WholeEdit> whole_edits(const Segment& segment, Sides<const Text*> texts) {
  if (segment.is_one_for_one()) return EditJoiner(segment, texts).run();
  std::vector<WholeEdit> edits;
  edits.reserve(segment.edits.size());
  for (const Edit& edit : segment.edits) edits.push_back({edit.words});
  return edits;
}

}  // namespace swapdiff
