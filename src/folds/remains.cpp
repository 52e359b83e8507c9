#include "folds/remains.h"

#include <algorithm>
#include <array>
#include <cstring>
#include <numeric>
#include <optional>

#include "document/characters.h"
#include "document/words.h"
#include "folds/renames.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

/// Finds many phrases in one pass, with a tree of their bytes.
class PhraseIndex {
 public:
  PhraseIndex(const std::vector<Replacement>& replacements, bool for_all)
      : replacements_(replacements), first_alike_(replacements.size()) {
    std::iota(first_alike_.begin(), first_alike_.end(), 0);
    for (std::size_t byte = 0; byte < word_parts_.size(); ++byte)
      word_parts_[byte] = is_ascii_word_part(static_cast<char>(byte)) ? 1 : 0;
    for (std::uint32_t index = 0; index < replacements.size(); ++index) {
      const std::string_view phrase = replacements[index].old_words;
      if (for_all ? count_letters(phrase, 1) > 0
                  : is_rename({phrase, replacements[index].new_words}))
        add(phrase, index);
    }
  }

  [[nodiscard]] bool empty() const { return phrases_.empty(); }

  /// The first replacement that has the same old words.
  [[nodiscard]] std::uint32_t first_alike(std::size_t index) const { return first_alike_[index]; }

  /// Visits each place where old words stand, with the first replacement that has them.
  template <class Visit>
  void find_in(std::string_view text, const Visit& visit) const {
    if (phrases_.size() <= few_phrases) return find_each(text, visit);
    // The test has no branch in it, and nearly every place fails it.
    unsigned was_in_word = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const std::size_t byte = value(text[at]);
      const unsigned is_in_word = word_parts_[byte];
      const unsigned may_start = short_starts_[byte] | starts_[sketch_at(text, at)];
      if ((may_start & ~(std::exchange(was_in_word, is_in_word) & is_in_word)) != 0)
        follow(text, at, first_nodes_[byte], visit);
    }
  }

 private:
  struct Node {
    std::string next_bytes;
    std::vector<std::uint32_t> next_nodes;
    std::optional<std::uint32_t> phrase;
  };

  /// So many are found sooner one by one.
  static constexpr std::size_t few_phrases = 8;

  template <class Visit>
  void find_each(std::string_view text, const Visit& visit) const {
    for (const std::uint32_t index : phrases_) {
      const std::string_view phrase = replacements_[index].old_words;
      for (std::size_t at = 0; (at = find_whole(text, phrase, at)) != text.npos; ++at) {
        visit(index,
              ByteSpan{static_cast<ByteOffset>(at), static_cast<ByteOffset>(at + phrase.size())});
      }
    }
  }

  static std::size_t value(char byte) { return static_cast<unsigned char>(byte); }

  static constexpr std::size_t sketched = sizeof(std::uint32_t);
  static std::size_t sketch_at(std::string_view text, std::size_t at) {
    std::uint32_t bytes = 0;
    if (at + sketched <= text.size()) std::memcpy(&bytes, &text[at], sketched);
    return bytes * 0x9E3779B1U >> 17;
  }

  std::uint32_t new_node() {
    nodes_.emplace_back();
    return static_cast<std::uint32_t>(nodes_.size() - 1);
  }

  void add(std::string_view phrase, std::uint32_t index) {
    std::uint32_t& first = first_nodes_[value(phrase.front())];
    if (first == 0) first = new_node();
    std::uint32_t node = first;
    for (const char byte : phrase.substr(1)) {
      if (nodes_[node].next_bytes.find(byte) == std::string::npos) {
        const std::uint32_t next = new_node();
        nodes_[node].next_bytes += byte;
        nodes_[node].next_nodes.push_back(next);
      }
      node = nodes_[node].next_nodes[nodes_[node].next_bytes.find(byte)];
    }
    if (!nodes_[node].phrase) nodes_[node].phrase = phrases_.emplace_back(index);
    first_alike_[index] = *nodes_[node].phrase;
    (phrase.size() < sketched ? short_starts_[value(phrase.front())]
                              : starts_[sketch_at(phrase, 0)]) = 1;
  }

  template <class Visit>
  void follow(std::string_view text, std::size_t begin, std::uint32_t node,
              const Visit& visit) const {
    for (std::size_t end = begin + 1;; ++end) {
      const Node& here = nodes_[node];
      if (here.phrase && stands_whole_at(text, replacements_[*here.phrase].old_words, begin)) {
        visit(*here.phrase, ByteSpan{static_cast<ByteOffset>(begin), static_cast<ByteOffset>(end)});
      }
      if (end == text.size()) return;
      const auto next = std::ranges::find(here.next_bytes, text[end]);
      if (next == here.next_bytes.end()) return;
      node = here.next_nodes[next - here.next_bytes.begin()];
    }
  }

  const std::vector<Replacement>& replacements_;
  std::vector<std::uint32_t> first_alike_;
  std::vector<std::uint32_t> phrases_;            // The first replacement that has each.
  std::array<std::uint8_t, 1 << 15> starts_{};    // By the sketch of their first bytes.
  std::array<std::uint8_t, 256> short_starts_{};  // By their first byte.
  std::array<std::uint8_t, 256> word_parts_{};
  std::array<std::uint32_t, 256> first_nodes_{};
  std::vector<Node> nodes_ = std::vector<Node>(1);  // Number 0 stands for none.
};

struct Remains {
  std::uint32_t count = 0;
  std::vector<MoveEnd> first;
};

/// As "char" is in "const char".
bool is_part_of_new_words(const FileDiff& file, ByteSpan bytes) {
  const auto around = std::ranges::partition_point(
      file.new_replaced,
      [&](const ReplacedWords& words) { return words.bytes.end <= bytes.begin; });
  return around != file.new_replaced.end() && around->bytes.begin < bytes.end;
}

}  // namespace

void find_remains(Report& report, bool for_all, unsigned jobs) {
  if (report.replacements.empty()) return;
  const PhraseIndex index(report.replacements, for_all);
  if (index.empty()) return;
  const std::size_t files = report.files.size();
  std::vector<std::vector<Remains>> batches(std::min<std::size_t>(files, jobs > 1 ? 8 * jobs : 1));
  parallel_for(jobs, batches.size(), [&](std::size_t batch) {
    batches[batch].resize(report.replacements.size());
    for (std::size_t number = files * batch / batches.size();
         number < files * (batch + 1) / batches.size(); ++number) {
      const FileDiff& file = report.files[number];
      if (file.pair.generated || file.lock || file.pair.is_hidden) continue;
      index.find_in(file.new_text.str(), [&](std::uint32_t replacement, ByteSpan bytes) {
        Remains& remains = batches[batch][replacement];
        if (is_part_of_new_words(file, bytes) || ++remains.count > Replacement::most_listed) return;
        remains.first.push_back({FileId{static_cast<std::uint32_t>(number)}, {{}, bytes}});
      });
    }
  });
  parallel_for(jobs, report.replacements.size(), [&](std::size_t number) {
    Replacement& replacement = report.replacements[number];
    for (const std::vector<Remains>& batch : batches) {
      replacement.remaining_count += batch[index.first_alike(number)].count;
      for (const MoveEnd& place : batch[index.first_alike(number)].first) {
        if (replacement.remaining.size() == Replacement::most_listed) break;
        replacement.remaining.push_back(
            {place.file, report.file(place.file).new_text.region(place.region.bytes)});
      }
    }
    replacement.missed = missed_places(report, replacement);
  });
}

}  // namespace swapdiff
