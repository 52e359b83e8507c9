#include "input/patch/file_patch_reader.h"

#include <charconv>

#include "input/file_kinds.h"
#include "input/patch/patch_paths.h"
#include "support/color_codes.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

bool starts_with_names(PatchInput& input, std::size_t ahead) {
  return input.header(ahead).starts_with("--- ") && input.header(ahead + 1).starts_with("+++ ") &&
         (input.header(ahead + 2).starts_with("@@ ") || !input.has_line(ahead + 2));
}

LineIndex take_line_count(std::string_view& text) {
  std::uint32_t number = 0;
  const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
  // Under -B -D, git writes "-?,?".
  if (failure != std::errc() || number > INT32_MAX)
    throw UnreadablePatch("bad hunk header", text.starts_with("?,?"));
  text.remove_prefix(end - text.data());
  return number;
}

PatchHunk parse_hunk_header(std::string_view line) {
  PatchHunk hunk;
  for (const Side side : both_sides) {
    if (!take_prefix(line, side == Side::old_side ? "@@ -" : " +"))
      throw UnreadablePatch("bad hunk header");
    const LineIndex first = take_line_count(line);
    hunk.line_count[side] = take_prefix(line, ",") ? take_line_count(line) : 1;
    // An empty range names the line before it.
    hunk.first_line[side] = hunk.line_count[side] == 0 ? first : std::max(first, 1U) - 1;
  }
  if (!take_prefix(line, " @@")) throw UnreadablePatch("bad hunk header");
  take_prefix(line, " ");
  hunk.heading = line;
  return hunk;
}

class FilePatchReader {
 public:
  FilePatchReader(PatchInput& input, std::uint32_t number) : input_(input), number_(number) {}

  FilePatch read() && {
    input_.start_file();
    const std::string first = input_.header();
    if (std::string_view rest = first; take_prefix(rest, "diff ")) {
      patch_.is_from_git = take_prefix(rest, "--git ");
      paths_ = split_git_paths(rest);
      take(LineRole::file_header);
    }
    while (patch_.is_from_git && read_git_header(input_.header())) take(LineRole::file_header);
    if (input_.header().starts_with("--- ") &&
        (!input_.has_line(1) || input_.header(1).starts_with("+++ "))) {
      input_.start_file();
      read_names();
      read_hunks();
    } else if (input_.header() == "GIT binary patch") {
      skip_binary_data();
    } else if (patch_.pair.content_kind != ContentKind::binary && lacks_changes()) {
      throw UnreadablePatch("a file's header is not followed by its changes");
    }
    complete_pair();
    return std::move(patch_);
  }

 private:
  void take(LineRole role, LineIndex line = 0) {
    if (input_.is_cut_short()) throw UnreadablePatch("it ends too early");
    input_.take({0, role, number_, line});
  }

  /// An option such as -w leaves a header without hunks, but so does the end of a cut patch.
  [[nodiscard]] bool lacks_changes() {
    if (!exists_.old_side || !exists_.new_side) return !has_ids();
    if (!patch_.pair.notes.empty()) return false;
    if (!renamed_.new_side.empty()) return !has_ids() && patch_.pair.similarity < 100;
    return versions_.old_side.mode == versions_.new_side.mode && !(has_ids() && input_.has_line());
  }

  [[nodiscard]] bool has_ids() const {
    return !versions_.old_side.object_id.empty() || !versions_.new_side.object_id.empty();
  }

  /// `git log -L` gives no ids, and its hunks may overlap or change nothing.
  [[nodiscard]] bool may_be_line_log() const { return patch_.is_from_git && !has_ids(); }

  void set_mode(Side side, std::string_view octal) {
    versions_[side].mode = canonical_mode(leading_number<std::uint32_t>(octal, 8));
  }

  void read_ids(std::string_view ids) {
    for (const Side side : both_sides) {
      take_prefix(ids, ".");
      const std::string_view id = take_field(ids, side == Side::old_side ? '.' : ' ');
      if (id.find_first_not_of("0123456789abcdef") != std::string_view::npos)
        throw UnreadablePatch("bad object id");
      if (id.find_first_not_of('0') != std::string_view::npos) versions_[side].object_id = id;
    }
    if (ids.empty()) return;
    for (const Side side : both_sides) set_mode(side, ids);
  }

  bool read_git_header(std::string_view line) {
    const bool copies = line.starts_with("copy ");
    if (take_prefix(line, "index ")) {
      read_ids(line);
    } else if (take_prefix(line, "old mode ") || take_prefix(line, "new mode ")) {
      set_mode(std::exchange(next_mode_, Side::new_side), line);
    } else if (const bool is_new = take_prefix(line, "new file mode ");
               is_new || take_prefix(line, "deleted file mode ")) {
      exists_ = {!is_new, is_new};
      set_mode(is_new ? Side::new_side : Side::old_side, line);
    } else if (take_prefix(line, "similarity index ")) {
      patch_.pair.similarity = std::min<std::uint8_t>(leading_number<std::uint8_t>(line), 100);
    } else if (take_prefix(line, "rename from ") || take_prefix(line, "copy from ")) {
      renamed_.old_side = unquoted_path(line);
    } else if (take_prefix(line, "rename to ") || take_prefix(line, "copy to ")) {
      renamed_.new_side = unquoted_path(line);
      patch_.pair.status = copies ? FileStatus::copied : FileStatus::renamed;
    } else if (line.starts_with("Binary files ")) {
      patch_.pair.content_kind = ContentKind::binary;
    } else if (line.starts_with("remerge ")) {
      patch_.pair.notes.emplace_back(line);
    } else {
      return line.starts_with("dissimilarity index ");
    }
    return true;
  }

  void read_names() {
    for (const Side side : both_sides) {
      const std::string line = input_.header();
      if (!input_.has_line()) throw UnreadablePatch("it ends too early");
      std::string path = unquoted_path(std::string_view(line).substr(4));
      // These are how `diff -N` and svn write a file that is not there.
      const auto has = [&](const char* part) { return line.find(part) != std::string::npos; };
      may_be_absent_[side] = has("\t1970-01-01 ") || has("\t1969-12-31 ") || has("\t(nonexistent)");
      if (path == "/dev/null") {
        exists_[side] = false;
      } else {
        paths_[side] = std::move(path);
      }
      take(LineRole::file_header);
    }
    if (!exists_.old_side && !exists_.new_side)
      throw UnreadablePatch("neither side of a diff is a file");
  }

  void read_hunks() {
    do {
      if (!input_.has_line()) throw UnreadablePatch("it ends too early");
      PatchHunk hunk = parse_hunk_header(input_.header());
      take(LineRole::hunk_header);
      read_lines(hunk);
      drop_shared_context(hunk);
      for (const Side side : both_sides) check_place(hunk, side);
      patch_.hunks.push_back(std::move(hunk));
    } while (input_.header().starts_with("@@ "));
  }

  /// Under -W, git may start a hunk with lines that it has just printed.
  void drop_shared_context(PatchHunk& hunk) const {
    if (patch_.hunks.empty() || !hunk.context.before) return;
    const PatchHunk& last = patch_.hunks.back();
    for (LineIndex& before = *hunk.context.before;
         before > 0 &&
         hunk.first_line.old_side < last.first_line.old_side + last.line_count.old_side;
         --before) {
      for (const Side side : both_sides) {
        hunk.text[side].erase(0, hunk.text[side].find('\n') + 1);
        ++hunk.first_line[side];
        --hunk.line_count[side];
      }
    }
  }

  void check_place(const PatchHunk& hunk, Side side) const {
    if (!exists_[side] && hunk.line_count[side] + hunk.first_line[side] > 0)
      throw UnreadablePatch("a hunk does not fit a file that is added or deleted",
                            may_be_line_log());
    if (patch_.hunks.empty()) return;
    const PatchHunk& last = patch_.hunks.back();
    if (hunk.first_line[side] < last.first_line[side] + last.line_count[side] ||
        is_ended(last.text[side])) {
      throw UnreadablePatch("a hunk starts before the end of the one before it", may_be_line_log());
    }
  }

  static bool is_ended(const std::string& text) { return !text.empty() && text.back() != '\n'; }

  void read_lines(PatchHunk& hunk) {
    Sides<LineIndex> seen;
    LineIndex lines = 0;
    try {
      for (; seen.old_side < hunk.line_count.old_side || seen.new_side < hunk.line_count.new_side;
           ++lines) {
        if (!input_.has_line()) throw UnreadablePatch("it ends too early");
        hunk.context.add_line(read_line(hunk, seen) != LineRole::context);
      }
      if (!hunk.context.before && !may_be_line_log())
        throw UnreadablePatch("the hunk before this line changes nothing");
      if (input_.header() == "~")
        throw UnreadablePatch("a hunk has more lines than its header says");
    } catch (UnreadablePatch& fault) {
      fault.is_other_form = has_other_form(hunk, lines);
      throw;
    }
  }

  /// Whether a hunk that failed after so many lines is one of `--word-diff` or has other signs.
  [[nodiscard]] bool has_other_form(const PatchHunk& hunk, LineIndex lines) {
    constexpr LineIndex furthest = 10'000;
    const std::string next = input_.header();
    if (next.find_first_of("<>=~_#!") == 0) return true;
    const LineIndex most = std::min(hunk.line_count.old_side + hunk.line_count.new_side, furthest);
    std::string rest = without_color_codes(input_.upcoming(most - std::min(lines, most)));
    rest.resize(std::min({rest.find("@@ -"), rest.find("diff --git "), rest.size()}));
    const std::string all = hunk.text.old_side + hunk.text.new_side + rest;
    const auto holds = [&](const char* open, const char* close) {
      return all.find(close, all.find(open)) != std::string::npos;
    };
    if (holds("[-", "-]") || holds("{+", "+}") || holds("\n~", "\n")) return true;
    // A diff by word has every new line. Colours show that no mailer has wrapped them.
    const bool has_signs = hunk.context.before || next.find_first_of("+-") == 0 ||
                           holds("\n+", "\n") || holds("\n-", "\n");
    return lines + std::ranges::count(rest, '\n') >= hunk.line_count.new_side &&
           (input_.is_colored() || !has_signs);
  }

  LineRole read_line(PatchHunk& hunk, Sides<LineIndex>& seen) {
    std::string_view line = input_.content();
    // Mailers drop the space of an empty line of context.
    const char sign = line.empty() || line == "\r" ? ' ' : line.front();
    if (sign != ' ' && sign != '-' && sign != '+')
      throw UnreadablePatch("a hunk has fewer lines than its header says");
    take_prefix(line, {&sign, 1});
    const Sides<bool> is_on = {sign != '+', sign != '-'};
    for (const Side side : both_sides) {
      if (!is_on[side]) continue;
      if (seen[side]++ == hunk.line_count[side] || is_ended(hunk.text[side]))
        throw UnreadablePatch("a hunk does not have the lines that its header says");
      hunk.text[side].append(line) += '\n';
    }
    const bool is_empty = line.empty();
    const Side own = sign == '-' ? Side::old_side : Side::new_side;
    const LineRole role = sign == ' '   ? LineRole::context
                          : sign == '-' ? LineRole::removed
                                        : LineRole::added;
    take(role, hunk.first_line[own] + seen[own] - 1);
    if (!input_.content().starts_with("\\ ")) return role;
    if (is_empty) throw UnreadablePatch("an empty line cannot lack its end");
    for (const Side side : both_sides) {
      if (is_on[side]) hunk.text[side].pop_back();
    }
    take(LineRole::remark);
    return role;
  }

  void skip_binary_data() {
    patch_.pair.content_kind = ContentKind::binary;
    take(LineRole::file_header);
    while (input_.header().starts_with("literal ") || input_.header().starts_with("delta ")) {
      while (!input_.header().empty()) take(LineRole::remark);
      take(LineRole::remark);
    }
  }

  void complete_pair() {
    const bool is_renamed = !renamed_.old_side.empty() && !renamed_.new_side.empty();
    for (const Side side : both_sides) {
      const bool is_empty = patch_.hunks.size() == 1 && patch_.hunks[0].line_count[side] == 0 &&
                            patch_.hunks[0].first_line[opposite(side)] == 0;
      if (may_be_absent_[side] && is_empty) exists_[side] = false;
      if (exists_[side] || patch_.is_from_git) continue;
      paths_[side] = paths_[opposite(side)];
      if (paths_[side].find('/') == 1) paths_[side].front() = side == Side::old_side ? 'a' : 'b';
    }
    const Sides<std::string> paths =
        is_renamed ? renamed_ : without_prefixes(paths_, patch_.is_from_git);
    FilePair& pair = patch_.pair;
    for (const Side side : both_sides) versions_[side].path = paths[side];
    if (exists_.old_side) pair.old_file = versions_.old_side;
    if (exists_.new_side) pair.new_file = versions_.new_side;
    if (!is_renamed || !pair.old_file || !pair.new_file)
      pair.status = status_between(pair.old_file, pair.new_file);
  }

  PatchInput& input_;
  std::uint32_t number_;
  FilePatch patch_;
  Sides<FileVersion> versions_;
  Sides<std::string> paths_;
  Sides<std::string> renamed_;
  Sides<bool> exists_ = {true, true};
  Sides<bool> may_be_absent_;
  Side next_mode_ = Side::old_side;
};

}  // namespace

bool starts_file_patch(std::string_view line, PatchInput& input) {
  if (line.starts_with("diff --git ")) return true;
  return line.starts_with("diff ") ? starts_with_names(input, 1)
                                   : line.starts_with("--- ") && starts_with_names(input, 0);
}

FilePatch read_file_patch(PatchInput& input, std::uint32_t number) {
  return FilePatchReader(input, number).read();
}

}  // namespace swapdiff
