#include "view/layout/mechanical.h"

#include <algorithm>

#include "text/characters.h"
#include "view/characters/escape.h"
#include "view/characters/glyph.h"
#include "view/layout/exact_changes.h"
#include "view/layout/scope.h"
#include "view/wording/phrases.h"
#include "view/wording/report_queries.h"

namespace swapdiff {
namespace {

constexpr std::size_t most_places = 12;
constexpr std::size_t most_remains = 4;
constexpr std::size_t most_wordings = 6;

bool ends_before(const Change& change, const Stretch& stretch) {
  return change.old_region.bytes.end <= stretch.old_region.bytes.begin &&
         change.new_region.bytes.end <= stretch.new_region.bytes.begin;
}

bool starts_after(const Change& change, const Stretch& stretch) {
  return change.old_region.bytes.begin >= stretch.old_region.bytes.end &&
         change.new_region.bytes.begin >= stretch.new_region.bytes.end;
}

/// In quotes where it would be hard to see where it starts and ends.
std::string words_phrase(std::string_view words) {
  if (words.find_first_of(" \t,;") == words.npos) return printable(words);
  const char quote = words.find('"') == words.npos ? '"' : '`';
  return quote + printable(words) + quote;
}

void append(LineSpan lines, std::vector<LineSpan>& spans) {
  if (spans.empty() || spans.back().end < lines.begin) spans.push_back(lines);
  spans.back().end = std::max(spans.back().end, lines.end);
}

std::string places_phrase(const std::vector<LineSpan>& spans) {
  std::vector<std::string> parts;
  for (const LineSpan lines : std::span(spans).first(std::min(spans.size(), most_places))) {
    parts.push_back(std::to_string(lines.begin + 1));
    if (lines.size() > 1) parts.back() += '-' + std::to_string(lines.end);
  }
  std::string phrase = spans.size() > 1 || spans.front().size() > 1 ? " at lines " : " at line ";
  phrase += joined(parts);
  if (spans.size() > most_places)
    phrase += " and " + counted(spans.size() - most_places, "more place");
  return phrase;
}

}  // namespace

std::vector<Change> outside(std::span<const Stretch> stretches, Sides<const Text*> texts,
                            std::span<const Change> changes) {
  std::vector<Change> rest;
  rest.reserve(changes.size());
  const auto part = [&](Change change, Sides<ByteSpan> limits) {
    const auto clamped = [&](Side side) {
      const ByteSpan bytes = region_of(change, side).bytes;
      return texts[side]->region(ByteSpan{std::clamp(limits[side].begin, bytes.begin, bytes.end),
                                          std::clamp(limits[side].end, bytes.begin, bytes.end)});
    };
    return Change{clamped(Side::old_side), clamped(Side::new_side), change.kind};
  };
  const auto keep = [&](const Change& change) {
    if (!change.old_region.empty() || !change.new_region.empty()) rest.push_back(change);
  };
  constexpr auto end = static_cast<ByteOffset>(Text::max_size);
  for (Change change : changes) {
    for (; !stretches.empty() && !ends_before(change, stretches.front());
         stretches = stretches.subspan(1)) {
      const Stretch& stretch = stretches.front();
      if (starts_after(change, stretch)) continue;
      keep(
          part(change, {{0, stretch.old_region.bytes.begin}, {0, stretch.new_region.bytes.begin}}));
      change =
          part(change, {{stretch.old_region.bytes.end, end}, {stretch.new_region.bytes.end, end}});
      if (change.old_region.empty() && change.new_region.empty()) break;
    }
    keep(change);
  }
  return rest;
}

std::vector<Change> changes_to_draw(const Report& report, Sides<const Text*> texts,
                                    Sides<ByteSpan> bounds, std::span<const Change> changes,
                                    std::span<const Stretch> stretches) {
  std::vector<Change> kept = outside(stretches, texts, changes);
  if (report.unit == Unit::line) return kept;
  std::vector<Change> exact;
  auto next = kept.cbegin();
  const auto add = [&](Sides<ByteSpan> between, auto end) {
    const std::vector<Change> more =
        exact_changes(report, texts, between, {std::exchange(next, end), end});
    exact.insert(exact.end(), more.begin(), more.end());
  };
  for (const Stretch& stretch : stretches) {
    add({{std::exchange(bounds.old_side.begin, stretch.old_region.bytes.end),
          stretch.old_region.bytes.begin},
         {std::exchange(bounds.new_side.begin, stretch.new_region.bytes.end),
          stretch.new_region.bytes.begin}},
        std::find_if_not(next, kept.cend(),
                         [&](const Change& change) { return ends_before(change, stretch); }));
  }
  add(bounds, kept.cend());
  return exact;
}

std::span<const ReplacedWords> replaced_in(const std::vector<ReplacedWords>& all, ByteSpan bytes) {
  const auto first = std::ranges::partition_point(
      all, [&](const ReplacedWords& words) { return words.bytes.end <= bytes.begin; });
  return {first, std::find_if(first, all.end(), [&](const ReplacedWords& words) {
            return words.bytes.begin >= bytes.end;
          })};
}

std::string wording_phrase(const Replacement& replacement, std::string_view arrow) {
  return words_phrase(replacement.old_words) + ' ' + std::string(arrow) + ' ' +
         words_phrase(replacement.new_words);
}

std::string replacement_phrase(const Replacement& replacement, std::string_view arrow) {
  std::uint64_t files = 0;
  std::optional<FileId> last;
  for (const Replacement::Place& place : replacement.places)
    files += std::exchange(last, place.to.file) != place.to.file ? 1 : 0;
  return wording_phrase(replacement, arrow) + ", " + counted(replacement.places.size(), "time") +
         (files > 1 ? " in " + counted(files, "file") : "");
}

std::string remains_phrase(const Report& report, const Replacement& replacement,
                           const ShortPaths& short_paths) {
  if (replacement.remaining.empty()) return {};
  std::vector<std::string> parts;
  std::size_t listed = 0;
  for (const MoveEnd* last = nullptr; const MoveEnd& place : replacement.remaining) {
    const bool same_file = last != nullptr && last->file == place.file;
    if (!same_file || last->region.lines != place.region.lines) {
      if (parts.size() == most_remains) break;
      parts.push_back(
          same_file ? "" : printable(short_paths.of(path_of(report.file(place.file).pair))) + ':');
      parts.back() += std::to_string(place.region.lines.begin + 1);
    }
    last = &place;
    ++listed;
  }
  const std::size_t more = replacement.remaining_count - listed;
  return words_phrase(replacement.old_words) + " remains at " + joined(parts) +
         (more > 0 ? " and " + counted(more, "more place") : "");
}

void FoldedLines::add(const FileDiff& file, StretchKind kind, LineSpan lines) {
  if (kind == StretchKind::layout) return append(lines, layout_);
  for (const ReplacedWords& words :
       replaced_in(file.new_replaced, file.new_text.region(lines).bytes)) {
    append(file.new_text.region(words.bytes).lines, replaced_[words.replacement]);
  }
}

std::string FoldedLines::phrase(const Report& report, std::string_view arrow) const {
  std::string phrase;
  const auto add = [&](const std::string& part) {
    phrase.append(phrase.empty() ? "" : "; ").append(part);
  };
  for (std::size_t named = 0; const auto& [id, lines] : replaced_) {
    if (named++ == most_wordings) {
      add(counted(replaced_.size() - most_wordings, "more replacement"));
      break;
    }
    add(wording_phrase(report.replacement(id), arrow) + places_phrase(lines));
  }
  if (!layout_.empty()) add("layout only" + places_phrase(layout_));
  return phrase;
}

}  // namespace swapdiff
