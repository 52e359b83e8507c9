#include "distance/cases.h"

#include <algorithm>

namespace swapdiff::test {

std::ostream& operator<<(std::ostream& out, const Case& problem) {
  for (const Symbol symbol : problem.shorter) out << symbol << ' ';
  out << "->";
  for (const Symbol symbol : problem.longer) out << ' ' << symbol;
  return out;
}

Sequence letters(std::string_view text) {
  return {text.begin(), text.end()};
}

Sequence CaseMaker::text(std::uint32_t size, std::uint32_t alphabet) {
  Sequence sequence(size);
  for (Symbol& symbol : sequence) symbol = below(1 + below(1 + below(alphabet)));
  return sequence;
}

void CaseMaker::shuffle(Sequence& sequence) {
  for (std::size_t size = sequence.size(); size > 1; --size) {
    std::swap(sequence[size - 1], sequence[below(size)]);
  }
}

void CaseMaker::move_block(Sequence& sequence, std::uint32_t longest, std::uint32_t farthest) {
  const std::size_t begin = below(sequence.size());
  const std::size_t middle = std::min(begin + 1 + below(longest), sequence.size());
  const std::size_t end = std::min(middle + 1 + below(farthest), sequence.size());
  std::rotate(sequence.data() + begin, sequence.data() + middle, sequence.data() + end);
}

void CaseMaker::insert(Sequence& sequence, const Sequence& block) {
  sequence.insert(sequence.begin() + below(sequence.size() + 1), block.begin(), block.end());
}

Case CaseMaker::edited_text(std::uint32_t size, std::uint32_t alphabet, std::uint32_t edits) {
  const Sequence original = text(size, alphabet);
  Sequence edited = original;
  for (std::uint32_t edit = 0; edit < edits; ++edit) {
    move_block(edited, 4, 20);
    insert(edited, text(1 + below(12), alphabet));
  }
  return {original, edited};
}

Case CaseMaker::imbalanced(std::uint32_t size, std::uint32_t alphabet, std::uint32_t imbalance) {
  Case problem;
  for (Position at = 0; at < size + alphabet * imbalance; ++at) {
    if (at < size) problem.shorter.push_back(at % alphabet);
    problem.longer.push_back(at % alphabet);
  }
  shuffle(problem.shorter);
  shuffle(problem.longer);
  return problem;
}

Case CaseMaker::small() {
  const std::uint32_t alphabet = 2 + below(below(2) == 0 ? 10 : 40);
  const std::uint32_t size = 2 + below(30);
  Case problem{text(size, alphabet), {}};
  problem.longer = problem.shorter;
  for (std::uint32_t moves = 1 + below(4); moves > 0; --moves) move_block(problem.longer, 8, 16);
  for (std::uint32_t blocks = 1 + below(5); blocks > 0; --blocks) {
    insert(problem.longer, text(1 + below(5), alphabet));
  }
  if (below(3) == 0) shuffle(problem.longer);
  return problem;
}

}  // namespace swapdiff::test
