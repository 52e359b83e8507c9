#include "moves/likeness.h"

#include <algorithm>
#include <vector>

#include "text/shared_ends.h"

namespace swapdiff {
namespace {

constexpr std::size_t most_words = 400;

std::vector<std::string_view> sorted_words(std::string_view line) {
  std::vector<std::string_view> words;
  for (const ByteSpan word :
       split_words(line, {0, static_cast<ByteOffset>(line.size())}, most_words)) {
    words.push_back(line.substr(word.begin, word.size()));
  }
  std::ranges::sort(words);
  return words;
}

std::size_t total_size(const std::vector<std::string_view>& words) {
  std::size_t size = 0;
  for (const std::string_view word : words) size += word.size();
  return size;
}

unsigned percent_shared(std::size_t shared, std::size_t both_sizes) {
  return static_cast<unsigned>(200 * shared / std::max<std::size_t>(both_sizes, 1));
}

unsigned by_words(std::string_view one, std::string_view other) {
  const std::vector<std::string_view> ones = sorted_words(one);
  const std::vector<std::string_view> others = sorted_words(other);
  std::vector<std::string_view> common;
  std::ranges::set_intersection(ones, others, std::back_inserter(common));
  return percent_shared(total_size(common), total_size(ones) + total_size(others));
}

// Sees an edit inside one long name, which by words would count as a different name.
unsigned by_ends(std::string_view one, std::string_view other) {
  const SharedEnds shared = shared_ends(one, other);
  return percent_shared(shared.prefix + shared.suffix, one.size() + other.size());
}

}  // namespace

unsigned similarity(std::string_view one, std::string_view other) {
  one = trim(one);
  other = trim(other);
  return std::max(by_ends(one, other), by_words(one, other));
}

}  // namespace swapdiff
