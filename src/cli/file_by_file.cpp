#include "cli/file_by_file.h"

#include <algorithm>
#include <set>

#include "cli/calling_git.h"
#include "cli/options/arguments.h"
#include "cli/options/values.h"
#include "cli/run_notes.h"
#include "document/hash.h"
#include "document/words.h"
#include "git/repository.h"
#include "input/file_kinds.h"
#include "input/text_balance.h"
#include "swapdiff/diff.h"
#include "system/environment.h"
#include "system/error.h"

namespace swapdiff {
namespace {

std::int64_t number_in(const char* variable) {
  return parse_integer(environment_variable(variable).value_or("")).value_or(0);
}

bool is_same_version(const std::optional<FileVersion>& one,
                     const std::optional<FileVersion>& other) {
  return one && other ? one->path == other->path && one->content.view() == other->content.view()
                      : !one && !other;
}

/// The files of `git diff ARGUMENTS`, if that has the very pair that git handed over. All but that
/// pair are hidden.
std::optional<FileSet> compare_as_git_did(const CallingGit& git, const FilePair& own,
                                          const Config& config, SourceOptions options) {
  if (git.command != "diff" || path_of(own).starts_with('/')) return std::nullopt;
  Arguments arguments = split_arguments(git.arguments);
  Settings theirs;
  theirs.source = std::move(options);
  for (const FlagUse& use : arguments.flags) {
    if (use.flag->name() == "--no-index") return std::nullopt;
    if (has_item("--cached --merge-base -R --find-renames --find-copies --no-renames --relative "
                 "--no-relative --base --ours --theirs",
                 use.flag->name())) {
      use.flag->apply(theirs, use.value);
    }
  }
  theirs.source.textconv = false;
  theirs.source.untracked = Untracked::left_out;

  // Its paths are of no use here, and may be meant from another directory.
  Repository repository(config);
  Selection selection = {std::move(arguments.selection.operands), std::vector<std::string>()};
  std::vector<std::string>& words = selection.operands;
  words.insert(words.end(), arguments.plain_operands.begin(), arguments.plain_operands.end());
  words.erase(std::ranges::find_if_not(
                  words, [&](const std::string& word) { return repository.is_revision(word); }),
              words.end());
  for (const auto* file : {&own.old_file, &own.new_file}) {
    if (*file) selection.pathspecs->push_back(":(top,literal)" + (*file)->path);
  }
  FileSet files = repository.compare(selection, theirs.cached, theirs.source);
  const auto is_own = [&](const FilePair& pair) {
    return !pair.is_hidden && is_same_version(pair.old_file, own.old_file) &&
           is_same_version(pair.new_file, own.new_file);
  };
  if (std::ranges::none_of(files.pairs, is_own)) return std::nullopt;
  return files;
}

/// Stands for a file in the notes, which hold nothing of the user's.
std::string key_of(const FilePair& pair) {
  return std::to_string(hash_text(path_of(pair)));
}

/// The keys of the files that have a link to another, each followed by a space.
std::string find_linked_files(std::vector<FilePair> pairs, DiffOptions options) {
  for (FilePair& pair : pairs) pair.is_hidden = false;
  options.on_file_done = nullptr;
  const Report report = diff(std::move(pairs), options);
  std::set<std::string> keys;
  const auto add = [&](const Move& link) {
    if (link.from.file == link.to.file) return;
    for (const FileId file : {link.from.file, link.to.file})
      keys.insert(key_of(report.file(file).pair));
  };
  std::ranges::for_each(report.moves, add);
  std::ranges::for_each(report.copies, add);
  std::string list;
  for (const std::string& key : keys) list += key + ' ';
  return list;
}

/// The hidden files to add to one that git handed over, or nothing if they are in doubt. The first
/// call of a run notes which files have links, so that the others need not open the repository.
std::optional<std::vector<FilePair>> rest_of_change(const CallingGit& git, const RunNotes& notes,
                                                    const FilePair& own, const Config& config,
                                                    const Plan& plan) {
  if (notes.find("too-large")) return std::nullopt;
  std::optional<std::string> linked = notes.find("linked");
  const auto has_no_link = [&](const FilePair& pair) {
    return linked && !has_item(*linked, key_of(pair));
  };
  if (has_no_link(own)) return std::vector<FilePair>();

  SourceOptions options = plan.source;
  options.sift_hidden_files = linked || !notes.can_be_kept();
  std::optional<FileSet> files;
  try {
    files = compare_as_git_did(git, own, config, options);
  } catch (const Error&) {
    return std::nullopt;
  } catch (const BadValue&) {
    return std::nullopt;
  }
  if (!files) return std::nullopt;
  if (!files->remarks.empty()) {
    notes.add("too-large");
    return std::nullopt;
  }
  if (!options.sift_hidden_files)
    notes.add("linked", linked.emplace(find_linked_files(files->pairs, plan.passes.back().diff)));
  std::erase_if(files->pairs,
                [&](const FilePair& pair) { return !pair.is_hidden || has_no_link(pair); });
  return std::move(files->pairs);
}

}  // namespace

void add_rest_of_change(const Config& config, const Plan& plan, FileSet& files) {
  const std::uint32_t budget = plan.source.most_hidden_files;
  if (budget == 0 || !is_one_of_many_files() || files.pairs.size() != 1 ||
      !TextBalance(files.pairs).may_link()) {
    return;
  }
  const std::int64_t total = number_in("GIT_DIFF_PATH_TOTAL");
  bool is_first_doubt = number_in("GIT_DIFF_PATH_COUNTER") == 1;
  if (const std::optional<CallingGit> git = find_calling_git()) {
    const RunNotes notes(git->process);
    auto rest = total <= budget + 1 ? rest_of_change(*git, notes, files.pairs.front(), config, plan)
                                    : std::nullopt;
    if (rest) {
      std::ranges::move(*rest, std::back_inserter(files.pairs));
      return;
    }
    if (notes.can_be_kept()) is_first_doubt = !notes.find("told");
    if (total > 1 && is_first_doubt) notes.add("told");
  }
  if (total > 1 && is_first_doubt) {
    files.remarks.emplace_back(
        "This file was compared alone. 'git difftool -d' also sees moves between files.");
  }
}

}  // namespace swapdiff
