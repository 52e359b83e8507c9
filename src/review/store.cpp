#include "review/store.h"

#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include <chrono>
#include <ctime>
#include <filesystem>

#include "support/fields.h"
#include "system/descriptor.h"
#include "system/error.h"
#include "system/file.h"
#include "system/format.h"
#include "system/path.h"

namespace swapdiff {
namespace {

constexpr int store_version = 1;
constexpr std::int64_t life_of_mark = std::int64_t{90} * 24 * 3600;

/// A file that a later release wrote, and that must be left alone.
class NewerFormat : public Error {
 public:
  using Error::Error;
};

/// The content of a file: a line "swapdiff KIND 1", and for each field "NAME SIZE\nBYTES\n".
using Fields = std::map<std::string, std::string>;

std::string encoded(std::string_view kind, const Fields& fields) {
  std::string text = formatted("swapdiff {} {}\n", kind, store_version);
  for (const auto& [name, value] : fields)
    text += formatted("{} {}\n{}\n", name, value.size(), value);
  return text + "end\n";
}

Fields read_store_file(std::string_view kind, const std::string& path) {
  const Bytes content = read_file_if_present(path).value_or(Bytes(encoded(kind, {})));
  std::string_view rest = content.view();
  const int version = take_prefix(rest, formatted("swapdiff {} ", kind))
                          ? leading_number<int>(take_field(rest, '\n'))
                          : 0;
  if (version > store_version) throw NewerFormat(path + " is from a newer swapdiff");
  Fields fields;
  while (version == store_version && !rest.empty()) {
    if (rest == "end\n") return fields;
    std::string_view head = take_field(rest, '\n');
    const std::string name(take_field(head, ' '));
    const auto size = leading_number<std::size_t>(head);
    if (size >= rest.size() || rest[size] != '\n') break;
    fields[name] = rest.substr(0, size);
    rest.remove_prefix(size + 1);
  }
  throw Error(path + " is damaged");
}

/// Its name has no dot. A draft that a kill left behind has one.
std::set<std::string> stored_in(const std::string& directory) {
  std::set<std::string> names;
  if (access(directory.c_str(), F_OK) == 0) names = list_directory(directory);
  std::erase_if(names, [](const std::string& name) { return name.find('.') != name.npos; });
  return names;
}

/// Keeps other reviews from changing a directory, if there is one, while the result lives.
Descriptor lock_directory(const std::string& path) {
  Descriptor directory(open(path.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
  if (directory.is_open()) flock(directory.get(), LOCK_EX);
  return directory;
}

/// A failure shows in the write that follows.
void make_store_directory(const std::string& path) {
  std::error_code ignored;
  std::filesystem::create_directories(path, ignored);
}

}  // namespace

ReviewStore::ReviewStore(std::string directory) : directory_(std::move(directory)) {
  reload_marks();
}

void ReviewStore::reload_marks() {
  if (!has_unsaved_marks_) marks_.clear();
  try {
    if (!directory_.empty()) files_of_marks_ = stored_in(directory_ + "/marks");
  } catch (const Error& failure) {
    complain(formatted("No marks are shown: {}.", failure.what()));
  }
}

void ReviewStore::prepare_to_write() {
  if (directory_.empty()) return complain("Outside a repository, no mark or note is kept.");
  std::string existing = directory_;
  while (existing.size() > 1 && access(existing.c_str(), F_OK) != 0) existing = parent_of(existing);
  if (access(existing.c_str(), W_OK) != 0)
    complain("This repository is read-only, so no mark or note is kept.");
  for (const std::string& name : files_of_marks_) {
    const std::string path = directory_ + "/marks/" + name;
    struct stat status {};
    try {
      if (stat(path.c_str(), &status) != 0 || status.st_mtime + life_of_mark > std::time(nullptr))
        continue;
      const Descriptor lock = lock_directory(directory_ + "/marks");
      if (read_marks(name).empty()) unlink(path.c_str());
    } catch (const Error&) {
      continue;  // It is named when its file is next reviewed.
    }
  }
}

ReviewStore::Marks ReviewStore::read_marks(const std::string& name) const {
  Marks marks;
  for (const auto& [key, value] : read_store_file("marks", directory_ + "/marks/" + name)) {
    std::string_view lines = value;
    ReadMark mark = {leading_number<std::int64_t>(take_field(lines, ' ')), {}};
    while (!lines.empty()) mark.shown.insert(leading_number<std::uint32_t>(take_field(lines, ' ')));
    if (mark.time > std::time(nullptr) - life_of_mark) marks[key] = std::move(mark);
  }
  return marks;
}

ReviewStore::Marks& ReviewStore::marks_of(const std::string& path) {
  const auto [found, is_new] = marks_.try_emplace(path);
  try {
    if (is_new && !files_of_marks_.empty() && files_of_marks_.contains(digest_of(path)))
      found->second = read_marks(digest_of(path));
  } catch (const Error& failure) {
    complain(formatted("All of {} counts as unread: {}.", path, failure.what()));
  }
  return found->second;
}

bool ReviewStore::has_marks(const std::string& path) {
  const std::lock_guard lock(mutex_);
  return !marks_of(path).empty();
}

bool ReviewStore::is_read(const std::string& path, const ReviewHunk& hunk) {
  const std::lock_guard lock(mutex_);
  const Marks& marks = marks_of(path);
  const auto holds = [&](const LineCover& cover) {
    const auto mark = marks.find(cover.key);
    return mark != marks.end() && std::ranges::all_of(cover.needed, [&](std::uint32_t line) {
             return mark->second.shown.contains(line);
           });
  };
  return holds(hunk.by_content) ||
         (!hunk.by_place.empty() && std::ranges::all_of(hunk.by_place, holds));
}

void ReviewStore::set_read(const std::string& path, std::span<const ReviewHunk> hunks,
                           bool is_read) {
  const auto apply_cover = [&](const LineCover& cover, Marks& marks) {
    ReadMark& mark = marks[cover.key];
    if (is_read) {
      mark.time = std::time(nullptr);
      mark.shown.insert(cover.shown.begin(), cover.shown.end());
      return;
    }
    for (const std::uint32_t line : cover.shown) mark.shown.erase(line);
    if (mark.shown.empty()) marks.erase(cover.key);
  };
  const auto apply = [&](Marks& marks) {
    for (const ReviewHunk& hunk : hunks) {
      apply_cover(hunk.by_content, marks);
      for (const LineCover& cover : hunk.by_place) apply_cover(cover, marks);
    }
  };
  const std::lock_guard own_lock(mutex_);
  apply(marks_of(path));
  has_unsaved_marks_ |= directory_.empty();
  if (directory_.empty()) return;
  try {
    make_store_directory(directory_ + "/marks");
    const Descriptor lock = lock_directory(directory_ + "/marks");
    Marks marks;
    try {
      marks = read_marks(digest_of(path));
    } catch (const NewerFormat&) {
      throw;
    } catch (const Error&) {
      marks.clear();  // A damaged file has already lost its marks.
    }
    apply(marks);
    Fields fields;
    for (const auto& [key, mark] : marks) {
      std::string& value = fields[key] = std::to_string(mark.time);
      for (const std::uint32_t line : mark.shown) value += ' ' + std::to_string(line);
    }
    replace_file(directory_ + "/marks/" + digest_of(path), encoded("marks", fields));
  } catch (const Error& failure) {
    has_unsaved_marks_ = true;
    complain(formatted("The mark is not kept: {}.", failure.what()));
  }
}

ReviewNote ReviewStore::read_note(const std::string& id) const {
  Fields fields = read_store_file("note", directory_ + "/notes/" + id);
  ReviewNote note = {id, fields["text"], {}, fields["comparison"], fields["commit"]};
  Anchor& anchor = note.anchor;
  anchor.path = fields["path"];
  anchor.side = fields["side"] == "old" ? Side::old_side : Side::new_side;
  anchor.number = {leading_number<std::uint32_t>(fields["line"])};
  anchor.window = fields["window"];
  anchor.lines = {leading_number<LineIndex>(fields["begin"]),
                  leading_number<LineIndex>(fields["end"])};
  anchor.lines.begin = std::min(anchor.lines.begin, anchor.lines.end);
  return note;
}

std::vector<ReviewNote> ReviewStore::notes() {
  std::vector<ReviewNote> all;
  const auto attempt = [&](const auto& read) {
    try {
      read();
    } catch (const Error& failure) {
      complain(formatted("A note is left as it is, and not shown: {}.", failure.what()));
    }
  };
  std::set<std::string> ids;
  attempt([&] {
    if (!directory_.empty()) ids = stored_in(directory_ + "/notes");
  });
  for (const std::string& id : ids) {
    if (std::ranges::count(unsaved_, id, &ReviewNote::id) == 0)
      attempt([&] { all.push_back(read_note(id)); });
  }
  // Another review may just have deleted one.
  std::erase_if(all, [](const ReviewNote& note) { return note.text.empty(); });
  all.insert(all.end(), unsaved_.begin(), unsaved_.end());
  return all;
}

void ReviewStore::write(ReviewNote note) {
  const Anchor& anchor = note.anchor;
  const Fields fields = {{"text", note.text},
                         {"path", anchor.path},
                         {"side", anchor.side == Side::old_side ? "old" : "new"},
                         {"line", std::to_string(anchor.number.value)},
                         {"window", anchor.window},
                         {"begin", std::to_string(anchor.lines.begin)},
                         {"end", std::to_string(anchor.lines.end)},
                         {"comparison", note.comparison},
                         {"commit", note.commit}};
  std::erase_if(unsaved_, [&](const ReviewNote& each) { return each.id == note.id; });
  try {
    if (directory_.empty()) throw Error("there is no repository");
    replace_file(directory_ + "/notes/" + note.id, encoded("note", fields), true);
  } catch (const Error& failure) {
    complain(
        formatted("The note is not kept, and will be printed when you quit: {}.", failure.what()));
    unsaved_.push_back(std::move(note));
  }
}

void ReviewStore::add(ReviewNote note) {
  const auto now = std::chrono::system_clock::now().time_since_epoch();
  note.id = formatted("{}-{}", std::chrono::nanoseconds(now).count(), getpid());
  if (!directory_.empty()) make_store_directory(directory_ + "/notes");
  write(std::move(note));
}

bool ReviewStore::is_unchanged(const ReviewNote& note) const {
  try {
    return !directory_.empty() && read_note(note.id).text == note.text;
  } catch (const Error&) {
    return false;
  }
}

void ReviewStore::rewrite(const ReviewNote& note, std::string text) {
  const Descriptor lock = lock_directory(directory_ + "/notes");
  const bool is_ours =
      std::ranges::count(unsaved_, note.id, &ReviewNote::id) > 0 || is_unchanged(note);
  ReviewNote changed = note;
  changed.text = std::move(text);
  if (is_ours) return write(std::move(changed));
  complain("Another review changed this note meanwhile, so yours is kept as a new one.");
  add(std::move(changed));
}

void ReviewStore::remove(const ReviewNote& note) {
  if (std::erase_if(unsaved_, [&](const ReviewNote& each) { return each.id == note.id; }) > 0)
    return;
  const Descriptor lock = lock_directory(directory_ + "/notes");
  const std::string path = directory_ + "/notes/" + note.id;
  if (is_unchanged(note)) {
    if (unlink(path.c_str()) != 0)
      complain("The note is kept, since " + path + " cannot be removed.");
  } else if (access(path.c_str(), F_OK) == 0) {
    complain("Another review changed this note meanwhile, so it is kept.");
  }
}

void ReviewStore::complain(std::string sentence) {
  if (std::ranges::count(complaints_, sentence) == 0) complaints_.push_back(std::move(sentence));
}

std::vector<std::string> ReviewStore::take_complaints() {
  const std::lock_guard lock(mutex_);
  return std::exchange(complaints_, {});
}

}  // namespace swapdiff
