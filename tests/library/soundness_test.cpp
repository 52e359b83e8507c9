#include "library/soundness.h"

#include <gtest/gtest.h>

#include <algorithm>
#include <map>
#include <random>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

/// Makes files full of repeated lines, and edits them in every way that a person might.
class Author {
 public:
  explicit Author(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t limit) { return random_() % limit; }

  Lines write(std::size_t size) {
    const Lines common = {"", "", "}", "    }", "/*", " */", "else {", "return nothing_special;"};
    Lines lines;
    while (lines.size() < size) {
      lines.push_back(below(2) == 0 ? common[below(common.size())]
                                    : "  value_" + std::to_string(below(90)) + " = compute(it, " +
                                          std::to_string(below(3)) + ");");
    }
    return lines;
  }

  Lines cut(Lines& lines) {
    const auto begin = lines.begin() + static_cast<long>(below(lines.size() + 1));
    const auto end = begin + std::min(static_cast<long>(below(12)), lines.end() - begin);
    Lines block(begin, end);
    lines.erase(begin, end);
    return block;
  }

  void paste(Lines& lines, const Lines& block) {
    lines.insert(lines.begin() + static_cast<long>(below(lines.size() + 1)), block.begin(),
                 block.end());
  }

  Lines retouch(Lines block) {
    const std::size_t style = below(4);
    for (std::string& line : block) {
      if (style == 0) line.insert(0, "\t");
      if (style == 1 && below(4) == 0) line += below(2) == 0 ? " // why" : " ";
    }
    return block;
  }

  std::string save(const Lines& lines, std::size_t form) {
    const Lines ends = {"\n", "\r\n", "\r"};
    std::string content;
    for (const std::string& line : lines) content += line + ends[form == 3 ? below(3) : form % 3];
    if (form == 4 && !content.empty()) content.resize(content.size() - 2);
    if (form == 5) return "\xEF\xBB\xBF" + content;
    if (form >= 6) return to_utf16(content, form == 6 ? Encoding::utf16le : Encoding::utf16be);
    return content;
  }

 private:
  std::mt19937 random_;
};

std::vector<FilePair> random_change(unsigned seed) {
  Author author(seed);
  std::vector<Lines> before(1 + author.below(3));
  for (Lines& lines : before) lines = author.write(author.below(seed % 10 == 0 ? 250 : 50));
  std::vector<Lines> after = before;
  const auto any_file = [&]() -> Lines& { return after[author.below(after.size())]; };
  const std::size_t habit = author.below(4);
  for (std::size_t edits = author.below(7); edits > 0; --edits) {
    const Lines block = author.cut(any_file());
    author.paste(any_file(), habit == 3 ? author.retouch(block) : block);
    if (habit == 2 && author.below(2) == 0) author.paste(any_file(), author.retouch(block));
    if (habit != 1 && author.below(2) == 0) author.paste(any_file(), author.write(author.below(6)));
    if (habit != 0 && author.below(2) == 0) author.cut(any_file());
  }
  std::vector<FilePair> pairs;
  for (std::size_t file = 0; file < before.size(); ++file) {
    const std::size_t form = author.below(3) == 0 ? author.below(8) : 0;
    std::optional<std::string> old_content = author.save(before[file], form);
    std::optional<std::string> new_content =
        author.save(after[file], author.below(6) == 0 ? author.below(8) : form);
    if (author.below(10) == 0) (author.below(2) == 0 ? old_content : new_content).reset();
    pairs.push_back(file_pair(std::to_string(file), old_content, new_content));
  }
  return pairs;
}

class Soundness : public testing::TestWithParam<Unit> {};

TEST_P(Soundness, HoldsForRandomChangesInEveryEngine) {
  std::map<Engine, int> files_with_moves;
  std::map<MoveKind, int> kinds;
  std::map<CopyRole, int> roles;
  for (unsigned seed = 0; seed < 2500; ++seed) {
    DiffOptions options;
    options.unit = GetParam();
    options.find_moves = seed % 8 != 0;
    options.decoding = seed % 16 == 0 ? Decoding::none : Decoding::detect;
    const Report report = diff(random_change(seed), options);
    ASSERT_EQ(find_unsoundness(report), "") << "seed " << seed;
    for (const Move& move : report.moves) {
      ++files_with_moves[report.file(move.to.file).engine];
      ++kinds[move.kind];
    }
    for (const Copy& copy : report.copies) ++roles[copy.role];
  }
  for (const Engine engine : {Engine::swap_insert, Engine::swap_delete, Engine::myers}) {
    EXPECT_GT(files_with_moves[engine], 100);
  }
  EXPECT_GT(kinds[MoveKind::edited], 20);
  EXPECT_GT(roles[CopyRole::added], 10);
}

INSTANTIATE_TEST_SUITE_P(Units, Soundness, testing::Values(Unit::line, Unit::word),
                         [](const auto& unit) {
                           return unit.param == Unit::line ? "line" : "word";
                         });

TEST(SoundnessCheck, NoticesAHiddenChange) {
  Report report = diff("kept\nold\n", "kept\nnew\n");
  report.files[0].changes.clear();
  EXPECT_EQ(find_unsoundness(report), "what remains is the same");
}

TEST(Jobs, DoNotChangeTheReport) {
  std::vector<FilePair> pairs;
  for (unsigned seed = 0; seed < 500; ++seed) {
    for (FilePair& pair : random_change(seed)) pairs.push_back(std::move(pair));
  }
  DiffOptions options;
  const Report alone = sound_diff(pairs, options);
  options.jobs = 4;
  const Report together = sound_diff(pairs, options);
  EXPECT_EQ(moved_texts(alone), moved_texts(together));
  EXPECT_EQ(other_changes(alone), other_changes(together));
}

}  // namespace
}  // namespace swapdiff::test
