#include <filesystem>
#include <random>

#include "document/characters.h"
#include "review/note_list.h"
#include "review/reviewer.h"
#include "system/file.h"

namespace swapdiff::test {
namespace {

class Notes : public testing::Test {
 protected:
  [[nodiscard]] std::string listed(std::vector<FilePair> pairs) const {
    const Report report = compare(std::move(pairs));
    std::vector<ListedNote> notes;
    for (const PlacedNote& each : place_notes(ReviewStore(store).notes(), report, "", ""))
      notes.emplace_back(each);
    std::string text;
    Output out([&](std::string_view more) { text += more; });
    write_notes_as_markdown(notes, out);
    out.flush();
    return text;
  }

  [[nodiscard]] std::string file_of_note() const {
    return store + "/notes/" + *list_directory(store + "/notes").begin();
  }

  TempDirectory directory;
  const std::string store = directory.path("review");
  const std::string wash = function("wash", 20);
  const std::string peel = function("peel", 8);
  const std::vector<FilePair> first = {modified("a.c", wash, wash + peel)};
};

TEST_F(Notes, FollowTheirLine) {
  Reviewer(first, store).type("/peel_step_3\ncWhy?\n");
  EXPECT_EQ(listed(first), "### `a.c:27`\n\n```\n  input += peel_step_3(input);\n```\n\nWhy?\n");
  EXPECT_THAT(listed({modified("a.c", wash, "// Top\n" + wash + peel)}), HasSubstr("`a.c:28`\n"));
  EXPECT_THAT(listed({modified("a.c", wash, peel + wash)}), HasSubstr("`a.c:4`\n"));
  const std::string edited = replaced(peel, "_3(input)", "_3(input, 1)");
  EXPECT_THAT(listed({modified("a.c", wash, wash + edited)}), HasSubstr("`a.c:27` (edited since)"));
  EXPECT_THAT(listed({added("b.c", edited)}), HasSubstr("`b.c:4` (edited since)"));
  EXPECT_THAT(listed({renamed("a.c", "c.c", wash + peel)}), HasSubstr("`c.c:27`\n"));
  const std::vector<FilePair> gone = {
      modified("a.c", wash, wash + replaced(peel, "  input += peel_step_3(input);\n", ""))};
  EXPECT_THAT(listed(gone), AllOf(HasSubstr("gone"), HasSubstr("peel_step_3"), HasSubstr("Why?")));
  EXPECT_THAT(Reviewer(gone, store).type(""), AllOf(HasSubstr("gone"), HasSubstr("Why?")));
  EXPECT_THAT(Reviewer({}, store).type(""), HasSubstr("Why?"));
}

TEST_F(Notes, StayOnTheirOwnLineThroughRandomChanges) {
  for (unsigned seed = 0; seed < 100 && !HasFailure(); ++seed) {
    const Report now = compare(random_code_change(seed));
    const FileDiff& file = now.files[seed % now.files.size()];
    const auto line = static_cast<LineIndex>(std::mt19937(seed)() % file.old_text.line_count());
    Anchor anchor(file, Side::old_side, {line, line + 1});
    anchor.side = Side::new_side;
    const std::string words(trim(file.old_text.line(line)));
    std::size_t before = 0;
    std::size_t after = 0;
    for (const FileDiff& each : now.files) {
      before += words.size() > 12 ? occurrences(each.old_text.str(), words) : 0;
      after += words.size() > 12 ? occurrences(each.new_text.str(), words) : 0;
    }
    if (before != 1 || after != 1) continue;
    const LinePlace place = follow(anchor, now).value_or(LinePlace());
    ASSERT_NE(place.file, nullptr) << seed;
    EXPECT_EQ(trim(place.file->new_text.line(place.lines.begin)), words) << seed;
  }
}

TEST_F(Notes, MayBeOnARangeAnOldLineOrAFile) {
  const std::vector<FilePair> pairs = {
      modified("a.c", wash, replaced(wash, "_5(input)", "_5(```)"))};
  Reviewer(pairs, store).type("cFile\n]cOld\n/```\nvjjcRange\n");
  EXPECT_THAT(listed(pairs), AllOf(HasSubstr("`a.c`\n\nFile"), HasSubstr("`a.c:6` (old text)"),
                                   HasSubstr("`a.c:6-8`\n\n````\n")));
}

TEST_F(Notes, CanBeEditedDeletedAndCleared) {
  Reviewer reviewer(first, store);
  EXPECT_THAT(reviewer.type("]cOne\n)c more\n"), HasSubstr("One more"));
  EXPECT_THAT(reviewer.type("jjjjjcTwo\njjjjcNever\x1b"),
              AllOf(HasSubstr("2 notes"), Not(HasSubstr("Never"))));
  EXPECT_THAT(reviewer.type("g)dn"), HasSubstr("One more"));
  EXPECT_THAT(reviewer.type("dy"), AllOf(HasSubstr("Two"), Not(HasSubstr("One"))));
  reviewer.type("Dy");
  EXPECT_EQ(listed(first), "");
}

TEST_F(Notes, OfTwoReviewsAreNeverLost) {
  Reviewer(first, store).type("]cOne\n");
  Reviewer one(first, store);
  Reviewer other(first, store);
  Reviewer third(first, store);
  one.type(")c by one\n");
  EXPECT_THAT(other.type(")c by the other\n"), HasSubstr("Another review"));
  EXPECT_THAT(third.type(")dy"), HasSubstr("so it is kept"));
  EXPECT_THAT(listed(first), AllOf(HasSubstr("One by one"), HasSubstr("One by the other")));
}

TEST_F(Notes, ThatAreDamagedOrNewerAreNamedAndLeftAlone) {
  Reviewer(first, store).type("]cOne\n");
  const std::string path = file_of_note();
  const std::string whole(read_file(path).view());
  for (const std::string& content : {whole.substr(0, 40), replaced(whole, "note 1", "note 2")}) {
    replace_file(path, content);
    Reviewer reviewer(first, store);
    EXPECT_THAT(reviewer.type(""), HasSubstr("A note is left as it is"));
    reviewer.type("]cTwo\nDy");
    EXPECT_EQ(read_file(path).view(), content);
  }
}

TEST_F(Notes, ThatCannotBeWrittenAreHeld) {
  replace_file(store, "not a directory");
  Reviewer reviewer(first, store);
  EXPECT_THAT(reviewer.type("]cOne\n"), AllOf(HasSubstr("not kept"), HasSubstr("│ One")));
  EXPECT_EQ(reviewer.store.unsaved_notes().size(), 1);
}

}  // namespace
}  // namespace swapdiff::test
