#include "moves/repeated_lines.h"

#include <algorithm>
#include <bit>
#include <bitset>
#include <cstring>

#include "document/hash.h"
#include "document/words.h"
#include "moves/boilerplate.h"
#include "support/parallel.h"
#include "support/radix_sort.h"
#include "support/with_key.h"
#include "tuning.h"

namespace swapdiff {
namespace {

struct Line {
  FileIndex file = 0;
  LineIndex number = 0;
  TextHash hash = 0;
  std::uint16_t sketch = 0;
  std::uint16_t letters = 0;
};

/// A fingerprint of the last eight bytes of a line, which rules out most lines at less cost than a
/// hash. It does not depend on the indentation, so that need not be skipped.
std::uint16_t sketch_of(std::string_view line) {
  std::uint64_t bytes = 0;
  static_assert(sizeof bytes <= tuning::shortest_repeated_line);
  if (line.size() >= sizeof bytes) std::memcpy(&bytes, line.end() - sizeof bytes, sizeof bytes);
  return static_cast<std::uint16_t>(bytes * 0x9E3779B97F4A7C15U >> 48);
}

/// Rules out most lines that are not sought. Among very many, the sketches alone rule out none.
struct Filter {
  std::bitset<1 << 16> sketches;
  std::vector<bool> hashes;

  [[nodiscard]] std::size_t slot_of(TextHash hash) const { return hash & (hashes.size() - 1); }
};

/// The changed lines that are no stock, where enough of them stand together to be a copy.
std::vector<Line> unexplained_lines(const Units& units, FileIndex file, const Coverage& coverage,
                                    Side side) {
  std::vector<Line> lines;
  std::size_t stretch = 0;
  Letters letters_in_stretch = 0;
  const auto end_stretch = [&] {
    if (letters_in_stretch < tuning::least_repeated_letters || lines.size() - stretch < 2)
      lines.resize(stretch);
    stretch = lines.size();
    letters_in_stretch = 0;
  };
  for (Position at = 0; at < units.size(); ++at) {
    if (coverage.use(side, at) != Use::changed || !units.starts_line(at)) continue;
    const std::string_view words = trim(units.text().line(units.line(at)));
    const Letters letters = count_letters(words, tuning::least_repeated_letters);
    if (letters < tuning::shortest_repeated_line || is_preamble(words)) continue;
    if (!lines.empty() && lines.back().number + tuning::furthest_companion < units.line(at))
      end_stretch();
    lines.push_back({file, units.line(at), hash_text(words), sketch_of(words),
                     static_cast<std::uint16_t>(letters)});
    letters_in_stretch += letters;
  }
  end_stretch();
  return lines;
}

/// The lines of one side that pass the filter, by hash and then by place.
std::vector<Line> possible_models(const FileMatches& files, const Filter& wanted, Side side,
                                  unsigned jobs) {
  std::vector<std::vector<Line>> by_file(files.size());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    if (!files[file].may_move || !files[file].units[side].has_text()) return;
    const Text& text = files[file].units[side].text();
    for (LineIndex number = 0; number < text.line_count(); ++number) {
      const std::string_view line = trim_end(text.line(number));
      if (line.size() < tuning::shortest_repeated_line || !wanted.sketches[sketch_of(line)])
        continue;
      const TextHash hash = hash_text(trim(line));
      if (wanted.hashes[wanted.slot_of(hash)])
        by_file[file].push_back({static_cast<FileIndex>(file), number, hash});
    }
  });
  std::vector<Line> lines = concatenated(by_file);
  radix_sort(lines, [](const Line& line) { return line.hash; });
  return lines;
}

void add_hits(const Line& line, std::span<const Line> models, Side side, Letters diluted,
              std::vector<Hit>& hits) {
  const Side searched = opposite(side);
  if (models.size() > tuning::most_repeats) return;
  for (const Line& model : models) {
    // One line is never enough.
    Hit& hit =
        hits.emplace_back(Hit{{},
                              {},
                              {},
                              std::min<Letters>(line.letters, tuning::least_repeated_letters -
                                                                  tuning::shortest_repeated_line)});
    hit.evidence = hit.evidence * 2 / std::max(static_cast<Letters>(models.size()), 2U);
    if (models.size() > 1 && model.file != line.file) hit.evidence /= diluted;
    hit.file[side] = line.file;
    hit.file[searched] = model.file;
    hit.line[side] = hit.at[side] = line.number;
    hit.line[searched] = hit.at[searched] = model.number;
  }
}

}  // namespace

std::vector<Hit> repeated_lines(const FileMatches& files, const std::vector<Coverage>& coverage,
                                Side side, unsigned jobs) {
  std::vector<std::vector<Line>> sought(files.size());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    if (files[file].may_move)
      sought[file] = unexplained_lines(files[file].units[side], static_cast<FileIndex>(file),
                                       coverage[file], side);
  });
  std::size_t count = 0;
  for (const std::vector<Line>& lines : sought) count += lines.size();
  if (count == 0) return {};
  Filter wanted = {{}, std::vector<bool>(std::bit_ceil(16 * count))};
  for (const std::vector<Line>& lines : sought) {
    for (const Line& line : lines)
      wanted.sketches[line.sketch] = wanted.hashes[wanted.slot_of(line.hash)] = true;
  }
  const std::vector<Line> models = possible_models(files, wanted, opposite(side), jobs);
  wanted.hashes.assign(wanted.hashes.size(), false);
  for (const Line& model : models) wanted.hashes[wanted.slot_of(model.hash)] = true;
  std::vector<std::vector<Hit>> hits(files.size());
  parallel_for(jobs, files.size(), [&](std::size_t file) {
    for (const Line& line : sought[file]) {
      if (wanted.hashes[wanted.slot_of(line.hash)])
        add_hits(line, with_key(models, line.hash, &Line::hash), side, dilution(count), hits[file]);
    }
    keep_supported(hits[file], tuning::least_repeated_letters);
  });
  return concatenated(hits);
}

}  // namespace swapdiff
