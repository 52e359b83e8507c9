#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "config/config.h"
#include "input/commit.h"
#include "input/file_set.h"
#include "input/patch/patch_pairs.h"
#include "input/source_options.h"
#include "swapdiff/file_pair.h"

namespace swapdiff {

/// The words of a command line that say what to compare, as the user typed them.
struct Selection {
  /// Those before "--": revisions, ranges or blobs. With no "--", paths may follow them.
  std::vector<std::string> operands;
  /// Those after "--", relative to the current directory. Absent where there was no "--".
  std::optional<std::vector<std::string>> pathspecs;
};

/// What a merge is compared with.
enum class MergeDiff : std::uint8_t {
  usual,  ///< In a log nothing, and otherwise its first parent.
  none,
  first_parent,
  each_parent,
  remerge,  ///< What git makes of its parents by itself.
};

struct HistoryOptions {
  /// False for `show`: only the named commits, unless there is a range or a `max_count`.
  bool ancestors = true;
  bool merges = true;
  std::optional<std::uint64_t> max_count{};
  MergeDiff merge_diff = MergeDiff::usual;
  /// For `git log`, which chooses the commits.
  std::vector<std::string> git_options{};
  /// Whether git chooses among the files of each commit too, as under `--follow` or `-S`.
  bool chooses_files = false;
  /// False under `--no-textconv`. Otherwise git searches converted text, whatever is shown.
  bool searches_converted_text = true;
};

struct InterdiffRequest {
  /// A revision or a range, as typed.
  std::string previous;
  /// True for `show`, and false for a branch.
  bool of_one_commit = false;
  /// Whether `Interdiff::commits` is wanted.
  bool matches_commits = false;
};

struct InterdiffInput {
  Interdiff interdiff;
  /// Only for one commit.
  std::optional<Commit> commit;
  FileSet files;
};

/// Reads what a commit changed. It may be called later, on any thread, while its Repository lives.
using ChangeReader = std::function<FileSet()>;

/// Whether `git diff` would take two operands for files on disk: there is no repository here, or
/// one of them lies outside it.
[[nodiscard]] bool implies_no_index(const std::string& one, const std::string& other,
                                    const Config& config);

/// The repository around the current directory. Every failure throws Error.
class Repository {
 public:
  explicit Repository(const Config& config);
  Repository(const Repository&) = delete;
  Repository& operator=(const Repository&) = delete;
  ~Repository();

  /// The files that `git diff` lists for the same words, in its order.
  [[nodiscard]] FileSet compare(const Selection& selection, bool cached,
                                const SourceOptions& options);

  /// What the commit that is being made will change.
  [[nodiscard]] FileSet pending_commit(bool amends, const SourceOptions& options);

  /// Compares a branch or a commit with the changes of its previous version, replayed on its base.
  [[nodiscard]] InterdiffInput interdiff(const Selection& selection,
                                         const InterdiffRequest& request,
                                         const SourceOptions& options);

  /// Visits the commits that `git log` lists for the same words, in its order.
  void walk(const Selection& selection, const HistoryOptions& history, const SourceOptions& options,
            const std::function<void(Commit, ChangeReader)>& visit);

  /// Adds what the attributes say of the files of a patch. Call it once; the function may then be
  /// called on any thread.
  using PatchDescriber = std::function<void(const PatchPart&, std::vector<FilePair>&)>;
  [[nodiscard]] PatchDescriber patch_describer(const SourceOptions& options);
  [[nodiscard]] BlobStore blobs();

  /// Whether a word names revisions, as a range does too.
  [[nodiscard]] bool is_revision(const std::string& word);

  /// The content of a blob named by id or as REV:PATH.
  [[nodiscard]] Bytes read_blob(const std::string& name);

 private:
  struct State;
  std::unique_ptr<State> state_;
};

}  // namespace swapdiff
