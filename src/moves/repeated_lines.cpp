#include "moves/repeated_lines.h"

#include <algorithm>
#include <bitset>
#include <unordered_map>

#include "text/boilerplate.h"
#include "text/words.h"

namespace swapdiff {
namespace {

constexpr Letters shortest_line = 8;
/// A line that is found more often is stock.
constexpr std::size_t most_repeats = 6;
constexpr LineIndex furthest_companion = 6;
constexpr Letters least_repeated_letters = 50;

struct Line {
  FileIndex file = 0;
  LineIndex number = 0;
  std::string_view words;
  Letters letters = 0;
};

/// Those that say something, in stretches that say enough to be a copy.
std::vector<Line> unexplained_lines(const Alignments& files, const std::vector<Claims>& claims,
                                    Side side) {
  std::vector<Line> lines;
  std::size_t stretch = 0;
  Letters letters_in_stretch = 0;
  const auto end_stretch = [&] {
    if (letters_in_stretch < least_repeated_letters || lines.size() - stretch < 2)
      lines.resize(stretch);
    stretch = lines.size();
    letters_in_stretch = 0;
  };
  for (FileIndex file = 0; file < files.size(); ++file) {
    const Tokens& tokens = files[file].tokens[side];
    for (Position at = 0; files[file].may_move && at < tokens.size(); ++at) {
      if (claims[file].use(side, at) != Use::changed || !tokens.starts_line(at)) continue;
      const std::string_view words = trim(tokens.text().line(tokens.line(at)));
      const Letters letters = count_letters(words);
      if (letters < shortest_line || is_preamble(words)) continue;
      if (!lines.empty() && lines.back().number + furthest_companion < tokens.line(at))
        end_stretch();
      lines.push_back({file, tokens.line(at), words, letters});
      letters_in_stretch += letters;
    }
    end_stretch();
  }
  return lines;
}

/// For each distinct text among some lines, where one side has it.
using Repeats = std::unordered_map<std::string_view, std::vector<Line>>;

Repeats find_repeats(const Alignments& files, const std::vector<Line>& lines, Side searched) {
  // Nearly every line of a file fails this test, which is far quicker than a look into the map.
  constexpr std::size_t sketches = 1 << 16;
  const auto sketch = [](std::string_view words) {
    const auto byte = [&](std::size_t at) {
      return std::size_t{static_cast<unsigned char>(words[at])};
    };
    return (words.size() * 2039 + byte(words.size() / 2) * 31 + byte(3)) % sketches;
  };
  std::bitset<sketches> possible;
  Repeats repeats(lines.size());
  for (const Line& line : lines) {
    possible.set(sketch(line.words));
    repeats[line.words];
  }
  for (FileIndex file = 0; file < files.size(); ++file) {
    if (!files[file].may_move || !files[file].tokens[searched].has_text()) continue;
    const Text& text = files[file].tokens[searched].text();
    for (LineIndex number = 0; number < text.line_count(); ++number) {
      const std::string_view words = trim(text.line(number));
      if (words.size() < shortest_line || !possible.test(sketch(words))) continue;
      const auto found = repeats.find(words);
      if (found != repeats.end() && found->second.size() <= most_repeats)
        found->second.push_back({file, number, words});
    }
  }
  return repeats;
}

}  // namespace

std::vector<Hint> repeated_lines(const Alignments& files, const std::vector<Claims>& claims,
                                 Side side) {
  const std::vector<Line> lines = unexplained_lines(files, claims, side);
  if (lines.empty()) return {};
  const Side searched = opposite(side);
  const Repeats repeats = find_repeats(files, lines, searched);
  std::vector<Hint> hints;
  for (const Line& line : lines) {
    const std::vector<Line>& models = repeats.at(line.words);
    if (models.size() > most_repeats) continue;
    for (const Line& model : models) {
      // One line is never enough.
      Hint& hint = hints.emplace_back(Hint{
          {}, {}, {}, std::min<Letters>(line.letters, least_repeated_letters - shortest_line)});
      hint.evidence = hint.evidence * 2 / std::max(static_cast<Letters>(models.size()), 2U);
      hint.file[side] = line.file;
      hint.file[searched] = model.file;
      hint.line[side] = hint.at[side] = line.number;
      hint.line[searched] = hint.at[searched] = model.number;
    }
  }
  keep_supported(hints, least_repeated_letters);
  return hints;
}

}  // namespace swapdiff
