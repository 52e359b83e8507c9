#include "folds/repeats.h"

#include <algorithm>
#include <unordered_map>

#include "document/characters.h"
#include "document/conversions.h"
#include "folds/replacements.h"
#include "folds/unfolded.h"
#include "folds/values.h"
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

/// The nearest lines above and below a hunk that are not blank.
std::pair<std::string_view, std::string_view> neighbours(const Report& report,
                                                         const MoveEnd& hunk) {
  const Text& text = report.file(hunk.file).new_text;
  const std::string_view above = trim_end(text.str({0, hunk.region.bytes.begin}));
  const std::string_view below = trim_start(text.str().substr(hunk.region.bytes.end));
  return {trim(above.substr(above.rfind('\n') + 1)), trim(below.substr(0, below.find('\n')))};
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
    if (file.changes.empty() || file.pair.generated || file.lock || file.pair.is_hidden ||
        !holds_lines(file.pair) || marks_differ(file.old_text, file.new_text)) {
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
  const auto is_in_one_file = [](const Repeat& repeat) {
    return repeat.places.empty() || repeat.places.front().to.file == repeat.places.back().to.file;
  };
  std::erase_if(report.repeats, is_in_one_file);
  for (Repeat& repeat : report.repeats) {
    std::erase_if(repeat.places, [&](const Replacement::Place& place) {
      return swaps_values(documents_of(report.file(place.to.file)),
                          {place.from.region.bytes, place.to.region.bytes});
    });
  }
  std::erase_if(report.repeats, is_in_one_file);
  for (std::uint32_t id = 0; id < report.repeats.size(); ++id) {
    const auto first = neighbours(report, report.repeats[id].places.front().to);
    for (const auto& [from, to] : report.repeats[id].places) {
      report.files[static_cast<std::size_t>(to.file)].repeated.push_back(
          {from.region.lines.begin, to.region.lines.begin, RepeatId{id},
           neighbours(report, to) == first});
    }
  }
  for (FileDiff& file : report.files) std::ranges::sort(file.repeated, {}, start_of);
}

const RepeatedHunk* repeat_at(const FileDiff& file, const Change& change) {
  const std::pair start = {change.old_region.lines.begin, change.new_region.lines.begin};
  const auto found = std::ranges::lower_bound(file.repeated, start, {}, start_of);
  return found != file.repeated.end() && start_of(*found) == start ? &*found : nullptr;
}

}  // namespace swapdiff
