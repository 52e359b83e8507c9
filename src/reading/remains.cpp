#include "reading/remains.h"

#include <algorithm>
#include <bitset>
#include <unordered_map>

#include "reading/replacements.h"
#include "support/parallel.h"
#include "text/characters.h"

namespace swapdiff {
namespace {

struct Remnant {
  std::size_t replacement = 0;
  ByteSpan bytes;
};

/// Finds many phrases in one pass, each by its longest word.
class PhraseIndex {
 public:
  explicit PhraseIndex(const std::vector<Replacement>& replacements) : replacements_(replacements) {
    for (std::size_t index = 0; index < replacements.size(); ++index) {
      const std::string_view phrase = replacements[index].old_words;
      std::string_view longest;
      for_each_word(phrase, [&](std::string_view word) {
        if (word.size() > longest.size()) longest = word;
      });
      // Of punctuation, some always remains.
      if (longest.empty()) continue;
      entries_.emplace(longest,
                       Entry{index, static_cast<std::size_t>(longest.data() - phrase.data())});
      may_have_[sketch(longest)] = true;
    }
  }

  [[nodiscard]] std::vector<Remnant> find_in(std::string_view text) const {
    std::vector<Remnant> found;
    for_each_word(text, [&](std::string_view word) {
      if (!may_have_[sketch(word)]) return;
      const auto at = static_cast<std::size_t>(word.data() - text.data());
      for (auto [entry, end] = entries_.equal_range(word); entry != end; ++entry) {
        const auto [index, offset] = entry->second;
        const std::string_view phrase = replacements_[index].old_words;
        if (offset > at || !stands_whole_at(text, phrase, at - offset)) continue;
        const auto begin = static_cast<ByteOffset>(at - offset);
        found.push_back({index, {begin, begin + static_cast<ByteOffset>(phrase.size())}});
      }
    });
    return found;
  }

 private:
  struct Entry {
    std::size_t replacement = 0;
    std::size_t offset = 0;  // Of the word in its phrase.
  };

  /// Visits each run of ASCII letters and digits, and each other character that is not ASCII.
  template <class Visit>
  static void for_each_word(std::string_view text, const Visit& visit) {
    for (std::size_t at = 0; at < text.size();) {
      const std::size_t begin = at++;
      if (is_ascii_word_part(text[begin])) {
        while (at < text.size() && is_ascii_word_part(text[at])) ++at;
      } else if (is_ascii(text[begin])) {
        continue;
      } else {
        while (at < text.size() && (text[at] & 0xc0) == 0x80) ++at;
      }
      visit(text.substr(begin, at - begin));
    }
  }

  static constexpr std::size_t sketches = 1 << 16;
  [[nodiscard]] static std::size_t sketch(std::string_view word) {
    const auto byte = [](char each) -> std::size_t { return static_cast<unsigned char>(each); };
    return (byte(word.front()) * 509 + byte(word.back()) * 31 + word.size() * 4099) % sketches;
  }

  const std::vector<Replacement>& replacements_;
  std::unordered_multimap<std::string_view, Entry> entries_;
  std::bitset<sketches> may_have_;
};

/// As "char" is in "const char".
bool is_part_of_new_words(const FileDiff& file, ByteSpan bytes) {
  const auto around = std::ranges::partition_point(
      file.new_replaced,
      [&](const ReplacedWords& words) { return words.bytes.end <= bytes.begin; });
  return around != file.new_replaced.end() && around->bytes.begin < bytes.end;
}

}  // namespace

void find_remains(Report& report, unsigned jobs) {
  if (report.replacements.empty()) return;
  const PhraseIndex index(report.replacements);
  std::vector<std::vector<Remnant>> found(report.files.size());
  parallel_for(jobs, found.size(), [&](std::size_t number) {
    const FileDiff& file = report.files[number];
    if (!file.pair.generated) found[number] = index.find_in(file.new_text.str());
  });
  for (std::uint32_t number = 0; number < found.size(); ++number) {
    const FileDiff& file = report.files[number];
    for (const Remnant& remnant : found[number]) {
      if (is_part_of_new_words(file, remnant.bytes)) continue;
      Replacement& replacement = report.replacements[remnant.replacement];
      if (++replacement.remaining_count > Replacement::most_listed) continue;
      replacement.remaining.push_back({FileId{number}, file.new_text.region(remnant.bytes)});
    }
  }
}

}  // namespace swapdiff
