#include "cli/patch_command.h"

#include <unistd.h>
#include <algorithm>
#include <atomic>

#include "cli/ordered_pool.h"
#include "cli/passes.h"
#include "config/repository_location.h"
#include "document/characters.h"
#include "input/patch/patch_reader.h"
#include "render/terminal/passed_text.h"
#include "support/color_codes.h"
#include "system/descriptor.h"
#include "system/error.h"

namespace swapdiff {
namespace {

/// Threads share the commits, and the files of only a large one.
Plan on_one_thread(Plan plan) {
  plan.source.jobs = 1;
  for (Pass& pass : plan.passes) pass.diff.jobs = pass.view.jobs = 1;
  return plan;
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
      : settings_(settings), config_(config), plan_(plan), plan_of_small_(on_one_thread(plan)) {}

  PatchOutcome run(Output& out) {
    PatchReader reader([](std::string& buffer) { return read_more(STDIN_FILENO, buffer); },
                       main_.view.format != Format::html);
    OrderedPool pool(plan_.source.jobs, [&](std::string_view text) { (out << text).flush(); });
    std::uint64_t comparisons = 0;
    bool has_text = false;
    bool is_range_diff = false;
    while (std::optional<PatchPart> part = reader.next()) {
      note_problems(*part);
      if (!has_text) is_range_diff = starts_range_diff(part->input);
      has_text |= !is_blank(part->input);
      if (!part->files.empty()) open_repository();
      comparisons += part->is_comparison ? 1 : 0;
      pool.submit([this, part = std::move(*part), comparisons](Output& own) {
        show(part, comparisons, own);
      });
    }
    pool.finish();
    if (comparisons == 0 && complaint_.empty()) {
      if (has_text && must_read_all()) fail("the input holds no diff");
      if (!has_text && main_.view.format == Format::json) run_passes(plan_, {}, nullptr, out);
    }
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

  void note_problems(const PatchPart& part) {
    if (!part.fault.empty()) fail(part.fault);
    if (part.unread_change.empty()) return;
    found_ = true;
    if (main_.purpose == Purpose::check_moves)
      fail("the patch does not say what changed: " + part.unread_change);
  }

  /// Where there is none that can be read, the hunks will do.
  void open_repository() {
    if (std::exchange(has_tried_repository_, true) || !locate_repository()) return;
    try {
      complete_ = repository_.emplace(config_).patch_completer(plan_.source);
      blobs_ = repository_->blobs();
    } catch (const Error&) {
      repository_.reset();
    }
  }

  void show(const PatchPart& part, std::uint64_t serial, Output& out) {
    constexpr std::size_t large = std::size_t{1} << 20;
    const Plan& plan = part.input.size() < large ? plan_of_small_ : plan_;
    if (settings_.color_only) return recolor(part, plan.passes.back(), out);
    if (main_.purpose == Purpose::show) write_text(part.text(), main_.view, out);
    if (!part.is_comparison || (part.files.empty() && main_.view.format != Format::json)) return;
    Commit commit;
    commit.id = part.commit;
    commit.serial = serial;
    std::vector<FilePair> pairs = !part.files.empty() && complete_
                                      ? complete_(part, plan.source)
                                      : pairs_from_patch(part, {}, plan.source);
    if (run_passes(plan, std::move(pairs), &commit, out)) found_ = true;
  }

  void recolor(const PatchPart& part, const Pass& pass, Output& out) {
    std::vector<FilePair> pairs;
    pairs.reserve(part.files.size());
    for (const FilePatch& file : part.files)
      pairs.push_back(pair_from_patch(file, part.commit, blobs_));
    write_recolored(part, diff(std::move(pairs), pass.diff), {pass.view, out});
  }

  const Settings& settings_;
  const Config& config_;
  const Plan& plan_;
  const Plan plan_of_small_;
  const Pass& main_ = plan_.passes.back();
  // These are set before the first part that has files is handed to a thread.
  bool has_tried_repository_ = false;
  std::optional<Repository> repository_;
  Repository::PatchCompleter complete_;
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
