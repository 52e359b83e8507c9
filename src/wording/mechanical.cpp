#include "wording/mechanical.h"

#include <algorithm>

#include "document/characters.h"
#include "folds/frame.h"
#include "report/queries.h"
#include "support/with_key.h"
#include "system/format.h"
#include "wording/escape.h"
#include "wording/glyph.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

constexpr std::size_t most_places = 12;
constexpr std::size_t most_named = 4;
constexpr std::size_t most_wordings = 6;

/// In quotes where it would be hard to see where it starts and ends.
std::string words_phrase(std::string_view words) {
  if (words.find_first_of(" \t,;") == words.npos) return printable(words);
  const char quote = words.find('"') == words.npos ? '"' : '`';
  return quote + printable(words) + quote;
}

std::string places_phrase(const std::vector<LineSpan>& spans, const Text& text) {
  std::vector<std::string> parts;
  for (const LineSpan lines : std::span(spans).first(std::min(spans.size(), most_places))) {
    const std::uint32_t first = text.number(lines.begin).value;
    parts.push_back(std::to_string(first));
    if (lines.size() > 1) parts.back() += '-' + std::to_string(first + lines.size() - 1);
  }
  std::string phrase = spans.size() > 1 || spans.front().size() > 1 ? " at lines " : " at line ";
  phrase += joined(parts);
  if (spans.size() > most_places)
    phrase += " and " + counted(spans.size() - most_places, "more place");
  return phrase;
}

/// "a.py:3, 9, b.py:1 and 2 more places".
std::string list_places(const Report& report, std::span<const MoveEnd> places,
                        const ShortPaths& short_paths) {
  std::vector<std::string> parts;
  const MoveEnd* last = nullptr;
  for (; !places.empty() && parts.size() < most_named; places = places.subspan(1)) {
    const MoveEnd& place = places.front();
    const bool same_file = last != nullptr && last->file == place.file;
    if (same_file && last->region.lines == place.region.lines) continue;
    parts.push_back(
        same_file ? "" : printable(short_paths.of(path_of(report.file(place.file).pair))) + ':');
    parts.back() += std::to_string(location_of(report, place, Side::new_side).line.value);
    last = &place;
  }
  return joined(parts) + (places.empty() ? "" : " and " + counted(places.size(), "more place"));
}

}  // namespace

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

std::vector<std::string> functions_touched(const Report& report, const Replacement& replacement) {
  constexpr std::size_t most_functions = 3;
  const auto file_of = [](const DefinitionChange& each) { return each.place().file; };
  std::vector<std::string> names;
  for (const auto& [from, to] : replacement.places) {
    const DefinitionChange* innermost = nullptr;
    for (const DefinitionChange& each : with_key(report.definitions, to.file, file_of)) {
      if (each.to && each.to->region.lines.contains(to.region.lines.begin)) innermost = &each;
    }
    if (innermost == nullptr) return {};
    std::string name = printable(innermost->place().name);
    if (std::ranges::count(names, name) == 0) names.push_back(std::move(name));
    if (names.size() > most_functions) return {};
  }
  return names;
}

std::string repeat_phrase(const Report& report, const Repeat& repeat,
                          const ShortPaths& short_paths) {
  std::vector<MoveEnd> others;
  for (const auto& [from, to] : repeat.places) {
    if (to.file != repeat.places.front().to.file) others.push_back(to);
  }
  return "the same change is made at " + list_places(report, others, short_paths);
}

std::string repeated_phrase(const Report& report, const Repeat& repeat, LineNumber line,
                            const ShortPaths& short_paths) {
  const auto& [from, to] = repeat.places.front();
  return formatted("+{} -{} at line {}, the same as at {}", to.region.lines.size(),
                   from.region.lines.size(), line.value,
                   list_places(report, {&to, 1}, short_paths));
}

std::string folded_phrase(const Report& report, const FoldedLines& lines, const Text& text,
                          std::string_view arrow) {
  std::string phrase;
  const auto add = [&](const std::string& part) {
    phrase.append(phrase.empty() ? "" : "; ").append(part);
  };
  for (std::size_t named = 0; const auto& [id, places] : lines.replaced) {
    if (named++ == most_wordings) {
      add(counted(lines.replaced.size() - most_wordings, "more replacement"));
      break;
    }
    add(wording_phrase(report.replacement(id), arrow) + places_phrase(places, text));
  }
  if (lines.has_packages) add(std::string(packages_phrase));
  if (!lines.layout.empty()) add("layout only" + places_phrase(lines.layout, text));
  return phrase;
}

}  // namespace swapdiff
