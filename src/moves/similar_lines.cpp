#include "moves/similar_lines.h"

#include <algorithm>
#include <mutex>
#include <span>

#include "moves/word_index.h"
#include "support/parallel.h"
#include "tuning.h"

namespace swapdiff {
namespace {

/// A chunk has no more words than `taken` has bits.
Letters shared_letters(const Chunk& one, const Chunk& other) {
  Letters shared = 0;
  std::uint64_t taken = 0;
  for (const Term& term : one.terms()) {
    for (std::size_t at = 0; (other.bits & term.bit()) != 0 && at + 1 < other.term_count; ++at) {
      if (other.first_term[at].hash != term.hash || (taken >> at & 1) != 0) continue;
      taken |= std::uint64_t{1} << at;
      shared += term.letters;
      break;
    }
  }
  return shared;
}

bool are_alike(const Chunk& one, const Chunk& other, Letters shared) {
  return (shared >= tuning::least_shared_letters || 2 * shared >= one.letters + other.letters) &&
         100 * shared >= tuning::least_likeness * std::min(one.letters, other.letters);
}

/// The same word in two chunks that are alike.
struct SimilarPair {
  Sides<Posting> posting;
  unsigned likeness = 0;
  Letters evidence = 0;
};

/// Finds the chunks of the other side that are most like those of one side.
class Lookup {
 public:
  Lookup(const Sides<WordIndex>& indexes, Side side)
      : side_(side),
        own_(indexes[side]),
        others_(indexes[opposite(side)]),
        dilution_(dilution(
            std::min(indexes.old_side.chunks().size(), indexes.new_side.chunks().size()))) {}

  void append_matches(std::uint32_t number, std::vector<SimilarPair>& found) {
    const Chunk& chunk = own_.chunks()[number];
    choose_rarest(chunk);
    matches_.clear();
    const auto rivals = static_cast<Letters>(rarest_.empty() ? 0 : rarest_.front().second.size());
    for (auto& [term, places] : rarest_) {
      places = nearest(places, chunk.place);
      for (const Posting& there : places) __builtin_prefetch(&others_.chunks()[there.chunk]);
    }
    for (const auto& [term, places] : rarest_) {
      for (const Posting& there : places) compare(chunk, {*term, number}, there);
    }
    // Of equally good places, one in the same file is the likelier.
    std::ranges::sort(matches_, std::greater(), [&](const SimilarPair& match) {
      const Posting& there = match.posting[opposite(side_)];
      return std::tuple(match.likeness, others_.place_of(there).file == chunk.place.file,
                        ~there.chunk);
    });
    matches_.resize(std::min<std::size_t>(matches_.size(), tuning::hits_per_line));
    for (SimilarPair match : matches_) {
      if (match.likeness + tuning::widest_lead < matches_.front().likeness) break;
      // What many lines share is little evidence for any one of them.
      match.evidence = match.evidence * tuning::harmless_rivals /
                       std::max<Letters>(rivals, tuning::harmless_rivals);
      const bool is_twin = match.likeness == 100 && rivals == 1;
      if (!is_twin && others_.place_of(match.posting[opposite(side_)]).file != chunk.place.file)
        match.evidence /= dilution_;
      found.push_back(match);
    }
  }

 private:
  void choose_rarest(const Chunk& chunk) {
    rarest_.clear();
    for (const Term& term : chunk.terms()) {
      if (!term.is_telling()) continue;
      const std::span<const Posting> places = others_.find(term.hash);
      if (!places.empty()) rarest_.emplace_back(&term, places);
    }
    std::ranges::sort(rarest_, {}, [](const auto& each) {
      return std::tuple(each.second.size(), each.first->hash, each.first);
    });
    rarest_.resize(std::min<std::size_t>(rarest_.size(), tuning::words_looked_up));
  }

  [[nodiscard]] std::span<const Posting> nearest(std::span<const Posting> places,
                                                 Place place) const {
    if (std::ssize(places) <= tuning::places_tried) return places;
    // Only the chunks of the same file need a look, and each look is a miss of the cache.
    const std::size_t first = others_.first_chunk_of(place.file);
    const std::size_t end = others_.first_chunk_of(place.file + 1);
    const auto precedes = [&](const Posting& posting) {
      return posting.chunk < first ||
             (posting.chunk < end && others_.place_of(posting).at < place.at);
    };
    const std::ptrdiff_t at = std::ranges::partition_point(places, precedes) - places.begin();
    return places.subspan(std::clamp<std::ptrdiff_t>(at - tuning::places_tried / 2, 0,
                                                     std::ssize(places) - tuning::places_tried),
                          tuning::places_tried);
  }

  void compare(const Chunk& chunk, const Posting& here, const Posting& there) {
    const auto is_known = [&](const SimilarPair& match) {
      return match.posting[opposite(side_)].chunk == there.chunk;
    };
    if (std::ranges::any_of(matches_, is_known)) return;
    const Chunk& other = others_.chunks()[there.chunk];
    // The bits alone rule most out, which spares a look at the words.
    Letters shared = 0;
    for (const Term& term : chunk.terms())
      shared += term.letters * static_cast<Letters>((other.bits & term.bit()) != 0);
    if (!are_alike(chunk, other, shared)) return;
    shared = shared_letters(chunk, other);
    if (!are_alike(chunk, other, shared)) return;
    const unsigned likeness = 200 * shared / (chunk.letters + other.letters);
    SimilarPair& match = matches_.emplace_back(SimilarPair{{}, likeness, shared * likeness / 100});
    match.posting[side_] = here;
    match.posting[opposite(side_)] = there;
  }

  Side side_;
  const WordIndex& own_;
  const WordIndex& others_;
  Letters dilution_;
  std::vector<std::pair<const Term*, std::span<const Posting>>> rarest_;
  std::vector<SimilarPair> matches_;
};

void note_twins(const Sides<WordIndex>& indexes, std::vector<Coverage>& coverage) {
  for (const Chunk& chunk : indexes.old_side.chunks()) {
    const TextHash hash = chunk.terms().back().hash;
    const std::span<const Posting> news = indexes.new_side.find(hash);
    if (news.size() != 1 || indexes.old_side.find(hash).size() != 1) continue;
    const Place twin = indexes.new_side.place_of(news.front());
    coverage[chunk.place.file].set_twin(Side::old_side, chunk.place.at);
    coverage[twin.file].set_twin(Side::new_side, twin.at);
  }
}

std::optional<Hit> hit_of(const SimilarPair& match, const Sides<WordIndex>& indexes,
                          const FileMatches& files, std::vector<Coverage>& coverage,
                          std::vector<std::mutex>& guards) {
  Hit hit = {{}, {}, {}, match.evidence};
  for (const Side side : both_sides) {
    const Place place = indexes[side].place_of(match.posting[side]);
    const Place other = indexes[opposite(side)].place_of(match.posting[opposite(side)]);
    // Most changed lines were edited where they stand, and are more like their new selves there.
    const std::lock_guard guard(guards[place.file]);
    const EditInPlace* edit = coverage[place.file].edit_at(side, place.at);
    if (edit != nullptr &&
        (edit->percent >= match.likeness || other == Place{place.file, edit->partner}))
      return std::nullopt;
    hit.file[side] = place.file;
    hit.line[side] = files[place.file].units[side].line(place.at);
    hit.at[side] = place.at;
  }
  return hit;
}

struct Findings {
  std::vector<Hit> hits;
  std::vector<std::uint32_t> old_chunks;
};

/// For the chunks of one side that have not been `matched` yet.
std::vector<Findings> look_up(const Sides<WordIndex>& indexes, Side side,
                              const std::vector<bool>& matched, const FileMatches& files,
                              std::vector<Coverage>& coverage, unsigned jobs) {
  constexpr std::size_t batch_size = 2048;
  std::vector<Findings> batches(matched.size() / batch_size + 1);
  std::vector<std::mutex> guards(files.size());
  parallel_for(jobs, batches.size(), [&](std::size_t batch) {
    Lookup lookup(indexes, side);
    std::vector<SimilarPair> matches;
    for (std::size_t at = batch * batch_size;
         at < std::min((batch + 1) * batch_size, matched.size()); ++at) {
      if (!matched[at]) lookup.append_matches(static_cast<std::uint32_t>(at), matches);
    }
    for (const SimilarPair& match : matches) {
      batches[batch].old_chunks.push_back(match.posting.old_side.chunk);
      if (const auto hit = hit_of(match, indexes, files, coverage, guards))
        batches[batch].hits.push_back(*hit);
    }
    batches[batch].hits.shrink_to_fit();
  });
  return batches;
}

/// The indexes are large, and are gone before the batches are put together.
std::vector<std::vector<Hit>> batches_of_hits(const FileMatches& files,
                                              std::vector<Coverage>& coverage, Unit unit,
                                              unsigned jobs) {
  Sides<WordIndex> indexes = {{files, coverage, Side::old_side, jobs},
                              {files, coverage, Side::new_side, jobs}};
  parallel_for(jobs, both_sides.size(),
               [&](std::size_t index) { indexes[both_sides.at(index)].count(); });
  parallel_for(jobs, both_sides.size(), [&](std::size_t index) {
    indexes[both_sides.at(index)].index(indexes[opposite(both_sides.at(index))]);
  });
  if (unit == Unit::line) note_twins(indexes, coverage);

  // A new line finds only a few of many old duplicates, so those that are left are looked up too.
  std::vector<std::vector<Hit>> hits;
  Sides<std::vector<bool>> matched;
  for (const Side side : both_sides) matched[side].resize(indexes[side].chunks().size());
  for (const Side side : {Side::new_side, Side::old_side}) {
    for (Findings& batch : look_up(indexes, side, matched[side], files, coverage, jobs)) {
      for (const std::uint32_t chunk : batch.old_chunks) matched.old_side[chunk] = true;
      hits.push_back(std::move(batch.hits));
    }
  }
  return hits;
}

}  // namespace

std::vector<Hit> similar_lines(const FileMatches& files, std::vector<Coverage>& coverage, Unit unit,
                               unsigned jobs) {
  const auto has_changes = [&](Side side) {
    return std::ranges::any_of(coverage,
                               [&](const Coverage& file) { return file.has_changes(side); });
  };
  if (!std::ranges::all_of(both_sides, has_changes)) return {};
  std::vector<std::vector<Hit>> batches = batches_of_hits(files, coverage, unit, jobs);
  std::vector<Hit> hits = concatenated(batches);
  keep_supported(hits, tuning::least_evidence);
  return hits;
}

}  // namespace swapdiff
