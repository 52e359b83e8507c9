// Each scene is drawn in every terminal view and compared with golden/SCENE.txt.
// After a deliberate change, run with SWAPDIFF_UPDATE_GOLDEN=1 and read the difference.

#include <gtest/gtest.h>

#include <cstdlib>
#include <fstream>
#include <sstream>

#include "view/render.h"

namespace swapdiff::test {
namespace {

std::string drawn_in_every_view(const Report& report, ViewOptions options = {}) {
  std::string text;
  for (const Format format : {Format::unified, Format::side_by_side, Format::summary}) {
    options.format = format;
    text += render(report, options) + "\n\n";
  }
  Output out([&](std::string_view piece) { text += piece; });
  const bool passed = check_moves_only(report, options, out);
  out << (passed ? "moves only\n" : "not moves only\n");
  out.flush();
  for (std::size_t at = 0; (at = text.find('\x1b', at)) != std::string::npos;) {
    text.replace(at, 1, "^");
  }
  return text;
}

void expect_golden(const std::string& scene, const std::string& actual) {
  const std::string path = SWAPDIFF_GOLDEN_DIRECTORY "/" + scene + ".txt";
  if (std::getenv("SWAPDIFF_UPDATE_GOLDEN") != nullptr) std::ofstream(path) << actual;
  std::ostringstream expected;
  expected << std::ifstream(path).rdbuf();
  EXPECT_EQ(actual, expected.str());
}

Report edited_move_between_files() {
  const std::string parse = function("parse", 20);
  return compare({modified("args.c", function("usage", 2),
                           function("usage", 2) + replaced(parse, "step_10(input)", "step_10(0)")),
                  modified("cli.c", parse + function("main", 3), function("main", 3))});
}

TEST(Golden, LongMoveFolds) {
  const std::string helper = function("helper", 12);
  const std::string rest = function("main", 30);
  expect_golden("long_move",
                drawn_in_every_view(compare({modified("a.c", helper + rest, rest + helper)})));
}

TEST(Golden, EditedMoveFoldsToItsEdits) {
  expect_golden("edited_move", drawn_in_every_view(edited_move_between_files()));
}

TEST(Golden, Color) {
  ViewOptions options;
  options.color = true;
  expect_golden("color", drawn_in_every_view(edited_move_between_files(), options));
}

TEST(Golden, Ascii) {
  ViewOptions options;
  options.unicode = false;
  expect_golden("ascii", drawn_in_every_view(edited_move_between_files(), options));
}

TEST(Golden, Copies) {
  const std::string parse = function("parse", 12);
  const std::string check = function("check", 4);
  const std::string copy = replaced(parse, "step_6(input)", "step_6(0)");
  expect_golden("copies",
                drawn_in_every_view(
                    compare({modified("a.c", parse + check, parse + check + copy),
                             modified("b.c", check + function("main", 2), function("main", 2))})));
}

/// Two entries that pass some others on their way to the top, and trade places.
Report entries_moved_past(const std::string& others) {
  const std::string hull = "hull = \"painted clinker larch\"\n";
  const std::string mast = "mast = \"hollow laminated spruce\"\n";
  return compare({modified("boat.toml", others + hull + mast, mast + hull + others)});
}

const std::string boat_sizes = "length = 9\nbeam = 3\ndraught = 1\nsails = 2\n";

TEST(Golden, ShortHopsAreAReordering) {
  expect_golden("short_hops", drawn_in_every_view(entries_moved_past(boat_sizes)));
}

TEST(Golden, SmallMovesShareABanner) {
  const std::string gear = "oars = 4\nanchors = 1\nfenders = 6\nberths = 2\npumps = 1\nlamps = 3\n";
  expect_golden("shared_banner", drawn_in_every_view(entries_moved_past(boat_sizes + gear)));
}

TEST(Golden, Indentation) {
  const std::string body = "  open(file);\n  read(file);\n  close(file);\n";
  const std::string helper = function("helper", 14);
  const std::string nested =
      replaced(indented(helper, "    "), "  input += helper_step_8", "input += helper_step_8");
  expect_golden("indentation",
                drawn_in_every_view(
                    compare({modified("in_place.c", "start();\n" + body,
                                      "start();\nif (ready) {\n" + indented(body, "  ") + "}\n"),
                             deleted("from.c", helper), added("to.c", nested)})));
}

TEST(Golden, ReorderingWithAnEditInside) {
  std::string sorted;
  std::string shuffled;
  for (int i = 0; i < 40; ++i) {
    sorted += "import package_number_" + std::to_string(10 + i) + '\n';
    shuffled += "import package_number_" + std::to_string(10 + i * 17 % 40) + '\n';
  }
  const std::string edited =
      replaced(sorted, "import package_number_30", "from os import path\nimport package_number_30");
  expect_golden("reordering",
                drawn_in_every_view(compare({modified("list.py", shuffled, edited)})));
}

TEST(Golden, Words) {
  const std::string intro = "The tool reads two files and compares them line by line.\n";
  const std::string note = "Every moved block is printed once, where it arrives.";
  const std::string middle =
      "Colours follow the settings of git. Long lines are wrapped to fit.\n"
      "A page for the browser can be written too, with curves and folds.";
  expect_golden(
      "words",
      drawn_in_every_view(compare(
          {modified("moved.md", intro + note + ' ' + middle + '\n',
                    replaced(intro, "two files", "some trees") + middle + ' ' + note + '\n'),
           modified("lines.md", "one\ntwo words here\nthree\n", "one\nthree\nfour and five\n"),
           modified("space.md", "wrapped in a\ndifferent place \n",
                    "wrapped in\na different place\n")},
          Unit::word)));
}

TEST(Golden, InvisibleChanges) {
  expect_golden("invisible",
                drawn_in_every_view(compare({
                    modified("bom.txt", "text\n", "\xef\xbb\xbftext\n"),
                    modified("crlf.txt", "one\ntwo\n", "one\r\ntwo\r\n"),
                    modified("end.txt", "one\ntwo\n", "one\ntwo"),
                    modified("mixed.txt", "one\r\ntwo\nthree\n", "one\r\ntwo\r\nthree\n"),
                    modified("trailing.tsv", "one\ntwo three\n", "one \ntwo\tthree\n"),
                    modified("unsafe.txt", "plain\n", "\x1b[2J \xe2\x80\xae \xc2\x9b \xff\n"),
                })));
}

TEST(Golden, KindsOfEntry) {
  FilePair mode = modified("run.sh", "ls\n", "ls\n");
  mode.new_file->mode = FileMode::executable;
  FilePair link = modified("link", "text\n", "target");
  link.new_file->mode = FileMode::symlink;
  link.status = FileStatus::type_changed;
  FilePair module = modified("vendor", "Subproject commit 1111\n", "Subproject commit 2222\n");
  module.old_file->mode = module.new_file->mode = FileMode::submodule;
  FilePair large = modified("large.log", "a", "b");
  large.content_kind = ContentKind::too_large;
  FilePair unmerged = modified("conflict.c", "", "");
  unmerged.status = FileStatus::unmerged;
  expect_golden("entries",
                drawn_in_every_view(compare(
                    {added("empty", ""), modified("image.png", {"\0a", 2}, {"\0bc", 3}), large,
                     link, mode, module, renamed("old name", "new\nname", "same\n"), unmerged})));
}

TEST(Golden, WideText) {
  ViewOptions options;
  options.width = 50;
  expect_golden(
      "wide_text",
      drawn_in_every_view(
          compare({modified(
              "text.txt", "a\tb\n日本語のとても長い行を折り返す\ncafe\u0301\n",
              "ab\tb\nx日本語のとても長い行を折り返す\ncafe\u0301 👍🏽\n")}),
          options));
}

}  // namespace
}  // namespace swapdiff::test
