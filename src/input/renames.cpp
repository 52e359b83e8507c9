#include "input/renames.h"

#include <algorithm>
#include <optional>
#include <span>
#include <string_view>
#include <tuple>
#include <unordered_map>

#include "input/file_kinds.h"
#include "input/similarity.h"
#include "support/fields.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

/// A file that went, which may be a source, or one that came, which may be a target.
struct Candidate {
  FilePair* pair = nullptr;
  const FileVersion* file = nullptr;
  /// For a source: the targets that it has, and one more if it is still there itself.
  unsigned uses = 0;
  /// For a target.
  Candidate* source = nullptr;
  Similarity similarity = 0;
  std::optional<ChunkCounts> chunks;

  [[nodiscard]] std::string_view content() const { return file->content.view(); }
  [[nodiscard]] std::string_view name() const { return file_name(file->path); }

  void count_chunks() {
    constexpr std::size_t bytes_that_tell_binary = 8000;
    if (chunks) return;
    const bool is_text =
        pair->content_kind == ContentKind::text ||
        (pair->content_kind == ContentKind::detect &&
         content().substr(0, bytes_that_tell_binary).find('\0') == std::string::npos);
    chunks.emplace(content(), is_text);
  }
};

using Candidates = std::vector<Candidate*>;

struct Match {
  Candidate* source = nullptr;
  Candidate* target = nullptr;
  Similarity similarity = 0;
  bool same_name = false;

  [[nodiscard]] auto rank() const { return std::tuple(source != nullptr, similarity, same_name); }
};

void join(Candidate& source, Candidate& target, Similarity similarity) {
  ++source.uses;
  target.source = &source;
  target.similarity = similarity;
}

/// Zero where the sizes alone rule out `least`. Both must have their chunks counted.
Similarity similarity_of(const Candidate& source, const Candidate& target, Similarity least) {
  const std::uint64_t larger = std::max(source.content().size(), target.content().size());
  const std::uint64_t smaller = std::min(source.content().size(), target.content().size());
  if (!is_file(source.file->mode) || !is_file(target.file->mode) || smaller == 0 ||
      smaller * full_similarity < larger * least) {
    return 0;
  }
  return static_cast<Similarity>(source.chunks->shared_bytes(*target.chunks) * full_similarity /
                                 larger);
}

/// Among equal files, a source that is still free goes first, then one with the target's name.
void match_equal_files(const Candidates& sources, const Candidates& targets, bool copies) {
  const auto has_id = [](const Candidate* candidate) {
    return !candidate->file->object_id.empty();
  };
  const bool by_id = std::all_of(sources.begin(), sources.end(), has_id) &&
                     std::all_of(targets.begin(), targets.end(), has_id);
  const auto key = [by_id](const Candidate& candidate) {
    return by_id ? std::string_view(candidate.file->object_id) : candidate.content();
  };
  std::unordered_map<std::string_view, Candidates> equals;
  for (Candidate* source : sources) {
    if (by_id || source->pair->content_kind != ContentKind::too_large) {
      equals[key(*source)].push_back(source);
    }
  }
  for (Candidate* target : targets) {
    const auto group = equals.find(key(*target));
    if (group == equals.end()) continue;
    if (!by_id && target->pair->content_kind == ContentKind::too_large) continue;
    Candidate* best = nullptr;
    int best_merit = -1;
    int tries = 100;
    for (Candidate* source : group->second) {
      if (!same_type(source->file->mode, target->file->mode)) continue;
      const int merit = int{source->uses == 0} + int{source->name() == target->name()};
      if (merit > best_merit) std::tie(best, best_merit) = std::pair(source, merit);
      if (merit == 2 || --tries == 0) break;
    }
    if (best == nullptr) continue;
    join(*best, *target, full_similarity);
    if (!copies) std::erase(group->second, best);
  }
}

/// A file that kept a name which no other has needs no search, if it is similar enough.
void match_unique_names(const Candidates& sources, const Candidates& targets, Similarity least) {
  const auto by_name = [](const Candidates& candidates) {
    std::unordered_map<std::string_view, Candidate*> unique;
    for (Candidate* candidate : candidates) {
      const auto [entry, is_first] = unique.emplace(candidate->name(), candidate);
      if (!is_first) entry->second = nullptr;
    }
    return unique;
  };
  auto target_names = by_name(targets);
  for (const auto& [name, source] : by_name(sources)) {
    Candidate* target = target_names[name];
    if (source == nullptr || target == nullptr) continue;
    source->count_chunks();
    target->count_chunks();
    const Similarity similarity = similarity_of(*source, *target, least);
    if (similarity >= least) join(*source, *target, similarity);
  }
}

/// The best few sources of each target, the best matches of all first.
std::vector<Match> rank_matches(const Candidates& sources, const Candidates& targets,
                                Similarity least, unsigned jobs) {
  constexpr std::size_t kept = 4;
  const auto is_worse = [](const Match& a, const Match& b) { return a.rank() < b.rank(); };
  parallel_for(jobs, sources.size(), [&](std::size_t number) { sources[number]->count_chunks(); });
  std::vector<Match> matches(kept * targets.size());
  parallel_for(jobs, targets.size(), [&](std::size_t number) {
    Candidate* target = targets[number];
    target->count_chunks();
    const std::span<Match> best = std::span(matches).subspan(kept * number, kept);
    for (Candidate* source : sources) {
      const Match match{source, target, similarity_of(*source, *target, least),
                        source->name() == target->name()};
      Match& worst = *std::min_element(best.begin(), best.end(), is_worse);
      if (is_worse(worst, match)) worst = match;
    }
  });
  std::erase_if(matches,
                [least](const Match& m) { return m.source == nullptr || m.similarity < least; });
  std::stable_sort(matches.begin(), matches.end(),
                   [&](const Match& a, const Match& b) { return is_worse(b, a); });
  return matches;
}

void match_files(Candidates sources, Candidates targets, const SourceOptions& options) {
  const auto drop_matched = [&] {
    std::erase_if(targets, [](const Candidate* target) { return target->source != nullptr; });
    if (options.find_copies) return;
    std::erase_if(sources, [](const Candidate* source) { return source->uses > 0; });
  };
  match_equal_files(sources, targets, options.find_copies);
  drop_matched();
  if (options.rename_threshold >= 100) return;
  // Git takes a threshold of zero to mean its default.
  const Similarity least = (options.rename_threshold == 0 ? SourceOptions().rename_threshold
                                                          : options.rename_threshold) *
                           (full_similarity / 100);
  if (!options.find_copies) {
    match_unique_names(sources, targets, (least + full_similarity) / 2);
    drop_matched();
  }
  const std::uint64_t work = std::uint64_t{sources.size()} * targets.size();
  const std::uint64_t limit = options.rename_limit;
  if (work == 0 || (limit != 0 && work > limit * limit)) return;

  const std::vector<Match> matches = rank_matches(sources, targets, least, options.jobs);
  const auto take_matches = [&matches](bool reuse_sources) {
    for (const Match& match : matches) {
      if (match.target->source == nullptr && (reuse_sources || match.source->uses == 0)) {
        join(*match.source, *match.target, match.similarity);
      }
    }
  };
  take_matches(false);
  if (options.find_copies) take_matches(true);
}

}  // namespace

void detect_renames(std::vector<FilePair>& pairs, const SourceOptions& options) {
  if (!options.find_renames) return;
  std::vector<Candidate> candidates(pairs.size());
  Candidates sources;
  Candidates targets;
  for (std::size_t number = 0; number < pairs.size(); ++number) {
    FilePair& pair = pairs[number];
    Candidate& candidate = candidates[number];
    candidate.pair = &pair;
    if (pair.status == FileStatus::added) {
      candidate.file = &*pair.new_file;
      targets.push_back(&candidate);
    } else if (pair.status == FileStatus::deleted ||
               (options.find_copies && pair.status != FileStatus::unmerged)) {
      candidate.file = &*pair.old_file;
      candidate.uses = pair.new_file ? 1 : 0;
      sources.push_back(&candidate);
    }
  }
  if (sources.empty() || targets.empty()) return;
  match_files(sources, targets, options);

  // A source's last target is its rename, and any before it are copies.
  for (Candidate* target : targets) {
    if (target->source == nullptr) continue;
    FilePair& pair = *target->pair;
    FilePair& origin = *target->source->pair;
    pair.old_file = origin.old_file;
    pair.status = --target->source->uses == 0 ? FileStatus::renamed : FileStatus::copied;
    pair.similarity = static_cast<std::uint8_t>(target->similarity * 100 / full_similarity);
    pair.content_kind = combined_kind(origin.content_kind, pair.content_kind);
    if (pair.status == FileStatus::renamed) origin.old_file.reset();
  }
  std::erase_if(pairs, [](const FilePair& pair) {
    return pair.status == FileStatus::deleted && !pair.old_file;
  });
}

}  // namespace swapdiff
