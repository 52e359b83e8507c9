#pragma once

#include <cstdint>
#include <map>
#include <mutex>
#include <set>
#include <span>
#include <string>
#include <vector>

#include "review/hunks.h"
#include "review/notes.h"

namespace swapdiff {

/// The marks and notes of one repository, in the format that docs/review.md gives. Each change is
/// written at once. What cannot be written is still held, and gives a complaint instead of an
/// error.
class ReviewStore {
 public:
  /// With no directory, it keeps nothing.
  explicit ReviewStore(std::string directory);

  /// These two may be called from any thread.
  [[nodiscard]] bool has_marks(const std::string& path);
  [[nodiscard]] bool is_read(const std::string& path, const ReviewHunk& hunk);
  void set_read(const std::string& path, std::span<const ReviewHunk> hunks, bool is_read);
  /// Takes in what other reviews have marked meanwhile.
  void reload_marks();

  /// The oldest first, as they are on the disk now.
  [[nodiscard]] std::vector<ReviewNote> notes();
  [[nodiscard]] const std::vector<ReviewNote>& unsaved_notes() const { return unsaved_; }
  void add(ReviewNote note);
  /// If another review has changed the note meanwhile, its text stays too.
  void rewrite(const ReviewNote& note, std::string text);
  void remove(const ReviewNote& note);

  /// Says so if nothing will be kept, and drops the files of marks that have grown old.
  void prepare_to_write();
  /// What went wrong since the last call, as sentences. Untrusted.
  [[nodiscard]] std::vector<std::string> take_complaints();

 private:
  struct ReadMark {
    std::int64_t time = 0;
    std::set<std::uint32_t> shown;
  };
  using Marks = std::map<std::string, ReadMark>;  // By the key of a hunk.

  [[nodiscard]] Marks read_marks(const std::string& name) const;
  [[nodiscard]] Marks& marks_of(const std::string& path);
  [[nodiscard]] ReviewNote read_note(const std::string& id) const;
  [[nodiscard]] bool is_unchanged(const ReviewNote& note) const;
  void write(ReviewNote note);
  void complain(std::string sentence);

  std::string directory_;
  std::mutex mutex_;
  std::set<std::string> files_of_marks_;
  std::map<std::string, Marks> marks_;  // By path.
  bool has_unsaved_marks_ = false;
  std::vector<ReviewNote> unsaved_;
  std::vector<std::string> complaints_;
};

}  // namespace swapdiff
