#include "review/notes.h"

#include "document/characters.h"
#include "record/record.h"
#include "report/queries.h"
#include "swapdiff/diff.h"

namespace swapdiff {
namespace {

constexpr LineIndex window_reach = 200;
constexpr std::size_t most_other_files = 20;
/// A line with fewer letters, such as a brace, may be any other line like it.
constexpr Letters telling_letters = 3;
/// With this many, it is the same line wherever it is the only new one with its text.
constexpr Letters unmistakable_letters = 8;

bool has_letters(std::string_view line, Letters count) {
  return count_letters(line, count) == count;
}

FileVersion version_of(const std::string& path, std::string_view text) {
  return {path, Bytes(std::string(text)), FileMode::regular, {}};
}

/// A line of one of the files that the window was compared with.
struct Heir {
  std::size_t file = 0;
  LineIndex line = 0;
};

std::optional<Heir> only_new_line(const Report& trail, std::string_view words) {
  std::vector<Heir> found;
  for (std::size_t index = 0; index < trail.files.size(); ++index) {
    const FileDiff& file = trail.files[index];
    for (const ChangedLine& line : record_of(file).lines(Side::new_side)) {
      if (!line.partner && trim(file.new_text.line(line.line)) == words)
        found.push_back({index, line.line});
    }
  }
  return found.size() == 1 && has_letters(words, unmistakable_letters)
             ? std::optional(found.front())
             : std::nullopt;
}

/// What became of an old line of a report's first file.
std::optional<Heir> heir_of(const Report& trail, LineIndex line) {
  const FileDiff& file = trail.files.front();
  const ChangedLine* changed = record_of(file).find(Side::old_side, line);
  if (changed == nullptr) {
    LineIndex now = line;
    for (const Change& change : file.changes) {
      const LineIndex end = change.old_region.lines.end;
      if (end <= line) now = line - end + change.new_region.lines.end;
    }
    return Heir{0, now};
  }
  if (!changed->partner || std::holds_alternative<CopyId>(changed->link))
    return only_new_line(trail, trim(file.old_text.line(line)));
  const MoveId* move = std::get_if<MoveId>(&changed->link);
  return Heir{move != nullptr ? static_cast<std::size_t>(trail.move(*move).to.file) : 0,
              *changed->partner};
}

/// Compares the window with its own file, which comes first and may be null, and with others.
std::optional<LinePlace> follow_into(const Anchor& anchor,
                                     const std::vector<const FileDiff*>& files) {
  std::vector<FilePair> pairs(files.size());
  for (std::size_t index = 0; index < files.size(); ++index) {
    const FileDiff* file = files[index];
    const std::string& path = index == 0 ? anchor.path : path_of(file->pair);
    pairs[index].old_file = version_of(path, index == 0 ? anchor.window : file->old_text.str());
    pairs[index].new_file =
        version_of(path, file != nullptr ? text_on(*file, anchor.side).str() : "");
    pairs[index].role = FileRole::source;
  }
  DiffOptions options;
  options.measure_distance = options.find_mechanical = options.find_all_definitions = false;
  const Report trail = diff(std::move(pairs), options);
  const Text& window = trail.files.front().old_text;
  if (anchor.lines.end > window.line_count()) return std::nullopt;
  const bool has_words = has_letters(anchor.quote(), telling_letters);
  std::optional<LinePlace> place;
  bool is_found = false;
  for (LineIndex line = anchor.lines.begin; line < anchor.lines.end; ++line) {
    const std::optional<Heir> heir = heir_of(trail, line);
    if (!heir || files[heir->file] == nullptr) continue;
    // The rest of a range goes where its first real line went.
    if (!place ||
        (!is_found && (files[heir->file] != place->file || heir->line != place->lines.end)))
      place = LinePlace{files[heir->file], anchor.side, {heir->line, heir->line}};
    const bool is_near =
        heir->line >= place->lines.end && heir->line < place->lines.end + window_reach;
    if (files[heir->file] == place->file && is_near) place->lines.end = heir->line + 1;
    is_found = is_found || !has_words || has_letters(window.line(line), 1);
  }
  return is_found && place && place->lines.end <= text_on(*place->file, anchor.side).line_count()
             ? place
             : std::nullopt;
}

/// Whether a file gained one of the lines or of their neighbours, and so may be where they went.
bool may_have_gained(const FileDiff& file, const Text& window, LineSpan lines) {
  constexpr LineIndex reach = 3;
  for (LineIndex line = lines.begin - std::min(lines.begin, reach);
       line < std::min(lines.end + reach, window.line_count()); ++line) {
    const std::string_view words = trim(window.line(line));
    const auto holds_it = [&](const Change& change) {
      return file.new_text.str(change.new_region.bytes).find(words) != words.npos;
    };
    if (has_letters(words, unmistakable_letters) && std::ranges::any_of(file.changes, holds_it))
      return true;
  }
  return false;
}

}  // namespace

Anchor::Anchor(const FileDiff& file, Side own_side, LineSpan own_lines)
    : path(own_side == Side::old_side ? old_path_of(file.pair) : path_of(file.pair)),
      side(own_side) {
  if (own_lines.empty()) return;
  const Text& text = text_on(file, side);
  const LineSpan all = {own_lines.begin - std::min(own_lines.begin, window_reach),
                        std::min(own_lines.end + window_reach, text.line_count())};
  number = text.number(own_lines.begin);
  window = text.str(text.region(all).bytes);
  lines = {own_lines.begin - all.begin, own_lines.end - all.begin};
}

std::string Anchor::quote() const {
  const Text text{Bytes(window)};
  return lines.end <= text.line_count() ? std::string(text.str(text.region(lines).bytes)) : "";
}

const FileDiff* find_file(const Report& report, std::string_view path) {
  const FileDiff* found = nullptr;
  for (const FileDiff& file : report.files) {
    const bool was_renamed =
        file.pair.status == FileStatus::renamed && old_path_of(file.pair) == path;
    if (path_of(file.pair) == path || (was_renamed && found == nullptr)) found = &file;
  }
  return found;
}

std::optional<LinePlace> follow(const Anchor& anchor, const Report& report) {
  const FileDiff* own = find_file(report, anchor.path);
  if (own == nullptr && anchor.lines.empty()) return std::nullopt;
  if (anchor.lines.empty()) return LinePlace{own};
  std::vector<const FileDiff*> files = {own};
  if (auto place = own != nullptr ? follow_into(anchor, files) : std::nullopt) return place;
  // Text that is new in its file can leave without a trace of that file in the report.
  const Text window{Bytes(anchor.window)};
  for (const FileDiff& file : report.files) {
    if (anchor.side == Side::new_side && &file != own && files.size() <= most_other_files &&
        may_have_gained(file, window, anchor.lines))
      files.push_back(&file);
  }
  return files.size() > 1 ? follow_into(anchor, files) : std::nullopt;
}

LineNumber line_in(const Bytes& content, const FileDiff& file, LineIndex line) {
  const LineIndex end = std::min(line + 1, file.new_text.line_count());
  if (end == 0) return {};
  FileDiff other;
  other.new_text = Text(content);
  const std::optional<LinePlace> place =
      follow_into(Anchor(file, Side::new_side, {end - 1, end}), {&other});
  return place ? LineNumber{place->lines.begin + 1} : file.new_text.number(end - 1);
}

std::vector<PlacedNote> place_notes(const std::vector<ReviewNote>& notes, const Report& report,
                                    const std::string& comparison,
                                    const std::string& commit_of_log) {
  std::vector<PlacedNote> placed;
  for (const ReviewNote& note : notes) {
    const FileDiff* own = find_file(report, note.anchor.path);
    const bool is_from_here =
        commit_of_log.empty() ? note.comparison == comparison : note.commit == commit_of_log;
    if (own == nullptr && !is_from_here) continue;
    const std::optional<LinePlace> place = follow(note.anchor, report);
    if (place ? !place->file->pair.is_hidden
              : is_from_here || (commit_of_log.empty() && !own->pair.is_hidden))
      placed.push_back({note, place});
  }
  return placed;
}

}  // namespace swapdiff
