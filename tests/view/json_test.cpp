#include <gtest/gtest.h>

#include <nlohmann/json.hpp>

#include "view/render.h"

namespace swapdiff::test {
namespace {

using nlohmann::json;

json report_of(std::vector<FilePair> pairs, Unit unit = Unit::line) {
  const std::string text = render(compare(std::move(pairs), unit), view(Format::json));
  EXPECT_EQ(text.find('\n'), text.size() - 1);
  return json::parse(text);
}

TEST(Json, HasEveryFieldOfAnInsertion) {
  EXPECT_EQ(report_of({modified("a", "one\n", "one\ntwo\n"), modified("same", "x", "x")}),
            json::parse(R"({
    "version": 1, "unit": "line", "moves": [], "copies": [], "reorderings": [],
    "replacements": [], "repeats": [], "definitions": [], "values": [], "dependencies": [],
    "reading": {"changed": 1, "to_read": 1},
    "files": [{"old_path": "a", "new_path": "a", "status": "modified", "binary": false,
               "engine": "swap-insert",
               "distance": {"swaps": 0, "swaps_lower_bound": 0, "insertions": 1, "deletions": 0,
                            "optimal": true},
               "deleted": [], "inserted": [{"line": 2, "count": 1, "offset": 4, "bytes": 4}],
               "old_mode": "100644", "new_mode": "100644", "similarity": null, "too_large": false,
               "conversions": [], "whitespace": [], "layout": [], "generated": false,
               "role": "source", "to_read": 1}]})"));
}

TEST(Json, AnEditedMoveListsItsOwnEdits) {
  const std::string before = function("parse", 9);
  const std::string after = replaced(before, "step_5(input)", "step_5(0)");
  const json report = report_of({deleted("old.c", before), added("new.c", after)});
  EXPECT_TRUE(report["files"][0]["new_path"].is_null());
  const json& move = report["moves"].at(0);
  EXPECT_EQ(move["id"], 1);
  EXPECT_EQ(move["kind"], "edited");
  EXPECT_EQ(move["name"], "parse");
  EXPECT_EQ(move["from"]["path"], "old.c");
  EXPECT_EQ(move["to"]["path"], "new.c");
  const json& edit = move["inserted"].at(0);
  EXPECT_EQ(after.substr(edit["offset"], edit["bytes"]), "  input += parse_step_5(0);\n");
}

TEST(Json, ACopyIsStillInsertedText) {
  const std::string model = function("parse", 9);
  const std::string copy = replaced(model, "step_5(input)", "step_5(0)");
  const json report =
      report_of({modified("a.c", model, model + "int more;\n"), added("b.c", copy)});
  EXPECT_EQ(report["moves"].size(), 0U);
  const json& found = report["copies"].at(0);
  EXPECT_EQ(found["id"], 1);
  EXPECT_EQ(found["role"], "added");
  EXPECT_EQ(found["kind"], "edited");
  EXPECT_EQ(found["name"], "parse");
  EXPECT_EQ(found["from"]["path"], "a.c");
  EXPECT_EQ(found["to"]["path"], "b.c");
  const json& edit = found["inserted"].at(0);
  EXPECT_EQ(copy.substr(edit["offset"], edit["bytes"]), "  input += parse_step_5(0);\n");
  std::size_t inserted_bytes = 0;
  for (const json& range : report["files"][1]["inserted"])
    inserted_bytes += range["bytes"].get<std::size_t>();
  EXPECT_EQ(inserted_bytes, copy.size());
}

TEST(Json, ACopyWithOtherIndentationSaysSo) {
  const std::string model = function("parse", 9);
  const std::string copy = indented(model, "    ");
  const json report =
      report_of({modified("a.c", model, model + "int more;\n"), added("b.c", copy)});
  EXPECT_EQ(report["copies"].at(0)["kind"], "reindented");
}

TEST(Json, APathThatIsNotUtf8LosesNothing) {
  const json file = report_of({renamed("caf\xe9", "café\n", "same\n")})["files"].at(0);
  EXPECT_EQ(file["old_path"], "caf\ufffd");
  EXPECT_EQ(file["old_path_hex"], "636166e9");
  EXPECT_EQ(file["new_path"], "café\n");
  EXPECT_FALSE(file.contains("new_path_hex"));
  EXPECT_EQ(file["similarity"], 100);
}

TEST(Json, StatesChangesOfWhiteSpaceAndOfForm) {
  const json files = report_of({modified("a", "x y\n", "x  y\n"), modified("b", "x\n", "x\r\n")},
                               Unit::word)["files"];
  EXPECT_EQ(files[0]["whitespace"].at(0)["new"]["bytes"], 2);
  EXPECT_EQ(files[1]["conversions"],
            json::parse(R"([{"aspect": "line-ends", "from": "LF", "to": "CRLF"}])"));
}

TEST(Json, NamesItsCommit) {
  Commit commit;
  commit.id = "abc123";
  EXPECT_EQ(json::parse(render({}, view(Format::json), &commit))["commit"], "abc123");
}

}  // namespace
}  // namespace swapdiff::test
