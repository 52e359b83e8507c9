#include "folds/repeats.h"

#include <algorithm>
#include <unordered_map>

#include "document/characters.h"
#include "document/conversions.h"
#include "folds/replacements.h"
#include "folds/unfolded.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

/// Of a smaller hunk, such as one call or `return err;`, all that matters is where it stands.
constexpr std::uint32_t fewest_repeated_lines = 2;
constexpr Letters fewest_repeated_letters = 30;

bool is_worth_folding(const FileDiff& file, const Change& change) {
  if (change.kind != ChangeKind::content || change.copy) return false;
  std::uint32_t lines = 0;
  Letters letters = 0;
  for (const Side side : both_sides) {
    const Text& text = documents_of(file)[side]->text();
    const ByteSpan bytes = without_blank_edges(text, region_of(change, side).bytes);
    lines += text.region(bytes).lines.size();
    letters += count_letters(text.str(bytes), fewest_repeated_letters);
  }
  return lines >= fewest_repeated_lines && letters >= fewest_repeated_letters;
}

std::pair<LineIndex, LineIndex> start_of(const RepeatedHunk& hunk) {
  return {hunk.old_line, hunk.new_line};
}

}  // namespace

void find_repeats(Report& report) {
  if (report.files.size() < 2) return;
  std::unordered_map<Substitution, std::size_t, SubstitutionHash> numbers;
  for (std::uint32_t index = 0; index < report.files.size(); ++index) {
    const FileDiff& file = report.files[index];
    if (file.changes.empty() || file.pair.generated || !holds_lines(file.pair) ||
        marks_differ(file.old_text, file.new_text)) {
      continue;
    }
    for (const Change& change :
         outside(file.reading.mechanical, {&file.old_text, &file.new_text}, file.changes)) {
      if (!is_worth_folding(file, change)) continue;
      const auto [entry, is_new] = numbers.try_emplace(
          {file.old_text.str(change.old_region.bytes), file.new_text.str(change.new_region.bytes)},
          report.repeats.size());
      if (is_new) report.repeats.emplace_back();
      report.repeats[entry->second].places.push_back(
          {{FileId{index}, change.old_region}, {FileId{index}, change.new_region}});
    }
  }
  std::erase_if(report.repeats, [](const Repeat& repeat) {
    return repeat.places.front().to.file == repeat.places.back().to.file;
  });
  for (std::uint32_t id = 0; id < report.repeats.size(); ++id) {
    for (const auto& [from, to] : report.repeats[id].places) {
      report.files[static_cast<std::size_t>(to.file)].repeated.push_back(
          {from.region.lines.begin, to.region.lines.begin, RepeatId{id}});
    }
  }
  for (FileDiff& file : report.files) std::ranges::sort(file.repeated, {}, start_of);
}

std::optional<RepeatId> repeat_at(const FileDiff& file, const Change& change) {
  const std::pair start = {change.old_region.lines.begin, change.new_region.lines.begin};
  const auto found = std::ranges::lower_bound(file.repeated, start, {}, start_of);
  if (found == file.repeated.end() || start_of(*found) != start) return std::nullopt;
  return found->repeat;
}

}  // namespace swapdiff
