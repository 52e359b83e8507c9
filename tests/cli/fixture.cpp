#include "cli/fixture.h"

#include <algorithm>
#include <nlohmann/json.hpp>
#include <sstream>

namespace swapdiff::test {
namespace {

std::vector<nlohmann::json> items_in(const std::string& reports, const char* list) {
  std::vector<nlohmann::json> items;
  for (std::istringstream stream(reports); !(stream >> std::ws).eof();) {
    nlohmann::json report;
    stream >> report;
    items.insert(items.end(), report.at(list).begin(), report.at(list).end());
  }
  return items;
}

std::string text_of(const nlohmann::json& value) {
  return value.is_null() ? "null" : value.get<std::string>();
}

}  // namespace

Words operator+(Words first, const Words& second) {
  first.insert(first.end(), second.begin(), second.end());
  return first;
}

std::string lines(const std::string& name, int count) {
  std::ostringstream text;
  for (int number = 1; number <= count; ++number) {
    text << name << number << " is a line of the " << name << " part, " << name << number * 7
         << "\n";
  }
  return text.str();
}

std::string step(const std::string& name, const std::string& factor) {
  std::ostringstream text;
  text << "def " << name << "(pot, heat):\n    minutes = pot." << name << "_time * " << factor
       << "\n    note_" << name << "_step(minutes)\n    pot." << name << "_history.append(heat)"
       << "\n    wait_for_timer(minutes, pot." << name << "_bell)\n    return minutes\n\n\n";
  return text.str();
}

Words files_in(const std::string& reports) {
  Words files;
  for (const nlohmann::json& file : items_in(reports, "files")) {
    files.push_back(text_of(file.at("status")) + " " + text_of(file.at("old_path")) + " " +
                    text_of(file.at("new_path")));
  }
  return files;
}

Words moves_in(const std::string& reports) {
  Words moves;
  for (const nlohmann::json& move : items_in(reports, "moves")) {
    moves.push_back(text_of(move.at("from").at("path")) + " -> " +
                    text_of(move.at("to").at("path")));
  }
  return moves;
}

::testing::AssertionResult failed_with(const ProcessResult& result, const std::string& cause) {
  const bool one_line = std::count(result.err.begin(), result.err.end(), '\n') == 1;
  if (result.status == 2 && result.out.empty() && one_line &&
      result.err.find(cause) != std::string::npos) {
    return ::testing::AssertionSuccess();
  }
  return ::testing::AssertionFailure() << "status " << result.status << ", output '" << result.out
                                       << "', errors '" << result.err << "'";
}

void ProgramTest::expect_same_as_git(const Words& arguments) const {
  SCOPED_TRACE(::testing::PrintToString(arguments));
  const ProcessResult expected = run(Words{"git", "diff"} + arguments);
  const ProcessResult actual =
      run(Words{"git", "-c", "swapdiff.format=patch", "swapdiff"} + arguments);
  EXPECT_EQ(actual.out, expected.out);
  EXPECT_EQ(actual.status, expected.status) << actual.err;
}

void ProgramTest::make_a_move(const std::string& file) {
  write(file, lines("head", 3) + lines("body", 12));
  commit();
  write(file, lines("body", 12) + lines("head", 3));
}

void ProgramTest::move_between_files() {
  write("soup.py", step("wash") + step("peel") + step("chop"));
  write("oven.py", step("bake"));
  commit();
  write("soup.py", step("wash") + step("chop"));
  write("oven.py", step("bake") + step("peel", "heat * 77"));
}

}  // namespace swapdiff::test
