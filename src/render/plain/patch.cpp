#include "render/plain/patch.h"

#include <algorithm>

#include "render/plain/binary_literal.h"
#include "render/plain/hunks.h"
#include "render/terminal/passed_text.h"
#include "render/text_between.h"
#include "report/queries.h"
#include "swapdiff/diff.h"
#include "wording/escape.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

constexpr std::size_t sha1_digits = 40;

/// One "diff --git" section.
class Section {
 public:
  Section(const FileDiff& file, const Screen& screen) : file_(file), screen_(screen) {}

  void write() const {
    if (screen_.options.lists_submodule_commits && !pair_.notes.empty() && !holds_lines(pair_))
      return write_commits();
    header("diff --git " + label(old_prefix_, old_path_of(pair_)) + ' ' +
           label(new_prefix_, path_of(pair_)));
    write_modes();
    if (has_two_paths(pair_)) write_rename();
    if (!content_differs(pair_)) return;
    write_index();
    if (pair_.content_kind != ContentKind::text) return write_binary();
    if (std::ranges::all_of(file_.changes, [](const Change& change) {
          return change.kind == ChangeKind::ignored;
        })) {
      return;
    }
    write_file_name("--- ", side_label(old_prefix_, pair_.old_file));
    write_file_name("+++ ", side_label(new_prefix_, pair_.new_file));
    write_hunks(file_, screen_);
  }

 private:
  void header(std::string_view text, std::string_view end = "\n") const {
    write_patch_text(screen_, screen_.palette.meta, text);
    screen_.out << end;
  }

  [[nodiscard]] std::string label(std::string_view prefix, std::string_view path) const {
    if (!prefix.empty() && path.starts_with('/')) path.remove_prefix(1);
    return quoted_path(std::string(prefix) + std::string(path), screen_.options.quote_paths);
  }

  [[nodiscard]] std::string side_label(std::string_view prefix,
                                       const std::optional<FileVersion>& version) const {
    return version ? label(prefix, version->path) : "/dev/null";
  }

  // A tab tells `patch` where a name with spaces ends.
  void write_file_name(const std::string& marker, const std::string& name) const {
    header(marker + name, name.find(' ') == std::string::npos ? "\n" : "\t\n");
  }

  void write_commits() const {
    const auto has = [&](char mark) {
      return std::ranges::any_of(pair_.notes,
                                 [=](const std::string& note) { return note.starts_with(mark); });
    };
    const auto id = [](const std::optional<FileVersion>& version) {
      return version ? abbreviated(version->object_id) : "0000000";
    };
    header("Submodule " + label("", path_of(pair_)) + ' ' + id(pair_.old_file) +
           (has('<') == has('>') ? "..." : "..") + id(pair_.new_file) +
           (has('<') && !has('>') ? " (rewind):" : ":"));
    for (const std::string& note : pair_.notes) {
      write_patch_text(screen_, {}, "  " + note);
      screen_.out << '\n';
    }
  }

  void write_modes() const {
    if (!pair_.old_file && pair_.new_file) header("new file mode " + octal(pair_.new_file->mode));
    if (pair_.old_file && !pair_.new_file)
      header("deleted file mode " + octal(pair_.old_file->mode));
    if (!mode_changed(pair_)) return;
    header("old mode " + octal(pair_.old_file->mode));
    header("new mode " + octal(pair_.new_file->mode));
  }

  void write_rename() const {
    const std::string verb = pair_.status == FileStatus::copied ? "copy" : "rename";
    header("similarity index " + std::to_string(pair_.similarity) + '%');
    header(verb + " from " + label("", old_path_of(pair_)));
    header(verb + " to " + label("", path_of(pair_)));
  }

  [[nodiscard]] bool carries_binary() const {
    return screen_.options.binary_patch && pair_.content_kind == ContentKind::binary;
  }

  void write_index() const {
    if (pair_.old_file && pair_.new_file && pair_.old_file->object_id == pair_.new_file->object_id)
      return;
    std::size_t digits = sha1_digits;
    for (const auto* version : {&pair_.old_file, &pair_.new_file}) {
      if (!*version) continue;
      if ((*version)->object_id.empty()) return;
      digits = (*version)->object_id.size();
    }
    // `git apply` checks binary content against the full id.
    const auto id = [&](const std::optional<FileVersion>& version) {
      const std::string full = version ? version->object_id : std::string(digits, '0');
      return carries_binary() ? full : full.substr(0, screen_.options.id_digits);
    };
    const bool same_mode = pair_.old_file && pair_.new_file && !mode_changed(pair_);
    header("index " + id(pair_.old_file) + ".." + id(pair_.new_file) +
           (same_mode ? ' ' + octal(pair_.new_file->mode) : ""));
  }

  // A file that is too large gets git's line for binary files, on which `git apply` stops unless it
  // has the content. Any other wording would be passed over, and the change lost.
  void write_binary() const {
    if (carries_binary()) {
      screen_.out << "GIT binary patch\n";
      write_binary_literal(content_of(pair_.new_file), screen_.out);
      write_binary_literal(content_of(pair_.old_file), screen_.out);
      return;
    }
    write_patch_text(screen_, {},
                     "Binary files " + side_label(old_prefix_, pair_.old_file) + " and " +
                         side_label(new_prefix_, pair_.new_file) + " differ");
    screen_.out << '\n';
    if (pair_.content_kind == ContentKind::too_large) {
      screen_.out << "* File differs, too large to compare\n";
    }
  }

  const FileDiff& file_;
  const FilePair& pair_ = file_.pair;
  const Screen& screen_;
  const std::string_view old_prefix_ =
      screen_.options.reversed ? screen_.options.new_prefix : screen_.options.old_prefix;
  const std::string_view new_prefix_ =
      screen_.options.reversed ? screen_.options.old_prefix : screen_.options.new_prefix;
};

// A patch has no way to say that a file became a link, so it deletes one and adds the other.
void write_type_change(const FileDiff& file, const Screen& screen) {
  const FilePair& pair = file.pair;
  const auto kind_of = [&](const std::optional<FileVersion>& version) {
    const bool is_file =
        version->mode == FileMode::regular || version->mode == FileMode::executable;
    return is_file ? pair.content_kind : ContentKind::text;
  };
  DiffOptions options;
  options.decoding = Decoding::none;
  options.find_moves = false;
  options.max_file_size = Text::max_size;
  const Report halves =
      diff({{pair.old_file, std::nullopt, FileStatus::deleted, kind_of(pair.old_file)},
            {std::nullopt, pair.new_file, FileStatus::added, kind_of(pair.new_file)}},
           options);
  for (const FileDiff& half : halves.files) Section(half, screen).write();
}

}  // namespace

void write_patch(const Report& report, const Screen& screen) {
  TextBetween between(screen.options,
                      [&](std::string_view text) { write_passed_text(text, screen); });
  for (const FileDiff* file : differing_files(report)) {
    between.write_before(*file);
    const FilePair& pair = file->pair;
    if (pair.status == FileStatus::unmerged) {
      screen.out << "* Unmerged path " << printable(path_of(pair)) << '\n';
    } else if (pair.status == FileStatus::type_changed && pair.old_file && pair.new_file) {
      write_type_change(*file, screen);
    } else {
      Section(*file, screen).write();
    }
  }
  between.write_rest();
}

}  // namespace swapdiff
