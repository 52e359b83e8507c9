#include <gtest/gtest.h>

#include "library/examples.h"

namespace swapdiff::test {
namespace {

const std::string anchor = function("anchor", 12);

Lines moves_between_files(const std::string& deleted, const std::string& added) {
  return moved_texts(sound_diff(
      {file_pair("gone", deleted, std::nullopt), file_pair("new", std::nullopt, added)}));
}

TEST(FalseMoves, NotFromBlankLinesAndBraces) {
  EXPECT_EQ(moved_texts(sound_diff("}\n\n" + anchor, anchor + "}\n\n")), Lines{});
  EXPECT_EQ(moved_texts(sound_diff(function("old") + anchor, anchor + function("fresh"))), Lines{});
}

TEST(FalseMoves, NotFromALicenceHeader) {
  const std::string notice =
      "@ Copyright the example authors. All rights reserved.\n@\n"
      "@ You may use this file under the terms that come with the project,\n"
      "@ which give no warranty of any kind, to the extent that the law allows.\n";
  for (const std::string& header : {replaced(notice, "@", "//"), replaced(notice, "@", "#"),
                                    "/*\n" + replaced(notice, "@", " *") + " */\n"}) {
    EXPECT_EQ(
        moves_between_files(header + "\n" + function("old"), header + "\n" + function("fresh")),
        Lines{});
  }
}

TEST(FalseMoves, NotFromTheImportsOfUnrelatedFiles) {
  const std::string imports =
      "#include <assert.h>\n#include <stdbool.h>\n#include <stdint.h>\n#include <stdlib.h>\n"
      "#include <string.h>\n#include <unistd.h>\n\n";
  EXPECT_EQ(moves_between_files(imports + function("old"), imports + function("fresh")), Lines{});
}

TEST(FalseMoves, NotFromAnIdiomThatUnrelatedFunctionsShare) {
  const std::string unrelated =
      "/* Closes all sockets. */\nvoid shut_down(struct pool *input) {\n    drain_queue(pending);\n"
      "    while (sockets_open > 0) close_oldest();\n    return;\n}\n\n";
  const auto checked = [](const std::string& text) {
    return replaced(text, "    return",
                    "    if (input == NULL) {\n        errno = EINVAL;\n        goto cleanup;\n"
                    "    }\n    return");
  };
  EXPECT_EQ(moved_texts(sound_diff(checked(function("old")) + anchor, anchor + checked(unrelated))),
            Lines{});
}

TEST(FalseMoves, NotFromOneLineOfANewPassage) {
  const std::string line = "namespace project { namespace detail {\n";
  EXPECT_EQ(
      moved_texts(sound_diff(line + anchor, anchor + "int first;\n" + line + "int second;\n")),
      Lines{});
}

TEST(FalseMoves, NotFromAScrapOfARewrittenPassage) {
  const std::string scrap =
      "        offset = to_count(view.begin() - start);\n        return false;\n";
  const Report report = sound_diff(
      "int find_point(int limit) {\n    for (view : points) {\n        if (limit--) continue;\n" +
          scrap + "        skip_marks(view);\n    }\n}\n\n" + anchor,
      anchor + "void write_padded(Text text) {\n    while (width < precision) {\n" +
          "        width += columns_of(text);\n" + scrap + "        pad(text, fill);\n    }\n}\n");
  EXPECT_EQ(moved_texts(report), Lines{});
}

TEST(FalseMoves, NotFromALabelOrAnOpenerWithoutItsBody) {
  const auto text = [](const std::string& first, const std::string& second) {
    return "void run(int state) {\n  " + first +
           "\n    flush_all(buffers);\n    notify(owner);\n  " + second +
           "\n    close_all(sockets);\n}\n";
  };
  for (const std::string form : {"case @:", "if (state == @)", "@:"}) {
    const auto with = [&](const std::string& name) { return replaced(form, "@", name); };
    EXPECT_EQ(moved_texts(sound_diff(text(with("STATE_OF_SHUTTING_DOWN"), with("STATE_CLOSED")),
                                     text(with("STATE_DRAINING"), with("STATE_OF_SHUTTING_DOWN")))),
              Lines{});
  }
}

TEST(FalseMoves, NotFromTheVersionOfAnotherPackage) {
  const auto text = [](const std::string& first, const std::string& second) {
    return "[package]\nname = \"oak\"\nversion = \"" + first +
           "\"\nsource = \"north\"\n[package]\nname = \"elm\"\nversion = \"" + second + "\"\n";
  };
  EXPECT_EQ(moved_texts(sound_diff(text("1.2.0", "1.1"), text("2.0.0-beta", "1.2.0"))), Lines{});
}

TEST(FalseMoves, NotFromLineNumbersThatShifted) {
  const auto text = [](int first) {
    std::string cases;
    for (int rule = 0; rule < 4; ++rule) {
      cases += "#line " + std::to_string(first + 2 * rule) + " \"src/grammar.y\"\n  reduce_rule_" +
               std::to_string(rule) + "(stack);\n  pop_" + std::to_string(rule) +
               "(stack);\n  break;\n";
    }
    return cases;
  };
  EXPECT_EQ(moved_texts(sound_diff(text(808), text(806))), Lines{});
}

TEST(FalseMoves, NotFromOneLineAmidARewrite) {
  const std::string line = "    report_progress(current_batch, total);\n";
  EXPECT_EQ(moved_texts(sound_diff("    open_input();\n" + line + "    close_input();\n\n" + anchor,
                                   anchor + "    lock(queue);\n" + line + "    unlock(queue);\n")),
            Lines{});
}

TEST(FalseMoves, NotFromACopy) {
  const Report report =
      sound_diff(function("one") + anchor, function("one") + anchor + function("one"));
  EXPECT_EQ(moved_texts(report), Lines{});
  EXPECT_EQ(other_changes(report), Lines{"content -+" + function("one")});
}

TEST(FalseMoves, NotFromTheSameReindentationInManyFiles) {
  std::vector<FilePair> pairs(20, file_pair("same", anchor, indented(anchor)));
  const Report report = sound_diff(pairs);
  EXPECT_EQ(moved_texts(report), Lines{});
  EXPECT_EQ(other_changes(report).size(), pairs.size());
}

}  // namespace
}  // namespace swapdiff::test
