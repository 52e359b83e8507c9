// Blocks that moved and changed on most of their lines, and changes that only look like moves.

#include <gtest/gtest.h>

#include <algorithm>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

const std::string total = R"(def total_price(cart, taxes):
    subtotal = sum(item.price for item in cart.items)
    subtotal -= cart.discount_for(subtotal)
    subtotal += taxes.rate_for(cart.country) * subtotal
    return round_to_cents(subtotal)
)";

void expect_one_move(const std::string& before, const std::string& after) {
  const std::string old_content = before + "\n" + stays;
  for (const DiffOptions& options : {DiffOptions(), by_word()}) {
    const Report report = sound_diff(old_content, stays + after, options);
    ASSERT_EQ(report.moves.size(), 1U) << after;
    const LineSpan lines = report.moves[0].to.region.lines;
    EXPECT_EQ(lines.begin, std::ranges::count(stays, '\n'));
    EXPECT_EQ(lines.size(), std::ranges::count(after, '\n'));
  }
}

TEST(EditedMoves, WithARenamedVariable) {
  expect_one_move(total, replaced(total, "subtotal", "amount"));
}

TEST(EditedMoves, OfAFunctionThatBecameAMethod) {
  expect_one_move(total, indented(replaced(total, "cart", "self")));
}

TEST(EditedMoves, OfASmallFunctionThatGainedAPrefix) {
  const std::string body = " () {\n  sort >wanted &&\n  diff wanted \"$found_fruit\"\n}\n";
  const Report report =
      sound_diff({file_pair("a.sh", "echo a\n\ncheck_crates" + body, "echo a\n"),
                  file_pair("b.sh", "echo b\n", "echo b\n\nlib_check_crates" + body)});
  EXPECT_EQ(moved_texts(report), Lines{"lib_check_crates" + body});
}

TEST(EditedMoves, TakeTheirSignatureToWhereItWasOnlyDeclared) {
  const std::string signature = "void weigh_harvest(Orchard orchard, Season season, Scale scale)";
  const std::string method =
      "  " + signature +
      " {\n    scale.zero(season.first_day());\n    orchard.crates().forEach(scale::add);\n  }\n";
  const Report report =
      sound_diff({file_pair("Base", "class Base {\n  abstract " + signature + ";\n}\n",
                            "class Base {\n" + method + "}\n"),
                  file_pair("Farm", "class Farm {\n" + method + "}\n", "class Farm {\n}\n")});
  EXPECT_EQ(moved_texts(report), Lines{method});
}

TEST(EditedMoves, WithRewrappedArguments) {
  expect_one_move(total, replaced(total, "(", "(\n        "));
}

TEST(EditedMoves, OfAParagraphThatWasRewrapped) {
  expect_one_move(
      "Prune the apple trees in late winter, while\nthey are dormant, and burn whatever\nshows "
      "canker or mildew.\n",
      "Prune the pear trees in late\nwinter, while they are dormant, and\nburn whatever shows "
      "canker\nor mildew.\n");
}

TEST(EditedMoves, OfAnEntryThatLostItsComma) {
  const std::string first = "  \"description\": \"Counts the apples in each crate\"";
  const std::string rest =
      "  \"name\": \"orchard\",\n  \"licence\": \"none yet\",\n  \"main\": \"count.js\",\n  "
      "\"private\": true";
  const Report report =
      sound_diff("{\n" + first + ",\n" + rest + "\n}\n", "{\n" + rest + ",\n" + first + "\n}\n");
  EXPECT_EQ(moved_texts(report), Lines{first + "\n"});
}

TEST(InPlace, AnEditWinsOverASmallMove) {
  const std::string line = "  archive_crates \"/backups/$HOSTNAME-snapshot.tgz\" ledgers\n";
  const std::string before =
      "nightly() {\n" + line + "  rotate_archives --keep 14\n  notify_gardener stored\n}\n";
  const std::string after = replaced(before, "HOSTNAME", "REGION") +
                            "\nweekly() {\n  cd vineyard\n" + line + "  log weekly\n}\n";
  EXPECT_EQ(moved_texts(sound_diff(before, after)), Lines{});
}

TEST(InPlace, RenumberedLabelsDoNotMove) {
  const auto listing = [](int number, const std::string& name) {
    return "Caption of the listing with the number " + std::to_string(number) + "\n\n" +
           function(name);
  };
  const Report report =
      sound_diff(listing(1, "first") + listing(2, "second") + listing(3, "third"),
                 listing(2, "first") + listing(3, "second") + listing(4, "third"));
  EXPECT_EQ(moved_texts(report), Lines{});
}

TEST(Extraction, MovesTheBodyAndNotTheCodeAroundIt) {
  const std::string body =
      "    weigh_crates(store);\n    label_crates(store);\n    stack_crates(store);\n    "
      "count_crates(store);\n";
  const std::string caller = "void harvest(Store store) {\n    open_the_gate(store);\n";
  const std::string end = "    close_the_gate(store);\n}\n";
  const std::string whole = caller + body + end;
  const std::string split =
      "void pack(Store store) {\n" + body + "}\n\n" + caller + "    pack(store);\n" + end;
  EXPECT_EQ(moved_texts(sound_diff(whole, split)), Lines{body});
  EXPECT_EQ(moved_texts(sound_diff(split, whole)), Lines{body});
}

TEST(EditedMoves, StayInOnePieceAroundALongNewPassage) {
  const std::string moved = function("traveller", 8);
  std::string passage;
  for (int number = 0; number < 80; ++number)
    passage += "    audit_entry(ledger_" + std::to_string(number) + ", strictly);\n";
  std::string grown = moved;
  grown.insert(moved.find('\n', moved.size() / 2) + 1, passage);
  const Report report = sound_diff({file_pair("a.c", moved + stays, stays),
                                    file_pair("b.c", "int x;\n\n", "int x;\n\n" + grown)});
  EXPECT_EQ(moved_texts(report), Lines{grown});
}

TEST(EditedMoves, DoNotStartInsideAStatement) {
  const std::string rest =
      "        second_argument,\n        third_argument);\n    store(outcome, database);\n"
      "    announce(outcome, listeners);\n    release(resources, afterwards);\n";
  const Report report = sound_diff(
      {file_pair("a.c", "void one() {\n    compute(alpha * 2,\n" + rest + "}\n" + stays, stays),
       file_pair(
           "b.c", "int x;\n",
           "int x;\nint two(int y) {\n    int z = lookup[y](\n" + rest + "    return z;\n}\n")});
  ASSERT_EQ(report.moves.size(), 1U);
  EXPECT_FALSE(moved_texts(report).front().starts_with("        "));
}

}  // namespace
}  // namespace swapdiff::test
