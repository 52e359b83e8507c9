#include "cli/review/review_input.h"

#include <unistd.h>

#include <chrono>

#include "cli/passes.h"
#include "cli/sources.h"
#include "config/repository_location.h"
#include "document/characters.h"
#include "git/directories.h"
#include "input/disk/no_index.h"
#include "input/path_filters.h"
#include "support/color_codes.h"
#include "system/descriptor.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff {
namespace {

/// Ends a walk through history that has gone far enough for now.
struct EnoughCommits {};

}  // namespace

ReviewLocation locate_review(const Settings& settings, const Config& config) {
  ReviewLocation location;
  if (!locate_repository()) return location;
  try {
    const git::Directories directories = git::find_directories(config);
    location.directory = directories.common_directory + "swapdiff/review";
    location.comparison = read_file(directories.git_directory + "HEAD").view();
  } catch (const Error&) {
    return location;  // What git does not trust is no repository here either.
  }
  // A difftool's operands are temporary, and a path only narrows the comparison.
  if (settings.origin != Origin::difftool && settings.origin != Origin::external_diff) {
    for (const std::string& operand : settings.selection.operands)
      location.comparison += operand + ' ';
  }
  return location;
}

ReviewInput::ReviewInput(const Settings& settings, const Config& config, std::string comparison)
    : settings_(settings),
      config_(config),
      comparison_(std::move(comparison)),
      patches_([](std::string& buffer) { return read_more(STDIN_FILENO, buffer); }, false) {
  if (settings.origin != Origin::patch &&
      (settings.command == Command::compare || settings.previous)) {
    parts_.emplace_back();
    is_complete_ = true;
  }
}

void ReviewInput::forget_commits() {
  if (settings_.command == Command::compare || settings_.previous) return;
  parts_.clear();
  is_complete_ = false;
}

void ReviewInput::add_patch(PatchPart patch, const Plan& plan) {
  // Text between two diffs leads in to the second.
  if (parts_.empty() || parts_.back().read) parts_.emplace_back();
  Part& part = parts_.back();
  for (const std::string& text : patch.texts()) part.text += without_color_codes(text);
  std::erase(part.text, '\r');
  if (!patch.fault.empty()) part.text += patch.fault + '\n';
  part.unreadable_count += patch.unread_changes.size() + (patch.fault.empty() ? 0 : 1);
  if (patch.files.empty()) return;
  try {
    if (!repository_ && locate_repository()) {
      describe_ = repository_.emplace(config_).patch_describer(plan.source);
      blobs_ = repository_->blobs();
    }
  } catch (const Error&) {
    repository_.reset();  // The hunks will do.
  }
  if (!patch.commit.empty()) part.commit.emplace().id = patch.commit;
  part.read = [this, patch = std::move(patch), source = plan.source] {
    FileSet files = {pairs_from_patch(patch, blobs_, source)};
    if (describe_) describe_(patch, files.pairs);
    return files;
  };
}

// It lists some more than are asked for, so that a short log knows its length from the start.
void ReviewInput::list_until(std::size_t index, const Plan& plan) {
  using namespace std::chrono_literals;
  const auto deadline = std::chrono::steady_clock::now() + 50ms;
  const auto has_enough = [&] {
    return parts_.size() > 2 * index + 1 &&
           (parts_.size() > index + 1000 || std::chrono::steady_clock::now() > deadline);
  };
  if (settings_.origin == Origin::patch) {
    while (!is_complete_ && !has_enough()) {
      std::optional<PatchPart> patch = patches_.next();
      is_complete_ = !patch;
      if (patch) add_patch(std::move(*patch), plan);
    }
    if (!is_complete_ || parts_.empty() || parts_.back().read) return;
    if (is_blank(parts_.back().text)) return parts_.pop_back();
    // Text with no diff may be a list of changes.
    if (parts_.size() == 1 && parts_.back().unreadable_count == 0)
      throw Error("the input holds no diff");
    parts_.back().read = [] { return FileSet(); };
    return;
  }
  parts_.clear();
  try {
    repository_.emplace(config_).walk(settings_.selection, settings_.history, plan.source,
                                      [&](Commit commit, ChangeReader read) {
                                        if (has_enough()) throw EnoughCommits();
                                        parts_.push_back({std::move(commit), std::move(read)});
                                      });
    is_complete_ = true;
  } catch (const EnoughCommits&) {
    return;
  } catch (const Error&) {
    // Where history is damaged, the commits before the damage are still shown.
    if (index >= parts_.size()) throw;
  }
}

FileSet ReviewInput::read_alone(const Plan& plan, const FilesKnown& on_files,
                                ReviewedChange& change) {
  if (settings_.previous) {
    InterdiffInput input = repository_.emplace(config_).interdiff(
        settings_.selection, {*settings_.previous, settings_.command == Command::show, true},
        plan.source);
    change.view.interdiff = std::move(input.interdiff);
    change.commit = std::move(input.commit);
    return std::move(input.files);
  }
  if (settings_.origin == Origin::repository && settings_.names_two_revisions()) {
    // Two trees give their names long before their contents and renames are known.
    SourceOptions names = plan.source;
    names.read_content = names.find_renames = names.find_copies = false;
    names.most_hidden_files = 0;
    on_files(
        repository_.emplace(config_).compare(settings_.selection, settings_.cached, names).pairs);
  }
  if (streamed_) return *streamed_;
  FileSet files = read_comparison(settings_, config_, plan, repository_);
  if (settings_.origin == Origin::paths &&
      std::ranges::any_of(settings_.all_operands(), names_a_stream))
    streamed_ = files;
  return files;
}

std::optional<ReviewedChange> ReviewInput::read(std::size_t index, const Plan& plan,
                                                const FilesKnown& on_files) {
  if (!is_complete_ && index + 1 >= parts_.size()) list_until(index, plan);
  if (index >= parts_.size()) return std::nullopt;
  const Part& part = parts_[index];
  const Pass& pass = plan.passes.back();
  ReviewedChange change = {
      {}, pass.view, part.commit, part.text, part.unreadable_count, comparison_, parts_.size() > 1};
  FileSet files = part.read ? part.read() : read_alone(plan, on_files, change);
  filter_by_status(files.pairs, plan.source.status_filter);
  on_files(files.pairs);
  change.report = compare_files(pass, std::move(files), change.view);
  return change;
}

ReviewedChange compare_again(const ReviewedChange& change, const Plan& plan,
                             const ReviewInput::FilesKnown& on_files) {
  FileSet files;
  for (const FileDiff& file : change.report.files) files.pairs.push_back(file.pair);
  on_files(files.pairs);
  ViewOptions unused = change.view;
  return {compare_files(plan.passes.back(), std::move(files), unused),
          change.view,
          change.commit,
          change.text,
          change.unreadable_count,
          change.comparison,
          change.is_of_log};
}

}  // namespace swapdiff
