#include "cli/patch_command.h"

#include <unistd.h>
#include <algorithm>
#include <atomic>

#include "cli/ordered_pool.h"
#include "cli/passes.h"
#include "cli/terminal/pager.h"
#include "config/repository_location.h"
#include "document/characters.h"
#include "input/patch/link_targets.h"
#include "input/patch/patch_layout.h"
#include "input/patch/patch_reader.h"
#include "render/markdown/markdown.h"
#include "render/terminal/passed_text.h"
#include "support/color_codes.h"
#include "system/descriptor.h"
#include "system/environment.h"
#include "system/error.h"
#include "system/path.h"

namespace swapdiff {
namespace {

/// Git ends each line of a file's header with a reset, and a file's own sequences come later.
bool is_colored(const PatchPart& part) {
  const auto header = std::ranges::find(part.lines, LineRole::file_header, &PatchLine::role);
  const std::size_t end = header == part.lines.end() ? part.input.size() : header->end;
  return part.input.find("\x1b[") < end;
}

/// As in "1:  abc1234 ! 1:  def5678 Subject".
bool starts_range_diff(std::string_view text) {
  constexpr std::size_t enough = 400;
  const std::string start = without_color_codes(text.substr(0, enough));
  // The usual input need not pay for compiling the pattern.
  if (start.empty() || !is_one_of(start.front(), " -1")) return false;
  static const Regex pair("^ *([0-9]+|-): +[-0-9a-f]{4,} [=!<>] +([0-9]+|-): +[-0-9a-f]{4,}",
                          REG_EXTENDED);
  return pair.search(start.substr(0, start.find('\n'))).has_value();
}

class PatchShow {
 public:
  PatchShow(const Settings& settings, const Config& config, const Plan& plan)
      : settings_(settings), config_(config), plan_(plan) {
    if (main_.view.link_format.empty()) return;
    // Git starts its pager at the top, and says where the user is.
    const std::string prefix =
        is_gits_pager() ? environment_variable("GIT_PREFIX").value_or("") : "";
    link_targets_.emplace(main_.view.link_root, real_path("./" + prefix).value_or("/"));
  }

  PatchOutcome run(Output& out) {
    PatchReader reader([](std::string& buffer) { return read_more(STDIN_FILENO, buffer); },
                       main_.view.format != Format::html);
    OrderedPool pool(plan_.source.jobs, [&](std::string_view text) { (out << text).flush(); });
    std::uint64_t comparisons = 0;
    bool is_range_diff = false;
    while (std::optional<PatchPart> part = reader.next()) {
      if (!has_text_) is_range_diff = starts_range_diff(part->input);
      take_note(*part);
      if (!part->files.empty()) open_repository();
      comparisons += part->is_comparison ? 1 : 0;
      const std::size_t size = part->input.size() + part->lines.size() * sizeof(PatchLine);
      if (std::exchange(last_commit_, part->commit) != part->commit) unread_count_ = 0;
      unread_count_ += part->unread_changes.size() + (part->fault.empty() ? 0 : 1);
      pool.submit([this, part = std::move(*part), comparisons,
                   unread = unread_count_](Output& own) { show(part, comparisons, unread, own); },
                  size);
    }
    pool.finish();
    if (!has_files_ && has_text_) {
      // Such text may be a list of changed files.
      if (has_loose_text_) found_ = true;
      if (main_.purpose == Purpose::check_moves || (comparisons == 0 && must_read_all()))
        fail("the input holds no diff");
    }
    if (!has_text_ && main_.view.format == Format::json) run_passes(plan_, {}, nullptr, out);
    return {found_, complaint_, is_range_diff && comparisons == 0};
  }

 private:
  [[nodiscard]] bool must_read_all() const {
    return main_.purpose == Purpose::check_moves || main_.view.format == Format::json ||
           main_.view.format == Format::markdown;
  }

  void fail(const std::string& complaint) {
    found_ = true;
    if (complaint_.empty()) complaint_ = complaint;
  }

  void take_note(const PatchPart& part) {
    has_text_ |= !is_blank(part.input);
    has_loose_text_ |= part.has_loose_text;
    has_files_ |= !part.files.empty();
    if (!part.fault.empty() || !part.unread_changes.empty()) found_ = true;
    if (!part.fault.empty() && (!part.is_other_form || must_read_all())) fail(part.fault);
    if (!part.unread_changes.empty() && main_.purpose == Purpose::check_moves)
      fail("the patch does not say what changed: " + part.unread_changes.front());
  }

  /// Where there is none that can be read, the hunks will do.
  void open_repository() {
    if (std::exchange(has_tried_repository_, true) || !locate_repository()) return;
    try {
      describe_ = repository_.emplace(config_).patch_describer(plan_.source);
      blobs_ = repository_->blobs();
    } catch (const Error&) {
      repository_.reset();
    }
  }

  [[nodiscard]] PatchLayout layout_of(const PatchPart& part) const {
    PatchLayout layout(part);
    if (!settings_.context_chosen) layout.usual_context = settings_.context_of_git;
    if (!link_targets_) return layout;
    for (auto& [path, file] : layout.files)
      file.link_target = link_targets_->find(*file.patch, part.commit, blobs_);
    return layout;
  }

  [[nodiscard]] Plan plan_for(const PatchPart& part, const PatchLayout& layout) const {
    // Threads share the commits, and the files of only a large one.
    constexpr std::size_t large = std::size_t{1} << 20;
    Plan plan = plan_;
    if (part.input.size() < large) plan.source.jobs = 1;
    for (Pass& pass : plan.passes) {
      pass.diff.jobs = pass.view.jobs = plan.source.jobs;
      pass.view.patch = &layout;
      if (!settings_.takes_color_from_git || is_colored(part)) continue;
      pass.view.color = false;
      pass.view.link_format.clear();
    }
    return plan;
  }

  void show(const PatchPart& part, std::uint64_t serial, std::size_t unread_count, Output& out) {
    PatchLayout layout = layout_of(part);
    layout.unread_count = unread_count;
    const Plan plan = plan_for(part, layout);
    const Pass& main = plan.passes.back();
    if (settings_.color_only) return recolor(part, main, out);
    const auto write = [&](std::string& text) {
      if (main.purpose == Purpose::show && !text.empty())
        write_text(std::exchange(text, {}), main.view, out);
    };
    write(layout.texts.front());
    if (!keeps_text_between(main.view.format)) std::ranges::for_each(layout.texts, write);
    if (main.purpose == Purpose::show && main.view.format == Format::markdown) {
      std::vector<std::string> unread = part.unread_changes;
      if (!part.fault.empty()) unread.push_back(part.fault);
      write_unread_list(unread, out);
    }
    if (!part.is_comparison || (part.files.empty() && main.view.format != Format::json)) return;
    Commit commit;
    commit.id = part.commit;
    commit.serial = serial;
    std::vector<FilePair> pairs;
    if (!part.files.empty()) pairs = pairs_from_patch(part, blobs_, plan.source);
    if (!part.files.empty() && describe_) describe_(part, pairs);
    if (run_passes(plan, {std::move(pairs)}, &commit, out)) found_ = true;
    write(layout.texts.back());
  }

  void recolor(const PatchPart& part, const Pass& pass, Output& out) {
    std::vector<FilePair> pairs;
    pairs.reserve(part.files.size());
    for (const FilePatch& file : part.files)
      pairs.push_back(pair_from_patch(file, part.commit, blobs_));
    if (!part.files.empty() && describe_) describe_(part, pairs);
    write_recolored(part, diff(std::move(pairs), pass.diff), {pass.view, out});
  }

  const Settings& settings_;
  const Config& config_;
  const Plan& plan_;
  const Pass& main_ = plan_.passes.back();
  std::optional<LinkTargets> link_targets_;
  bool has_text_ = false;
  bool has_loose_text_ = false;
  bool has_files_ = false;
  std::string last_commit_;
  std::size_t unread_count_ = 0;  // In that commit so far.
  // These are set before the first part that has files is handed to a thread.
  bool has_tried_repository_ = false;
  std::optional<Repository> repository_;
  Repository::PatchDescriber describe_;
  BlobStore blobs_;
  std::atomic<bool> found_ = false;
  std::string complaint_;
};

}  // namespace

PatchOutcome show_patches(const Settings& settings, const Config& config, const Plan& plan,
                          Output& out) {
  return PatchShow(settings, config, plan).run(out);
}

}  // namespace swapdiff
