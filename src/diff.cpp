#include "swapdiff/diff.h"

#include <algorithm>
#include <stdexcept>

#include "definitions/list_definitions.h"
#include "document/conversions.h"
#include "folds/link_edits.h"
#include "folds/reading.h"
#include "locks/lock_change.h"
#include "match/blocks.h"
#include "match/matching.h"
#include "match/rest.h"
#include "match/sliding.h"
#include "moves/find_moves.h"
#include "record/make_records.h"
#include "report/describe_move.h"
#include "report/excerpts.h"
#include "report/file_changes.h"
#include "report/numstat.h"
#include "report/prepare.h"
#include "report/queries.h"
#include "report/reorderings.h"
#include "support/parallel.h"
#include "support/radix_sort.h"
#include "support/with_key.h"

namespace swapdiff {
namespace {

FileMatch match_file(FileDiff& file, const DiffOptions& options) {
  std::optional<FileMatch> match = prepare(file, options);
  if (!match) return {};
  const Engine engine = choose_engine(match->sequences);
  // A conversion rewrites lines that the symbols treat as equal.
  const bool rewritten =
      options.unit == Unit::line &&
      (converts_every_line_end(file) ||
       (!file.conversions.empty() && marks_differ(file.old_text, file.new_text)));
  file.engine = rewritten ? Engine::myers : engine;
  if (options.measure_distance && !file.pair.is_hidden)
    file.distance = measure_distance(match->sequences, file.engine);
  if (options.find_mechanical) read_lock_change(file);
  match->may_move = holds_lines(file.pair) && !file.pair.generated && !file.lock;
  if (asks_for_patch(options) || !match->may_move) {
    for (const Run run : match_in_order(match->sequences)) match->pairing.pair(run);
  } else {
    pair_blocks(*match, engine);
  }
  return std::move(*match);
}

/// Starting a thread costs more than comparing a few small files.
unsigned useful_jobs(const std::vector<FilePair>& pairs, unsigned jobs) {
  constexpr std::size_t bytes_per_job = std::size_t{256} << 10;
  std::size_t bytes = 0;
  for (const FilePair& pair : pairs) {
    if (pair.old_file) bytes += pair.old_file->content.view().size();
    if (pair.new_file) bytes += pair.new_file->content.view().size();
  }
  return static_cast<unsigned>(std::min<std::size_t>(jobs, 1 + bytes / bytes_per_job));
}

/// The links that own a block on one side, by file and position.
std::vector<LinkIndex> owners_on(Side side, const std::vector<Link>& links) {
  std::vector<LinkIndex> order =
      sorted_indices(links, [&](const Link& link) { return link.order_on(side); });
  std::erase_if(order, [&](LinkIndex index) { return !links[index].owns(side); });
  return order;
}

void finish_files(Report& report, FileMatches& matches, const std::vector<Link>& links,
                  const DiffOptions& options, unsigned jobs) {
  const Sides<std::vector<LinkIndex>> orders = {owners_on(Side::old_side, links),
                                                owners_on(Side::new_side, links)};
  const auto ends_in = [&](std::size_t file, Side side) -> std::span<const LinkIndex> {
    const auto file_of = [&](LinkIndex link) { return links[link].file[side]; };
    return with_key(orders[side], file, file_of);
  };
  parallel_for(jobs, matches.size(), [&](std::size_t index) {
    FileMatch& match = matches[index];
    if (!match.units.old_side.has_text()) return;
    const Sides<std::span<const LinkIndex>> ends = {ends_in(index, Side::old_side),
                                                    ends_in(index, Side::new_side)};
    FileDiff& file = report.files[index];
    if (file.pair.is_hidden && ends.old_side.empty() && ends.new_side.empty()) return;
    if (!asks_for_patch(options)) pair_rest_in_place(match);
    slide_changes(match);
    file.changes = list_changes(file, match, links, ends, options);
    file.numstat = count_numstat(file, match.sequences, options);
    match.sequences = {};
    match.pairing = {};
  });
}

void describe_links(Report& report, const FileMatches& matches, const std::vector<Link>& links,
                    const DiffOptions& options, unsigned jobs) {
  report.moves.resize(std::ranges::count_if(links, [](const Link& link) { return !link.copy; }));
  report.copies.resize(links.size() - report.moves.size());
  parallel_for(jobs, links.size(), [&](std::size_t index) {
    Move move = describe_move(links[index], matches, options);
    if (const std::optional<CopyRole> role = links[index].copy) {
      report.copies[index - report.moves.size()] = {std::move(move), *role, {}, {}};
    } else {
      report.moves[index] = std::move(move);
    }
  });
}

}  // namespace

Report diff(std::vector<FilePair> pairs, const DiffOptions& options) {
  if (options.unit == Unit::character) throw std::invalid_argument("a diff is by line or by word");
  const unsigned jobs = useful_jobs(pairs, options.jobs);
  Report report;
  report.unit = options.unit;
  report.ignore_space = options.ignore_space;
  report.ignore_blank_lines = options.ignore_blank_lines;
  report.files.resize(pairs.size());
  for (std::size_t index = 0; index < pairs.size(); ++index)
    report.files[index].pair = std::move(pairs[index]);
  ExcerptsApart excerpts(report, options);
  FileMatches matches(report.files.size());
  parallel_for(jobs, matches.size(), [&](std::size_t index) {
    matches[index] = match_file(report.files[index], options);
    if (options.on_file_done && !report.files[index].pair.is_hidden) options.on_file_done();
  });

  std::vector<AlignmentCache> alignments(matches.size());
  std::vector<Link> links;
  if (!asks_for_patch(options)) links = find_moves(matches, alignments, options, jobs);
  std::erase_if(links, [&](const Link& link) {
    return std::ranges::none_of(both_sides, [&](Side side) {
      return link.owns(side) && !report.files[link.file[side]].pair.is_hidden;
    });
  });
  finish_files(report, matches, links, options, jobs);
  describe_links(report, matches, links, options, jobs);
  // The lines of an excerpt are about to get other numbers.
  if (excerpts.has_parts()) alignments.clear();
  matches.clear();
  excerpts.put_together();
  alignments.resize(report.files.size());
  group_reorderings(report);
  if (options.highlight_words || options.find_mechanical)
    add_reading(report, alignments, options, jobs);
  add_link_edits(report, jobs);
  add_records(report, jobs);
  list_definitions(report, options.find_all_definitions, jobs);
  return report;
}

Report diff(std::string old_content, std::string new_content, const DiffOptions& options) {
  std::vector<FilePair> pairs(1);
  pairs.front().old_file.emplace().content = Bytes(std::move(old_content));
  pairs.front().new_file.emplace().content = Bytes(std::move(new_content));
  return diff(std::move(pairs), options);
}

}  // namespace swapdiff
