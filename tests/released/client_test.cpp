// A program written against the library of release 3e67c54. It must compile and pass unchanged.

#include <gtest/gtest.h>

#include "swapdiff/correction.h"
#include "swapdiff/diff.h"
#include "swapdiff/myers.h"

namespace {

TEST(ReleasedLibrary, ComparesFiles) {
  using namespace swapdiff;
  const std::string block = "int travel(int far) {\n  return far * distance_factor;\n}\n";
  const auto version = [](const char* path, const std::string& text) {
    return FileVersion{path, Bytes(text), FileMode::regular, ""};
  };
  std::vector<FilePair> pairs = {
      {version("a.c", "// a\n" + block), version("a.c", "// a\n"), FileStatus::modified,
       ContentKind::detect, 0},
      {version("b.c", "// b\n"), version("b.c", "// b\n" + block + "int fresh;\n"),
       FileStatus::modified, ContentKind::text, 0}};
  int done = 0;
  const DiffOptions options{
      Unit::line, Decoding::detect, IgnoreSpace::none, false, true, 20, true, true, 1 << 20,
      1,          [&] { ++done; }};
  const Report report = diff(std::move(pairs), options);
  EXPECT_EQ(done, 2);
  ASSERT_EQ(report.moves.size(), 1);
  const Move& move = report.move(MoveId{0});
  EXPECT_EQ(move.kind, MoveKind::exact);
  EXPECT_EQ(move.name, "travel");
  EXPECT_TRUE(move.edits.empty() && !move.reordering && deleted_ranges(report, move).empty() &&
              report.reorderings.empty());
  const FileDiff& file = report.file(move.to.file);
  EXPECT_EQ(file.new_text.str(move.to.region.bytes), block);
  EXPECT_EQ(file.changes.front().kind, ChangeKind::moved_in);
  EXPECT_EQ(file.engine, Engine::swap_insert);
  EXPECT_EQ(file.distance.value().insertions, 4);
  EXPECT_EQ(inserted_ranges(file), (std::vector<Range>{{5, 1, 5 + block.size(), 11}}));
  EXPECT_TRUE(differs(file) && file.conversions.empty());
  EXPECT_EQ(diff("one two\n", "one three\n").files[0].new_highlights,
            (std::vector<ByteSpan>{{4, 9}}));
}

TEST(ReleasedLibrary, MeasuresDistances) {
  using namespace swapdiff;
  const Text before(Bytes("abc"));
  const Text after(Bytes("bcba"));
  const SymbolPair symbols = to_symbols(before, after, Unit::character);
  EXPECT_EQ(swap_insert(symbols.old_symbols, symbols.new_symbols, WorkBudget{1000}, Method::plain)
                .value()
                .distance.swaps,
            2);
  const auto correction = std::get<Correction>(correct(symbols.old_symbols, symbols.new_symbols));
  EXPECT_EQ(weigh(correction.distance, Costs{2, 3}).value().cost, 7);
  int operations = 0;
  for_each_operation(correction, [&](const Operation&) { ++operations; });
  EXPECT_EQ(operations, 3);
  EXPECT_EQ(measure_difficulty(symbols.old_symbols, symbols.new_symbols).alphabet_size, 3);
  EXPECT_EQ(myers(symbols.old_symbols, symbols.new_symbols).runs,
            (std::vector<swapdiff::Run>{{1, 0, 2}}));
}

}  // namespace
