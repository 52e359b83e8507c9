#include "git/content/file_set_reader.h"

#include <algorithm>
#include <atomic>
#include <set>

#include "git/content/file_search.h"
#include "support/parallel.h"
#include "system/error.h"

namespace swapdiff::git {
namespace {

// The budget for hidden files, beside their number. The manual states it.
constexpr std::uint64_t largest_hidden_file = std::uint64_t{2} << 20;
constexpr std::uint64_t most_hidden_bytes = std::uint64_t{32} << 20;
constexpr std::uint64_t most_hidden_lines = 40'000;

SourceOptions for_hidden_files(SourceOptions options) {
  options.max_file_size = std::min(options.max_file_size, largest_hidden_file);
  options.max_total_size = most_hidden_bytes;
  options.textconv = options.find_copies = false;
  return options;
}

std::set<std::string> paths_in(const std::vector<Change>& changes) {
  std::set<std::string> paths;
  for (const Change& change : changes) {
    // The source of a copy may have a change of its own.
    if (change.before && change.status != FileStatus::copied) paths.insert(change.before->path);
    if (change.after) paths.insert(change.after->path);
  }
  return paths;
}

bool cannot_hold_links(const Change& change) {
  return change.is_unmerged() || (change.before && !is_file(change.before->mode)) ||
         (change.after && !is_file(change.after->mode));
}

}  // namespace

FileSetReader::FileSetReader(Workspace& workspace, const SourceOptions& options,
                             const Snapshot& index)
    : workspace_(workspace), options_(options), index_(index), shown_(workspace, options, index) {}

FileSet FileSetReader::read(Comparison comparison) {
  // A partial clone would fetch every file.
  const FileSearch search = options_.reverse || shown_.is_partial_clone()
                                ? FileSearch()
                                : search_in(comparison, workspace_);
  if (options_.most_hidden_files == 0 || !comparison.list_whole)
    return {shown_.read(std::move(comparison)), {}, search};
  const std::set<std::string> chosen = paths_in(comparison.changes);
  const auto list_whole = comparison.list_whole;
  Comparison rest = {{}, comparison.before, comparison.after};
  FileSet files = {shown_.read(std::move(comparison)), {}, search};
  const TextBalance balance(files.pairs);
  if (!balance.may_link()) return files;

  std::optional<std::vector<FilePair>> hidden;
  try {
    rest.changes = list_whole();
    std::erase_if(rest.changes, [&](const Change& change) {
      return cannot_hold_links(change) || chosen.contains(change.path());
    });
    hidden = read_hidden(std::move(rest), balance);
  } catch (const Error&) {
    // What cannot be read outside the paths must not cost the user what lies inside.
    hidden.reset();
  }
  if (hidden) {
    std::ranges::move(*hidden, std::back_inserter(files.pairs));
  } else {
    files.remarks.emplace_back(
        "Only the given paths were searched for moves. Without them, all files are.");
  }
  return files;
}

std::optional<std::vector<FilePair>> FileSetReader::read_hidden(Comparison rest,
                                                                const TextBalance& balance) {
  shown_.rules().drop_unlisted(rest.changes);
  if (rest.changes.empty()) return std::vector<FilePair>();
  // A partial clone would fetch them.
  if (rest.changes.size() > options_.most_hidden_files || shown_.is_partial_clone())
    return std::nullopt;
  std::call_once(hidden_opened_,
                 [&] { hidden_.emplace(workspace_, for_hidden_files(options_), index_); });
  std::vector<FilePair> pairs = hidden_.value().read(std::move(rest));

  std::atomic<std::uint64_t> lines = 0;
  parallel_for(options_.jobs, pairs.size(), [&](std::size_t index) {
    FilePair& pair = pairs[index];
    const TextBalance own({&pair, 1});
    pair.is_hidden =
        own.changed_lines() > 0 &&
        (!options_.sift_hidden_files || balance.trades_with(own) ||
         (pair.old_file && balance.holds_gained_lines(pair.old_file->content.view())) ||
         (pair.new_file && balance.holds_lost_lines(pair.new_file->content.view())));
    if (pair.is_hidden) lines += own.changed_lines();
  });
  if (lines > most_hidden_lines) return std::nullopt;
  std::erase_if(pairs, [](const FilePair& pair) { return !pair.is_hidden; });
  return pairs;
}

}  // namespace swapdiff::git
