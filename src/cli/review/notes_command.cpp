#include "cli/review/notes_command.h"

#include "cli/resources.h"
#include "cli/review/review_input.h"
#include "cli/terminal/console.h"
#include "review/note_list.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

/// Of a log, a note is listed for the commit that it was written on, or else the first that has it.
std::map<std::string, ListedNote> notes_on_input(const std::vector<ReviewNote>& notes,
                                                 const Settings& settings, const Config& config,
                                                 const std::string& comparison) {
  Plan plan = make_plan(settings, ViewOptions(), usable_jobs(settings.jobs));
  Pass& pass = plan.passes.back();
  pass.diff.find_moves = pass.diff.find_mechanical = pass.diff.highlight_words =
      pass.warns_of_callers = false;
  pass.diff.unit = Unit::line;
  ReviewInput input(settings, config, comparison);
  std::map<std::string, ListedNote> listed;
  for (std::size_t index = 0; index == 0 || !notes.empty(); ++index) {
    const std::optional<ReviewedChange> change = input.read(index, plan, [](const auto&) {});
    if (!change) break;
    const std::string commit = change->commit_of_log();
    for (const PlacedNote& each : place_notes(notes, change->report, comparison, commit)) {
      if (each.note.commit == commit) listed.erase(each.note.id);
      listed.try_emplace(each.note.id, each);
    }
  }
  return listed;
}

}  // namespace

void run_notes_command(Settings settings, const Config& config) {
  const bool as_json = std::exchange(settings.view.format, Format::unified) == Format::json;
  const ReviewLocation location = locate_review(settings, config);
  ReviewStore store(location.directory);
  const std::vector<ReviewNote> notes = store.notes();
  std::map<std::string, ListedNote> by_id =
      notes_on_input(notes, settings, config, location.comparison);
  std::vector<ListedNote> listed;
  for (const ReviewNote& note : notes) {
    if (settings.notes == NoteChoice::all)
      by_id.try_emplace(note.id, PlacedNote{note, std::nullopt});
    if (const auto found = by_id.find(note.id); found != by_id.end())
      listed.push_back(std::move(found->second));
  }
  std::ranges::stable_sort(
      listed, {}, [](const ListedNote& each) { return std::tie(each.path, each.first.value); });
  Console console;
  Output out(console.sink());
  (as_json ? write_notes_as_json : write_notes_as_markdown)(listed, out);
  // They are deleted only once they are written.
  out.flush();
  for (const ListedNote& each : listed) {
    if (settings.notes == NoteChoice::clear) store.remove(each.note);
  }
  std::ranges::for_each(store.take_complaints(), warn);
  if (listed.size() < notes.size())
    warn("--review-notes=all has " + counted(notes.size() - listed.size(), "more note") +
         ", on other changes");
}

}  // namespace swapdiff
