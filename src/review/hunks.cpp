#include "review/hunks.h"

#include <map>
#include <random>

#include "folds/unfolded.h"
#include "record/tally.h"
#include "render/file_key.h"
#include "report/queries.h"

namespace swapdiff {
namespace {

LineSpan union_of(LineSpan one, LineSpan other) {
  return {std::min(one.begin, other.begin), std::max(one.end, other.end)};
}

/// A file whose content is not known may have changed by the next look.
std::string key_of_whole(const FileDiff& file) {
  return key_of_file(file).value_or(std::to_string(std::random_device()()));
}

/// Collects the changes of one hunk.
class HunkMaker {
 public:
  HunkMaker(const Report& report, const FileDiff& file) : report_(report), file_(file) {
    for (const Side side : both_sides) {
      is_changed_[side].resize(text_on(file, side).line_count());
      for (const Change& change : file.changes) {
        const LineSpan lines = region_of(change, side).lines;
        std::fill_n(is_changed_[side].begin() + lines.begin, lines.size(), true);
      }
    }
  }

  /// The whole lines of a change that needs reading. By word, they are as they would be by line.
  [[nodiscard]] std::optional<Sides<LineSpan>> read(const Change& change) {
    found_.clear();
    const Sides<LineSpan> touched = touched_lines(change);
    if (is_move(change)) find_in_move(change);
    for (const Side side : both_sides) {
      for (const ChangedLine& line : record_of(file_).lines(side, nearest_lines(change, side))) {
        if (line.needs_reading && !std::holds_alternative<MoveId>(line.link))
          found_.push_back({nullptr, side, line.line});
      }
    }
    if (found_.empty()) return std::nullopt;
    Sides<LineSpan> lines = report_.unit == Unit::line
                                ? touched
                                : unpaired_lines({&file_.old_text, &file_.new_text}, touched);
    for (const Line& each : found_) {
      if (each.link == nullptr)
        lines[each.side] = union_of(lines[each.side], {each.line, each.line + 1});
    }
    return lines;
  }

  /// Adds the change that was just read.
  void add(const Change& change, Sides<LineSpan> lines) {
    for (const Side side : both_sides) {
      const ByteSpan bytes = region_of(change, side).bytes;
      hunk_.lines[side] = is_empty() ? lines[side] : union_of(hunk_.lines[side], lines[side]);
      hunk_.bytes[side] = {is_empty() ? bytes.begin : hunk_.bytes[side].begin, bytes.end};
    }
    needed_.insert(needed_.end(), found_.begin(), found_.end());
    if (is_move(change)) {
      const Move& move = report_.move(change.move);
      other_ends_.emplace_back(&move, opposite(shown_side(report_, move)));
      for (const Line& each : found_) {
        if (each.partner_in_move)
          shown_.push_back(
              {each.link != nullptr ? nullptr : &move, opposite(each.side), *each.partner_in_move});
      }
    } else if (change.copy) {
      other_ends_.emplace_back(&report_.copy(*change.copy),
                               opposite(own_side(report_.copy(*change.copy))));
    } else if (report_.unit == Unit::word) {
      for (const Side side : both_sides) {
        for (LineIndex line = lines[side].begin; line < lines[side].end; ++line)
          shown_.push_back({nullptr, side, line});
      }
    }
  }

  [[nodiscard]] bool is_empty() const { return needed_.empty(); }
  [[nodiscard]] bool is_far_from(Sides<LineSpan> lines) const {
    return !is_empty() && lines.new_side.begin > hunk_.lines.new_side.end + 2 * hunk_context;
  }

  [[nodiscard]] ReviewHunk finish() {
    Digest digest;
    digest << path_of(file_.pair) << function_of_hunk();
    for (const Side side : both_sides) add_text(nullptr, side, file_, hunk_.lines[side], digest);
    for (const auto& [link, side] : other_ends_)
      add_text(link, side, report_.file(end_on(*link, side).file), end_on(*link, side).region.lines,
               digest);
    hunk_.by_content.key = digest.finish();
    for (const Line& each : needed_) note(each, &LineCover::needed);
    for (const auto* lines : {&needed_, &shown_}) {
      for (const Line& each : *lines) note(each, &LineCover::shown);
    }
    hunk_.lines_to_read = hunk_.by_content.needed.size();
    needed_.clear();
    shown_.clear();
    other_ends_.clear();
    size_ = 0;
    return std::exchange(hunk_, {});
  }

 private:
  struct Line {
    /// Set for a line at the other end of a link.
    const Move* link;
    Side side;
    LineIndex line;
    std::optional<LineIndex> partner_in_move{};
  };

  [[nodiscard]] Sides<LineSpan> touched_lines(const Change& change) const {
    Sides<LineSpan> lines = {change.old_region.lines, change.new_region.lines};
    for (const Side side : both_sides) {
      if (report_.unit == Unit::line) break;
      const Text& text = text_on(file_, side);
      lines[side].end =
          std::min(text.line_at(region_of(change, side).bytes.end) + 1, text.line_count());
      lines[side].begin = std::min(lines[side].begin, lines[side].end);
    }
    return lines;
  }

  /// By word, a line may be new though all its words are old. The nearest change takes it.
  [[nodiscard]] LineSpan nearest_lines(const Change& change, Side side) const {
    LineSpan lines = region_of(change, side).lines;
    if (report_.unit == Unit::line) return lines;
    const auto middle = [&](const Change& above) {
      return (region_of(above, side).lines.end + region_of((&above)[1], side).lines.begin + 1) / 2;
    };
    return union_of(lines, {&change == &file_.changes.front() ? 0 : middle((&change)[-1]),
                            &change == &file_.changes.back() ? text_on(file_, side).line_count()
                                                             : middle(change)});
  }

  void find_in_move(const Change& change) {
    const Move& move = report_.move(change.move);
    const Side shown = shown_side(report_, move);
    if ((change.kind == ChangeKind::moved_in) != (shown == Side::new_side)) return;
    for (const Side side : both_sides) {
      const MoveEnd& end = end_on(move, side);
      for (const ChangedLine& line :
           record_of(report_.file(end.file)).lines(side, end.region.lines)) {
        if (is_read_with_move(report_, change.move, side, line))
          found_.push_back({side == shown ? nullptr : &move, side, line.line, line.partner});
      }
    }
  }

  /// The same lines in another function are another change.
  [[nodiscard]] std::string_view function_of_hunk() const {
    const Outline& outline = file_.old_document->outline();
    const auto around = outline.enclosing(hunk_.lines.old_side.begin);
    return around ? around->name : "";
  }

  void add_text(const Move* link, Side side, const FileDiff& file, LineSpan lines, Digest& digest) {
    const Text& text = text_on(file, side);
    const LineSpan all = {lines.begin - std::min(lines.begin, hunk_context),
                          std::min(lines.end + hunk_context, text.line_count())};
    digest << path_of(file.pair) << text.str(text.region(all).bytes);
    offsets_[{link, side}] = size_ - all.begin;
    size_ += all.size();
    // An unchanged line here may be one of two equal ones, and another diff may choose the other.
    for (LineIndex line = all.begin; link == nullptr && line < all.end; ++line) {
      if (!is_changed_[side][line]) shown_.push_back({nullptr, side, line});
    }
  }

  void note(const Line& each, std::set<std::uint32_t> LineCover::*lines) {
    (hunk_.by_content.*lines).insert(offsets_.at({each.link, each.side}) + each.line);
    const FileDiff& file =
        each.link != nullptr ? report_.file(end_on(*each.link, each.side).file) : file_;
    std::string& key = keys_of_files_[&file];
    if (key.empty()) key = digest_of(key_of_whole(file));
    auto cover = std::ranges::find(hunk_.by_place, key, &LineCover::key);
    if (cover == hunk_.by_place.end()) cover = hunk_.by_place.insert(cover, {key});
    (*cover.*lines)
        .insert(each.line + (each.side == Side::new_side ? file.old_text.line_count() : 0));
  }

  const Report& report_;
  const FileDiff& file_;
  std::vector<Line> found_;  // In the change that was read last.
  ReviewHunk hunk_;
  std::vector<Line> needed_;
  std::vector<Line> shown_;  // Beside those.
  std::vector<std::pair<const Move*, Side>> other_ends_;
  // The texts of a hunk are numbered as one. Each offset turns a line of a file into such a number.
  std::map<std::pair<const Move*, Side>, std::uint32_t> offsets_;
  std::uint32_t size_ = 0;
  Sides<std::vector<bool>> is_changed_;
  std::map<const FileDiff*, std::string> keys_of_files_;
};

/// Equal hunks go by their order and their number, so that a mark on one covers no other.
void tell_twins_apart(std::vector<ReviewHunk>& hunks) {
  std::map<std::string, std::vector<ReviewHunk*>> by_key;
  for (ReviewHunk& hunk : hunks) by_key[hunk.by_content.key].push_back(&hunk);
  for (const auto& [key, twins] : by_key) {
    for (std::size_t index = 0; twins.size() > 1 && index < twins.size(); ++index)
      twins[index]->by_content.key =
          (Digest() << key << std::to_string(index) << std::to_string(twins.size())).finish();
  }
}

}  // namespace

std::vector<ReviewHunk> review_hunks(const Report& report, const FileDiff& file) {
  std::vector<ReviewHunk> hunks(1);
  hunks.front().by_content.key = key_of_whole(file);
  HunkMaker maker(report, file);
  for (const Change& change : file.changes) {
    const std::optional<Sides<LineSpan>> lines = maker.read(change);
    if (!lines) continue;
    if (maker.is_far_from(*lines)) hunks.push_back(maker.finish());
    maker.add(change, *lines);
  }
  if (!maker.is_empty()) hunks.push_back(maker.finish());
  tell_twins_apart(hunks);
  return hunks;
}

}  // namespace swapdiff
