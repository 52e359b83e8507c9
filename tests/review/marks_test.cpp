#include <filesystem>
#include <random>

#include "report/queries.h"
#include "review/reviewer.h"
#include "review/unread.h"
#include "system/file.h"

namespace swapdiff::test {
namespace {

class Marks : public testing::Test {
 protected:
  [[nodiscard]] std::uint64_t left_of(std::vector<FilePair> pairs, Unit unit = Unit::line) const {
    return Reviewer(std::move(pairs), store, unit).lines_left();
  }

  [[nodiscard]] std::string unread(std::vector<FilePair> pairs, Format format) const {
    Report report = compare(std::move(pairs));
    ReviewStore marks(store);
    ViewOptions options = view(format);
    options.remarks = {leave_out_read(report, marks)};
    return render(report, options);
  }

  [[nodiscard]] std::string file_of_marks() const { return store + "/marks/" + digest_of("a.c"); }

  TempDirectory directory;
  const std::string store = directory.path("review");
  const std::string base = function("wash", 20) + function("peel", 20);
  const std::string one_edit = replaced(base, "wash_step_5(input)", "wash_step_5(0)");
  const std::string two_edits = replaced(one_edit, "peel_step_9(input)", "peel_step_9(1)");
};

TEST_F(Marks, BelongToTheContentOfAHunk) {
  Reviewer({modified("a.c", base, two_edits)}, store).type("]x");
  EXPECT_EQ(left_of({modified("a.c", base, two_edits)}), 2);
  const std::string upstream = function("upstream", 9);
  EXPECT_EQ(left_of({modified("a.c", upstream + base, upstream + one_edit)}), 0);
  EXPECT_EQ(left_of({modified("a.c", base, two_edits)}, Unit::word), 2);

  EXPECT_EQ(left_of({modified("b.c", base, one_edit)}), 2);
  EXPECT_EQ(left_of({modified("a.c", one_edit, base)}), 2);
  EXPECT_EQ(left_of({modified("a.c", base, replaced(one_edit, "(0)", "(00)"))}), 2);
  EXPECT_EQ(left_of({modified("a.c", replaced(base, "wash_step_4", "other"),
                              replaced(one_edit, "wash_step_4", "other"))}),
            2);
  Reviewer({modified("a.c", base, two_edits)}, store).type("jjjx");
  EXPECT_EQ(left_of({modified("a.c", base, two_edits)}), 4);
}

TEST_F(Marks, CoverNoTwin) {
  const std::string pad = "a\nb\nc\nd\ne\nf\ng\nh\n";
  const std::string before = pad + "old\n" + pad + "old\n" + pad;
  const FilePair both = modified("a.txt", before, pad + "new\n" + pad + "new\n" + pad);
  Reviewer({both}, store).type("]x");
  EXPECT_EQ(left_of({both}), 2);
  EXPECT_EQ(left_of({modified("a.txt", before, pad + "old\n" + pad + "new\n" + pad)}), 2);
}

TEST_F(Marks, CoverNoLineThatWasFolded) {
  const FilePair from = modified("a.c", base, function("wash", 20));
  const FilePair to = added("b.c", replaced(function("peel", 20), "_9(input)", "_9(1)"));
  Reviewer({from, to}, store).type("X}X");
  EXPECT_EQ(left_of({from, to}), 0);
  EXPECT_EQ(left_of({to}), 23);
  EXPECT_EQ(left_of({from}), 23);
}

TEST_F(Marks, OfABinaryFileGoWithItsBytes) {
  const auto picture = [](char last) { return modified("a.png", {'\0', 'a'}, {'\0', last}); };
  Reviewer({picture('b')}, store).type("x");
  EXPECT_THAT(unread({picture('b')}, Format::unified), Not(HasSubstr("a.png")));
  EXPECT_THAT(unread({picture('c')}, Format::unified), HasSubstr("a.png"));
}

TEST_F(Marks, NeverCoverAPlantedLine) {
  for (unsigned seed = 0; seed < 120 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Unit unit = seed % 3 == 0 ? Unit::word : Unit::line;
    std::vector<FilePair> pairs = random_code_change(seed);
    Reviewer reviewer(pairs, store, unit);
    while (reviewer.lines_left() > 0) reviewer.type("]x");
    FileVersion& file = pairs[seed % pairs.size()].new_file.value();
    std::string text(file.content.view());
    text.insert(text.rfind('\n', std::mt19937(seed)() % text.size()) + 1, "  planted(1);\n");
    file.content = Bytes(text);
    EXPECT_GT(left_of(pairs, unit), 0);
    for (const Format format : {Format::unified, Format::side_by_side, Format::html})
      EXPECT_THAT(unread(pairs, format), HasSubstr("planted"));
  }
}

TEST_F(Marks, AreLeftOutOfEveryViewOnRequest) {
  Reviewer({modified("a.c", base, two_edits)}, store).type("]x");
  for (const Format format :
       {Format::unified, Format::side_by_side, Format::summary, Format::markdown, Format::html}) {
    EXPECT_THAT(unread({modified("a.c", base, two_edits)}, format),
                AllOf(HasSubstr("peel"), Not(HasSubstr("wash")), HasSubstr("2 to read"),
                      HasSubstr("2 lines in 1 hunk")));
    EXPECT_THAT(
        unread({modified("a.c", base, one_edit)}, format),
        AllOf(Not(HasSubstr("a.c ")), HasSubstr("1 whole file"), Not(HasSubstr("No changes"))));
  }
  // A move is news, though it needs no reading.
  const std::string more = function("boil", 5) + function("salt", 30);
  EXPECT_THAT(
      unread({modified("a.c", base + more, one_edit + function("salt", 30) + function("boil", 5))},
             Format::summary),
      AllOf(HasSubstr("boil"), Not(HasSubstr("only moves"))));
}

TEST_F(Marks, OfTwoReviewsAreBothKept) {
  Reviewer one({modified("a.c", base, two_edits)}, store);
  Reviewer other({modified("a.c", base, two_edits)}, store);
  one.type("]x");
  other.type("]]x");
  EXPECT_EQ(left_of({modified("a.c", base, two_edits)}), 0);
}

TEST_F(Marks, ThatAreDamagedNewerOrOldCountAsUnread) {
  const std::vector<FilePair> pairs = {modified("a.c", base, one_edit)};
  Reviewer(pairs, store).type("X");
  const std::string whole(read_file(file_of_marks()).view());
  for (std::size_t size = 0; size < whole.size(); size += 7) {
    replace_file(file_of_marks(), whole.substr(0, size));
    EXPECT_THAT(Reviewer(pairs, store).type(""), AllOf(HasSubstr("damaged"), HasSubstr("2 of 2")));
  }
  const std::string newer = replaced(whole, "marks 1", "marks 2");
  replace_file(file_of_marks(), newer);
  EXPECT_THAT(Reviewer(pairs, store).type("jX"), HasSubstr("not kept"));
  EXPECT_EQ(read_file(file_of_marks()).view(), newer);

  replace_file(file_of_marks(), "swapdiff marks 1\nkey 4\n1000\nend\n");
  std::filesystem::last_write_time(
      file_of_marks(), std::filesystem::file_time_type::clock::now() - std::chrono::days(91));
  ReviewStore(store).prepare_to_write();
  EXPECT_FALSE(std::filesystem::exists(file_of_marks()));
}

}  // namespace
}  // namespace swapdiff::test
