#pragma once

#include <functional>

#include "cli/plan.h"
#include "input/patch/patch_reader.h"
#include "review/sheet.h"

namespace swapdiff {

struct ReviewLocation {
  /// Of the store. Empty outside a repository.
  std::string directory;
  /// As in a note.
  std::string comparison;
};

[[nodiscard]] ReviewLocation locate_review(const Settings& settings, const Config& config);

/// The comparisons that a command line names, such as the commits of a log, each read when it is
/// asked for. One thread may use it at a time.
class ReviewInput {
 public:
  using FilesKnown = std::function<void(const std::vector<FilePair>&)>;

  ReviewInput(const Settings& settings, const Config& config, std::string comparison);

  /// Nothing if there are not so many. `on_files` may be called several times before that.
  [[nodiscard]] std::optional<ReviewedChange> read(std::size_t index, const Plan& plan,
                                                   const FilesKnown& on_files);
  /// Has the next `read` look at the repository anew.
  void forget_commits();

  /// How many are known so far, and whether that is all.
  [[nodiscard]] std::size_t count() const { return parts_.size(); }
  [[nodiscard]] bool is_complete() const { return is_complete_; }

 private:
  struct Part {
    std::optional<Commit> commit{};
    ChangeReader read{};
    std::string text{};
    std::size_t unreadable_count = 0;
  };

  void list_until(std::size_t index, const Plan& plan);
  void add_patch(PatchPart patch, const Plan& plan);
  [[nodiscard]] FileSet read_alone(const Plan& plan, const FilesKnown& on_files,
                                   ReviewedChange& change);

  const Settings& settings_;
  const Config& config_;
  std::string comparison_;
  std::optional<Repository> repository_;
  Repository::PatchDescriber describe_;
  BlobStore blobs_;
  PatchReader patches_;
  /// What came from a pipe, which can be read only once.
  std::optional<FileSet> streamed_;
  std::vector<Part> parts_;
  bool is_complete_ = false;
};

/// The same files under another plan.
[[nodiscard]] ReviewedChange compare_again(const ReviewedChange& change, const Plan& plan,
                                           const ReviewInput::FilesKnown& on_files);

}  // namespace swapdiff
