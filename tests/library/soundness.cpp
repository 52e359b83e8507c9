#include "library/soundness.h"

#include <algorithm>
#include <stdexcept>
#include <vector>

#include "support/sides.h"

namespace swapdiff::test {
namespace {

void require(bool holds, const char* promise) {
  if (!holds) throw std::logic_error(promise);
}

const Text& text_of(const FileDiff& file, Side side) {
  return side == Side::old_side ? file.old_text : file.new_text;
}

std::string_view stored_of(const FileDiff& file, Side side) {
  const std::optional<FileVersion>& version =
      side == Side::old_side ? file.pair.old_file : file.pair.new_file;
  return version ? version->content.view() : std::string_view();
}

const MoveEnd& end_of(const Move& move, Side side) {
  return side == Side::old_side ? move.from : move.to;
}

std::string without_space(std::string_view stored, Encoding encoding) {
  const std::size_t size = encoding == Encoding::bytes ? 1 : 2;
  std::string visible;
  for (std::size_t at = 0; at < stored.size(); at += size) {
    const std::string_view unit = stored.substr(at, size);
    const char low = encoding == Encoding::utf16be ? unit.back() : unit.front();
    const char high = encoding == Encoding::utf16be ? unit.front() : unit.back();
    const bool space = std::string_view(" \t\n\v\f\r").find(low) != std::string_view::npos;
    if (!space || (size == 2 && high != 0)) visible += unit;
  }
  return visible;
}

/// What is left of a stretch of a stored file without some ranges.
std::string remainder(const Report& report, const FileDiff& file, Side side, Range whole,
                      std::vector<Range> removed) {
  const std::string_view stored = stored_of(file, side);
  std::ranges::sort(removed, {}, &Range::offset);
  std::string rest;
  std::uint64_t at = whole.offset;
  for (const Range& range : removed) {
    require(range.bytes > 0 && range.count > 0, "a range is not empty");
    require(range.offset >= at, "ranges do not overlap");
    rest += stored.substr(at, range.offset - at);
    at = range.offset + range.bytes;
  }
  require(at <= whole.offset + whole.bytes, "ranges stay inside their file or move");
  rest += stored.substr(at, whole.offset + whole.bytes - at);
  return report.unit == Unit::word ? without_space(rest, text_of(file, side).encoding()) : rest;
}

bool same_symbols(std::string_view one, std::string_view other, Unit unit) {
  if (unit == Unit::line || one == other) return one == other;
  const Text one_text(Bytes(one, nullptr), Decoding::none);
  const Text other_text(Bytes(other, nullptr), Decoding::none);
  const SymbolPair pair = to_symbols(one_text, other_text, unit);
  return pair.old_symbols == pair.new_symbols;
}

/// The views rely on this: changes are in order, and the text between them is the same.
void check_order(const std::vector<Change>& changes, Sides<const Text*> texts, Sides<ByteSpan> rest,
                 Unit unit) {
  const auto check_until = [&](ByteOffset old_end, ByteOffset new_end) {
    require(rest.old_side.begin <= old_end && rest.new_side.begin <= new_end,
            "changes are in order");
    require(same_symbols(texts.old_side->str({rest.old_side.begin, old_end}),
                         texts.new_side->str({rest.new_side.begin, new_end}), unit),
            "the text between changes is the same");
  };
  for (const Change& change : changes) {
    // An empty region may lie anywhere in the white space between two words.
    const auto begin = [&](const Region& region, ByteSpan side) {
      return region.empty() && unit == Unit::word ? std::max(region.bytes.begin, side.begin)
                                                  : region.bytes.begin;
    };
    check_until(begin(change.old_region, rest.old_side), begin(change.new_region, rest.new_side));
    require(change.old_region == texts.old_side->region(change.old_region.bytes) ||
                change.old_region == texts.old_side->region(change.old_region.lines),
            "a region's lines are those of its bytes");
    rest.old_side.begin = std::max(rest.old_side.begin, change.old_region.bytes.end);
    rest.new_side.begin = std::max(rest.new_side.begin, change.new_region.bytes.end);
  }
  check_until(rest.old_side.end, rest.new_side.end);
}

std::string without_indentation(const Text& text, LineSpan lines) {
  std::string flat;
  for (LineIndex line = lines.begin; line < lines.end; ++line) {
    const std::string_view whole = text.str(text.region(LineSpan{line, line + 1}).bytes);
    flat += whole.substr(std::min(whole.find_first_not_of(" \t\f\v"), whole.size()));
  }
  return flat;
}

void check_move(const Report& report, const Move& move) {
  const FileDiff& from = report.file(move.from.file);
  const FileDiff& to = report.file(move.to.file);
  require(move.edits.empty() == (move.kind != MoveKind::edited), "only an edited move has edits");
  require(!move.name.empty(), "a move has a name");
  if (move.kind == MoveKind::reindented) {
    require(without_indentation(from.old_text, move.from.region.lines) ==
                without_indentation(to.new_text, move.to.region.lines),
            "a reindented move differs in leading white space only");
    return;
  }
  require(remainder(report, from, Side::old_side, from.old_text.range(move.from.region),
                    deleted_ranges(report, move)) == remainder(report, to, Side::new_side,
                                                               to.new_text.range(move.to.region),
                                                               inserted_ranges(report, move)),
          "a move lists all its edits");
  check_order(move.edits, {&from.old_text, &to.new_text},
              {move.from.region.bytes, move.to.region.bytes}, report.unit);
}

void check_copy(const Report& report, const Copy& copy) {
  check_move(report, copy);
  const Side side = copy.role == CopyRole::added ? Side::new_side : Side::old_side;
  const MoveEnd& end = end_of(copy, side);
  const auto is_its_change = [&](const Change& change) {
    return change.copy && &report.copy(*change.copy) == &copy &&
           change.kind == ChangeKind::content &&
           (side == Side::old_side ? change.old_region : change.new_region) == end.region;
  };
  require(std::ranges::count_if(report.file(end.file).changes, is_its_change) == 1,
          "a copy is a change of its file");
}

void check_file(const Report& report, const FileDiff& file, Sides<std::vector<Range>> move_ends) {
  if (file.pair.content_kind != ContentKind::text) return;
  Sides<std::vector<Range>> removed = {deleted_ranges(file), inserted_ranges(file)};
  Sides<std::string> rest;
  Sides<ByteSpan> whole;
  for (const Side side : both_sides) {
    const ChangeKind kind = side == Side::old_side ? ChangeKind::moved_out : ChangeKind::moved_in;
    require(std::ranges::count(file.changes, kind, &Change::kind) == std::ssize(move_ends[side]),
            "each end of a move is among its file's changes");
    removed[side].insert(removed[side].end(), move_ends[side].begin(), move_ends[side].end());
    rest[side] =
        remainder(report, file, side, {1, 1, 0, stored_of(file, side).size()}, removed[side]);
    whole[side].end = static_cast<ByteOffset>(text_of(file, side).str().size());
  }
  require(rest.old_side == rest.new_side, "what remains is the same");
  require(differs(file) || stored_of(file, Side::old_side) == stored_of(file, Side::new_side),
          "files with different bytes differ");
  check_order(file.changes, {&file.old_text, &file.new_text}, whole, report.unit);
}

}  // namespace

std::string find_unsoundness(const Report& report) {
  try {
    std::vector<Sides<std::vector<Range>>> move_ends(report.files.size());
    for (const Move& move : report.moves) {
      check_move(report, move);
      for (const Side side : both_sides) {
        const MoveEnd& end = end_of(move, side);
        move_ends[static_cast<std::size_t>(end.file)][side].push_back(
            text_of(report.file(end.file), side).range(end.region));
      }
    }
    for (const Copy& copy : report.copies) check_copy(report, copy);
    for (std::size_t index = 0; index < report.files.size(); ++index) {
      check_file(report, report.files[index], move_ends[index]);
    }
  } catch (const std::logic_error& broken) {
    return broken.what();
  }
  return {};
}

}  // namespace swapdiff::test
