// The stored rows: their folds can be opened, and each row knows its place.

#include <gtest/gtest.h>

#include <algorithm>
#include <tuple>

#include "report/queries.h"
#include "rows/make_rows.h"
#include "view/random_code.h"
#include "view/render.h"

namespace swapdiff::test {
namespace {

const Fold* fold_in(const Row& row) {
  return row.label != nullptr ? std::get_if<Fold>(row.label) : nullptr;
}

class StoredRows : public testing::TestWithParam<Columns> {
 protected:
  template <class Check>
  static void for_each_file(const Check& check) {
    for (unsigned seed = 0; seed < 150 && !HasFailure(); ++seed) {
      SCOPED_TRACE(seed);
      const Report report = compare(random_code_change(seed));
      for (const FileDiff* file : differing_files(report)) check(report, *file);
    }
  }

  static Rows rows_of(const Report& report, const FileDiff& file,
                      std::function<bool(const Fold&)> opens = {}) {
    static const ViewOptions view_options;
    RowOptions options(view_options, GetParam(), 8);
    options.opens = std::move(opens);
    return make_rows(report, file, options);
  }
};

TEST_P(StoredRows, WithAllFoldsOpenTheyAreTheWholeNewFile) {
  for_each_file([](const Report& report, const FileDiff& file) {
    std::string text;
    for (const Row& row : rows_of(report, file, [](const Fold&) { return true; })) {
      if (!row.new_cell.line) continue;
      ASSERT_EQ(row.place.new_side, *row.new_cell.line);
      for (const Piece& piece : row.new_cell.pieces) text += piece.text;
      text += '\n';
    }
    EXPECT_EQ(text, file.new_text.str());
  });
}

TEST_P(StoredRows, AnOpenFoldShowsLinesOfItsRangeAndChangesNoOtherFold) {
  std::size_t opened = 0;
  for_each_file([&](const Report& report, const FileDiff& file) {
    const auto folds_of = [](const Rows& rows) {
      std::vector<std::tuple<FoldId, FoldKind, LineSpan, LineSpan>> folds;
      for (const Row& row : rows) {
        if (const Fold* fold = fold_in(row))
          folds.emplace_back(fold->id, fold->kind, fold->lines.old_side, fold->lines.new_side);
      }
      return folds;
    };
    const auto closed = folds_of(rows_of(report, file));
    for (const auto& each : closed) {
      const Rows rows =
          rows_of(report, file, [&](const Fold& fold) { return fold.id == std::get<0>(each); });
      ASSERT_EQ(folds_of(rows), closed);
      const auto label = std::ranges::find_if(
          rows, [](const Row& row) { return fold_in(row) != nullptr && fold_in(row)->is_open; });
      const Fold& fold = *fold_in(*label);
      ASSERT_GT(fold.row_count, 0U);
      for (auto row = label + 1; row != label + 1 + fold.row_count; ++row) {
        const std::optional<LineIndex> line = row->new_cell.line;
        EXPECT_TRUE(!line || fold.lines.new_side.contains(*line));
      }
      ++opened;
    }
  });
  EXPECT_GT(opened, 500U);
}

TEST_P(StoredRows, PlacesNeverGoBack) {
  for_each_file([](const Report& report, const FileDiff& file) {
    const Rows rows = rows_of(report, file);
    for (const Side side : both_sides)
      EXPECT_TRUE(
          std::ranges::is_sorted(rows, {}, [&](const Row& row) { return row.place[side]; }));
  });
}

INSTANTIATE_TEST_SUITE_P(Layouts, StoredRows, testing::Values(Columns::one, Columns::two));

}  // namespace
}  // namespace swapdiff::test
