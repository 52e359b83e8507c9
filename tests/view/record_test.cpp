// All counts come from one record, and so must agree in every view.

#include "record/record.h"

#include <gmock/gmock.h>
#include <gtest/gtest.h>

#include <nlohmann/json.hpp>
#include <regex>
#include <set>

#include "document/characters.h"
#include "record/tally.h"
#include "report/queries.h"
#include "rows/make_rows.h"
#include "view/random_code.h"
#include "view/render.h"

namespace swapdiff::test {
namespace {

using StatedCounts = std::map<std::string, std::uint64_t>;

StatedCounts counts_stated_in(const std::string& shown) {
  static const std::regex header(R"((\d\.c)\b[^+\n]*\+\d+ +-\d+, +(\d+) to read)");
  StatedCounts counts;
  for (const std::string& row : lines_of(shown)) {
    std::smatch found;
    if (row.find(" to read") != row.npos && std::regex_search(row, found, header))
      counts[found[1]] = std::stoul(found[2]);
  }
  return counts;
}

class Records : public testing::TestWithParam<Unit> {};

TEST_P(Records, EveryViewStatesTheSameCounts) {
  for (unsigned seed = 0; seed < 80 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Report report = compare(random_code_change(seed), GetParam());
    const auto json = nlohmann::json::parse(render(report, view(Format::json)));
    StatedCounts counts;
    std::uint64_t sum = 0;
    for (const auto& file : json["files"]) sum += counts[file["new_path"]] = file["to_read"];
    EXPECT_EQ(json["reading"]["to_read"], sum);
    for (const Format format :
         {Format::unified, Format::side_by_side, Format::summary, Format::markdown, Format::html}) {
      ViewOptions options = view(format);
      options.width = options.height = 200;
      EXPECT_EQ(counts_stated_in(render(report, options)), counts);
    }
    if (sum > 0) {
      EXPECT_THAT(render(report, view(Format::markdown)),
                  testing::StartsWith("**" + std::to_string(sum) + " of " +
                                      json["reading"]["changed"].dump() + " changed line"));
    }
  }
}

TEST_P(Records, NothingHasMoreLinesThanGitCounts) {
  for (unsigned seed = 0; seed < 600 && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Report report = compare(random_code_change(seed), GetParam());
    const auto [changed, to_read] = reading_counts(tally_files(report));
    EXPECT_LE(to_read, changed);
    std::map<FileId, LineCounts> sums;
    std::uint64_t to_read_in_definitions = 0;
    for (const DefinitionChange& each : report.definitions) {
      if (each.from) sums[each.from->file].deleted += each.lines.deleted;
      if (each.to) sums[each.to->file].inserted += each.lines.inserted;
      to_read_in_definitions += each.to_read;
    }
    EXPECT_LE(to_read_in_definitions, to_read);
    for (const auto& [file, sum] : sums) {
      EXPECT_LE(sum.deleted, report.file(file).numstat.deleted);
      EXPECT_LE(sum.inserted, report.file(file).numstat.inserted);
    }
  }
}

/// The lines in a file's rows that need reading, of whatever text.
std::size_t lines_to_read_in(const Report& report, const FileDiff& file, const Rows& rows) {
  std::set<const ChangedLine*> lines;
  for (const Row& row : rows) {
    for (const Side side : both_sides) {
      const std::optional<LineIndex> line = row.cell(side).line;
      if (!row.needs_reading || !line) continue;
      const FileDiff& own =
          row.frame.has_block() ? report.file(end_on(row.frame.block(report), side).file) : file;
      if (record_of(own).needs_reading(side, *line)) lines.insert(record_of(own).find(side, *line));
    }
  }
  return lines.size();
}

TEST(Record, EachLineThatIsCountedHasARowThatIsNotFolded) {
  const ViewOptions options;
  for (unsigned seed = 0; seed < 400 && !HasFailure(); ++seed) {
    const Report report = compare(random_code_change(seed));
    for (const FileTally& each : tally_files(report)) {
      for (const Columns columns : {Columns::one, Columns::two}) {
        const Rows rows = make_rows(report, *each.file, {options, columns, 8});
        EXPECT_EQ(lines_to_read_in(report, *each.file, rows), each.tally.to_read())
            << "seed " << seed << '\n'
            << render(report, options);
      }
    }
  }
}

TEST(Record, AMovedLineHasItsOldSelfForAPartner) {
  std::size_t checked = 0;
  for (unsigned seed = 0; seed < 100; ++seed) {
    const Report report = compare(random_code_change(seed));
    for (const FileDiff& file : report.files) {
      for (const ChangedLine& line : record_of(file).lines(Side::new_side)) {
        if (line.fate != Fate::moved) continue;
        const FileDiff& source = report.file(report.move(std::get<MoveId>(line.link)).from.file);
        const LineIndex partner = line.partner.value_or(0);
        ASSERT_EQ(trim(source.old_text.line(partner)), trim(file.new_text.line(line.line)));
        ASSERT_EQ(record_of(source).find(Side::old_side, partner)->partner, line.line);
        ++checked;
      }
    }
  }
  EXPECT_GT(checked, 300U);
}

INSTANTIATE_TEST_SUITE_P(Units, Records, testing::Values(Unit::line, Unit::word));

}  // namespace
}  // namespace swapdiff::test
