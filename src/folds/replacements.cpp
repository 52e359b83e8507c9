#include "folds/replacements.h"

#include <algorithm>
#include <array>
#include <span>
#include <string>

#include "document/characters.h"
#include "document/hash.h"
#include "document/ignore_space.h"
#include "document/words.h"
#include "match/file_match.h"

namespace swapdiff {
namespace {

constexpr ByteOffset longest_substitution = 200;
/// Both sides of it together should fit one row.
constexpr std::size_t longest_rewording = 60;
/// How much punctuation may lie between an edit and the word that it is stated with.
constexpr std::size_t longest_link = 4;

/// A replacement that is this many times as frequent as a longer one is taken to be part of that.
constexpr std::uint32_t dominance = 4;

std::string_view first_word(std::string_view phrase) {
  phrase = trim_start(phrase);
  return phrase.substr(0, end_of_word(phrase, 0));
}

/// The ways of stating the edits of one segment.
class Statements {
 public:
  Statements(const Segment& segment, Sides<const Text*> texts)
      : texts_(texts),
        edits_(whole_edits(segment, texts)),
        is_one_for_one_(segment.is_one_for_one()) {
    for (const Side side : both_sides)
      bounds_[side] = texts[side]->region(segment.lines[side]).bytes;
  }

  [[nodiscard]] const std::vector<WholeEdit>& edits() const { return edits_; }

  /// The end of the group of edits that only punctuation parts from one.
  [[nodiscard]] std::size_t end_of_group(std::size_t first) const {
    std::size_t end = first + 1;
    while (end < edits_.size() &&
           is_punctuation_between(*texts_.new_side, edits_[end - 1].words.new_side,
                                  edits_[end].words.new_side)) {
      ++end;
    }
    return end;
  }

  /// Some edits as one, with the white space that came or went with them.
  [[nodiscard]] std::optional<Occurrence> together(std::size_t first, std::size_t end) const {
    if (end - first > 1 || edits_[first].is_joined)
      return is_one_for_one_ ? stated(with_blanks(first, end)) : std::nullopt;
    return edits_[first].is_one_sided() ? std::nullopt : stated(edits_[first].words);
  }

  /// An edit of several words into as many, as one for each: "Widget item" to "Gadget part".
  [[nodiscard]] std::vector<std::optional<Occurrence>> word_for_word(std::size_t index) const {
    const Sides<ByteSpan> edit = edits_[index].words;
    if (edit.old_side.size() > longest_substitution || edit.new_side.size() > longest_substitution)
      return {};
    const std::vector<ByteSpan> olds = split_words(texts_.old_side->str(), edit.old_side);
    const std::vector<ByteSpan> news = split_words(texts_.new_side->str(), edit.new_side);
    std::vector<std::optional<Occurrence>> pairs;
    for (std::size_t at = 0; olds.size() > 1 && olds.size() == news.size() && at < olds.size();
         ++at)
      pairs.push_back(stated({olds[at], news[at]}));
    return pairs;
  }

  /// An insertion or a deletion is stated with the word before it, or with the one after it.
  [[nodiscard]] std::array<std::optional<Occurrence>, 2> anchored(std::size_t index) const {
    if (!edits_[index].is_one_sided() || !is_one_for_one_) return {};
    Sides<ByteSpan> left = with_blanks(index, index + 1);
    Sides<ByteSpan> right = left;
    for (const Side side : both_sides) {
      const ByteOffset least = index > 0 ? edits_[index - 1].words[side].end : bounds_[side].begin;
      const ByteOffset most =
          index + 1 < edits_.size() ? edits_[index + 1].words[side].begin : bounds_[side].end;
      const std::string_view before =
          texts_[side]->str({std::min(least, left[side].begin), left[side].begin});
      const std::string_view after =
          texts_[side]->str({right[side].end, std::max(most, right[side].end)});
      left[side].begin -= reach_of_word(before, Direction::backward);
      right[side].end += reach_of_word(after, Direction::forward);
    }
    return {stated(left), stated(right)};
  }

 private:
  /// How many bytes at the end of a text, or at its start, hold the nearest word. 0 if more than a
  /// little punctuation comes first.
  [[nodiscard]] static ByteOffset reach_of_word(std::string_view text, Direction direction) {
    for (std::string_view rest = text; !is_blank(rest);) {
      const bool forward = direction == Direction::forward;
      const std::string_view token = forward ? first_token(rest) : last_token(rest);
      rest = forward ? std::string_view(token.end(), rest.end())
                     : std::string_view(rest.begin(), token.begin());
      if (text.size() - rest.size() - token.size() >= longest_link) break;
      if (is_name_or_number(token)) return static_cast<ByteOffset>(text.size() - rest.size());
    }
    return 0;
  }

  [[nodiscard]] Sides<ByteSpan> with_blanks(std::size_t first, std::size_t end) const {
    Sides<ByteSpan> spans;
    for (const Side side : both_sides) {
      const std::string_view text = texts_[side]->str();
      const auto is_blank_at = [&](ByteOffset at) {
        return bounds_[side].contains(at) && (text[at] == ' ' || text[at] == '\t');
      };
      ByteSpan& span =
          spans[side] = {edits_[first].words[side].begin, edits_[end - 1].words[side].end};
      while (is_blank_at(span.begin - 1)) --span.begin;
      while (is_blank_at(span.end)) ++span.end;
    }
    return spans;
  }

  [[nodiscard]] std::optional<Occurrence> stated(Sides<ByteSpan> bytes) const {
    std::string_view before = texts_.old_side->str(bytes.old_side);
    std::string_view after = texts_.new_side->str(bytes.new_side);
    const auto is_usable = [](std::string_view words) {
      return words.size() <= longest_substitution && !is_blank(words) &&
             words.find('\n') == words.npos && words.find('\r') == words.npos;
    };
    if (!is_usable(before) || !is_usable(after) || !is_whole(texts_, bytes)) return std::nullopt;
    for (; before.front() == after.front() && is_space(after.front());
         ++bytes.old_side.begin, ++bytes.new_side.begin) {
      before.remove_prefix(1), after.remove_prefix(1);
    }
    for (; before.back() == after.back() && is_space(after.back());
         --bytes.old_side.end, --bytes.new_side.end) {
      before.remove_suffix(1), after.remove_suffix(1);
    }
    return Occurrence{bytes, {before, after}};
  }

  Sides<const Text*> texts_;
  std::vector<WholeEdit> edits_;
  bool is_one_for_one_;  // Else the white space around an edit may have been a line break.
  Sides<ByteSpan> bounds_;
};

/// A group of edits is stated as one, unless they are also made without each other.
template <class Count>
std::optional<Occurrence> as_one_group(const Statements& statements, std::size_t first,
                                       std::size_t end, const Count& count_of) {
  const auto group = end > first + 1 ? statements.together(first, end) : std::nullopt;
  const std::uint32_t count = count_of(group);
  if (count == 0) return std::nullopt;
  std::vector<std::uint32_t> counts;
  for (std::size_t each = first; each < end; ++each)
    counts.push_back(count_of(statements.together(each, each + 1)));
  const auto [least, most] = std::ranges::minmax(counts);
  return least <= count && most <= dominance * count ? group : std::nullopt;
}

std::vector<Occurrence> without_overlaps(const std::vector<Occurrence>& found) {
  const auto overlaps = [](const Occurrence& one, const Occurrence& next) {
    return next.bytes.old_side.begin < one.bytes.old_side.end ||
           next.bytes.new_side.begin < one.bytes.new_side.end;
  };
  std::vector<Occurrence> apart;
  for (const Occurrence& each : found) {
    if (apart.empty() || !overlaps(apart.back(), each)) apart.push_back(each);
  }
  return apart;
}

/// Whether an insertion or a deletion belongs to the name after it: "town." in "wind(town.clock".
bool ends_as_qualifier(const WholeEdit& edit, Sides<const Text*> texts) {
  const Side side = edit.words.old_side.empty() ? Side::new_side : Side::old_side;
  const std::string_view words = texts[side]->str(edit.words[side]);
  return words.ends_with('.') || words.ends_with("::") || words.ends_with("->");
}

/// In a rewritten line, any two words may come to stand opposite each other.
bool is_mostly_kept(const Segment& segment, Sides<const Text*> texts) {
  if (segment.lines.old_side.empty() || segment.lines.new_side.empty()) return false;
  if (segment.edits.size() == 1) return true;
  return std::ranges::any_of(both_sides, [&](Side side) {
    std::size_t changed = 0;
    for (const Edit& edit : segment.edits) changed += edit.words[side].size();
    return changed * 3 <=
           trim(texts[side]->str(texts[side]->region(segment.lines[side]).bytes)).size() * 2;
  });
}

}  // namespace

std::size_t SubstitutionHash::operator()(const Substitution& substitution) const {
  return hash_text(substitution.first, hash_text(substitution.second));
}

void SubstitutionCounts::count(const Segment& segment, Sides<const Text*> texts) {
  if (segment.edits.empty() || !is_mostly_kept(segment, texts)) return;
  const auto add = [&](const std::optional<Occurrence>& candidate) {
    if (candidate && ++counts_[candidate->substitution] == least_occurrences) {
      by_first_word_.emplace(first_word(candidate->substitution.first), candidate->substitution);
    }
  };
  const Statements statements(segment, texts);
  const std::size_t count = statements.edits().size();
  if (statements.end_of_group(0) < count) add(statements.together(0, count));
  for (std::size_t index = 0, group_end = 0; index < count; ++index) {
    if (index == group_end) {
      group_end = statements.end_of_group(index);
      if (group_end > index + 1) add(statements.together(index, group_end));
    }
    add(statements.together(index, index + 1));
    for (const auto& candidate : statements.anchored(index)) add(candidate);
  }
}

std::uint32_t SubstitutionCounts::count_of(const std::optional<Occurrence>& candidate) const {
  const auto found = candidate ? counts_.find(candidate->substitution) : counts_.end();
  return found != counts_.end() && found->second >= least_occurrences ? found->second : 0;
}

std::vector<Occurrence> SubstitutionCounts::find(const Segment& segment,
                                                 Sides<const Text*> texts) const {
  std::vector<Occurrence> found;
  if (segment.edits.empty() || segment.lines.old_side.empty() || segment.lines.new_side.empty())
    return found;
  const auto take = [&](const std::optional<Occurrence>& candidate) {
    if (count_of(candidate) == 0) return false;
    found.push_back(*candidate);
    return true;
  };
  const Statements statements(segment, texts);
  const auto count = [&](const std::optional<Occurrence>& each) { return count_of(each); };
  bool are_made_apart = false;
  for (std::size_t index = 0, group_end = 0; index < statements.edits().size(); ++index) {
    if (index == group_end) {
      group_end = statements.end_of_group(index);
      if (take(as_one_group(statements, index, group_end, count))) {
        index = group_end - 1;
        continue;
      }
    }
    const std::optional<Occurrence> whole = statements.together(index, index + 1);
    const auto words = statements.word_for_word(index);
    if (!words.empty() && std::ranges::all_of(words, count)) {
      std::ranges::for_each(words, take);
      are_made_apart = true;
      continue;
    }
    const auto [left, right] = statements.anchored(index);
    if (!find_inside(statements.edits()[index], texts, dominance * count_of(whole), found) &&
        !take(whole)) {
      const std::uint32_t to_beat =
          ends_as_qualifier(statements.edits()[index], texts) ? 0 : count_of(left);
      take(count_of(right) > to_beat ? right : left);
    }
  }
  std::vector<Occurrence> apart = without_overlaps(found);
  return apart.size() > 1 && !are_made_apart
             ? as_one(std::move(apart), statements.together(0, statements.edits().size()))
             : apart;
}

// Edits that are never made apart are one rewording. A long one is better read in its line.
std::vector<Occurrence> SubstitutionCounts::as_one(std::vector<Occurrence> parts,
                                                   const std::optional<Occurrence>& whole) const {
  const std::uint32_t count = count_of(whole);
  const auto is_made_apart = [&](const Occurrence& part) { return count_of(part) > count; };
  if (!whole || std::ranges::any_of(parts, is_made_apart)) return parts;
  if (whole->substitution.first.size() + whole->substitution.second.size() > longest_rewording)
    return {};
  return {*whole};
}

// A replacement and a real change right beside it make one edit.
bool SubstitutionCounts::find_inside(const WholeEdit& edit, Sides<const Text*> texts,
                                     std::uint32_t to_beat, std::vector<Occurrence>& found) const {
  constexpr int most_tries = 8;
  Sides<ByteSpan> rest = edit.words;
  if (edit.is_one_sided() ||
      std::max(rest.old_side.size(), rest.new_side.size()) > longest_substitution)
    return false;
  const std::string_view before = texts.old_side->str().substr(0, rest.old_side.end);
  const std::string_view after = texts.new_side->str().substr(0, rest.new_side.end);
  const bool has_letters = count_letters(texts.old_side->str(rest.old_side), 1) > 0;
  for (const ByteSpan word : split_words(before, rest.old_side)) {
    if (word.begin < rest.old_side.begin ||
        (has_letters && count_letters(texts.old_side->str(word), 1) == 0))
      continue;
    std::optional<Occurrence> best;
    auto [known, end] = by_first_word_.equal_range(texts.old_side->str(word));
    for (int tries = 0; known != end && tries < most_tries; ++known, ++tries) {
      const auto [old_words, new_words] = known->second;
      const std::size_t at = find_whole(after, new_words, rest.new_side.begin);
      if (at == after.npos || !stands_whole_at(before, old_words, word.begin)) continue;
      const Occurrence next = {
          {{word.begin, static_cast<ByteOffset>(word.begin + old_words.size())},
           {static_cast<ByteOffset>(at), static_cast<ByteOffset>(at + new_words.size())}},
          known->second};
      if (count_of(next) > std::max(to_beat, count_of(best))) best = next;
    }
    if (!best) continue;
    found.push_back(*best);
    for (const Side side : both_sides) rest[side].begin = best->bytes[side].end;
  }
  return rest.old_side != edit.words.old_side;
}

bool turns_into(const std::vector<Occurrence>& occurrences, Sides<const Text*> texts,
                Sides<ByteSpan> lines, IgnoreSpace ignore) {
  std::map<std::string_view, std::string_view> substitutions;
  for (const Occurrence& each : occurrences) {
    if (each.bytes.old_side.begin < lines.old_side.begin ||
        substitutions.insert(each.substitution).first->second != each.substitution.second) {
      return false;
    }
  }
  const std::string_view text = texts.old_side->str().substr(0, lines.old_side.end);
  for (const auto& [old_words, new_words] : substitutions) {
    for (std::size_t at = lines.old_side.begin; (at = find_whole(text, old_words, at)) != text.npos;
         ++at) {
      const auto around = std::ranges::partition_point(
          occurrences, [&](const Occurrence& each) { return each.bytes.old_side.end <= at; });
      if (around == occurrences.end() || around->bytes.old_side.begin > at) return false;
    }
  }
  std::string result;
  for (const Occurrence& each : occurrences) {
    result.append(texts.old_side->str({lines.old_side.begin, each.bytes.old_side.begin}))
        .append(each.substitution.second);
    lines.old_side.begin = each.bytes.old_side.end;
  }
  return same_line(result.append(texts.old_side->str(lines.old_side)),
                   texts.new_side->str(lines.new_side), ignore);
}

}  // namespace swapdiff
