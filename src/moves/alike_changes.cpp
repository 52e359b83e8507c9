#include "moves/alike_changes.h"

#include <algorithm>
#include <mutex>
#include <span>

#include "moves/catalogue.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

// Each passage is looked up by its rarest words, and each of those is tried at its nearest few
// places. That keeps the search linear however often a word occurs.
constexpr std::size_t words_looked_up = 3;
constexpr std::ptrdiff_t places_tried = 8;
constexpr std::size_t hints_per_passage = 3;
// Two passages are alike if they share this many letters, and this percentage of the shorter.
constexpr Letters least_shared = 10;
constexpr unsigned least_likeness = 50;
/// A match whose likeness is this far below the best is dropped.
constexpr unsigned widest_lead = 25;
constexpr Letters harmless_rivals = 3;
constexpr Letters least_evidence = 18;

/// A passage has no more words than `taken` has bits.
Letters shared_letters(const ChangedPassage& one, const ChangedPassage& other) {
  Letters shared = 0;
  std::uint64_t taken = 0;
  for (const Term& term : one.terms) {
    for (std::size_t at = 0; (other.bits & term.bit()) != 0 && at + 1 < other.terms.size(); ++at) {
      if (other.terms[at].hash != term.hash || (taken >> at & 1) != 0) continue;
      taken |= std::uint64_t{1} << at;
      shared += term.letters;
      break;
    }
  }
  return shared;
}

bool are_alike(const ChangedPassage& one, const ChangedPassage& other, Letters shared) {
  return (shared >= least_shared || 2 * shared >= one.letters + other.letters) &&
         100 * shared >= least_likeness * std::min(one.letters, other.letters);
}

/// The same word in two passages that are alike.
struct Match {
  Sides<const Term*> term;
  unsigned likeness = 0;
  Letters evidence = 0;
};

/// Finds the passages of the other side that are most like those of one side.
class Lookup {
 public:
  Lookup(const Sides<Catalogue>& catalogues, Side side)
      : side_(side),
        others_(catalogues[opposite(side)]),
        dilution_(dilution(std::min(catalogues.old_side.passages().size(),
                                    catalogues.new_side.passages().size()))) {}

  void append_matches(const ChangedPassage& passage, std::vector<Match>& found) {
    choose_rarest(passage);
    matches_.clear();
    for (const auto& [term, places] : rarest_) {
      for (const Term& there : places.first(std::min<std::size_t>(places.size(), places_tried)))
        __builtin_prefetch(&others_.passages()[there.passage]);
    }
    for (const auto& [term, places] : rarest_) {
      for (const Term& there : nearest(places, passage.place)) compare(passage, *term, there);
    }
    // Of equally good places, one in the same file is the likelier.
    std::ranges::sort(matches_, std::greater(), [&](const Match& match) {
      const Term& there = *match.term[opposite(side_)];
      return std::tuple(match.likeness, others_.place_of(there).file == passage.place.file,
                        ~there.passage);
    });
    matches_.resize(std::min<std::size_t>(matches_.size(), hints_per_passage));
    for (Match match : matches_) {
      if (match.likeness + widest_lead < matches_.front().likeness) break;
      // What many lines share is little evidence for any one of them.
      const auto rivals = static_cast<Letters>(rarest_.front().second.size());
      match.evidence =
          match.evidence * harmless_rivals / std::max<Letters>(rivals, harmless_rivals);
      const bool is_twin = match.likeness == 100 && rivals == 1;
      if (!is_twin && others_.place_of(*match.term[opposite(side_)]).file != passage.place.file)
        match.evidence /= dilution_;
      found.push_back(match);
    }
  }

 private:
  void choose_rarest(const ChangedPassage& passage) {
    rarest_.clear();
    for (const Term& term : passage.terms) {
      if (!term.is_telling()) continue;
      const std::span<const Term> places = others_.find(term.hash);
      if (!places.empty()) rarest_.emplace_back(&term, places);
    }
    std::ranges::sort(rarest_, {}, [](const auto& each) {
      return std::tuple(each.second.size(), each.first->hash, each.first);
    });
    rarest_.resize(std::min<std::size_t>(rarest_.size(), words_looked_up));
  }

  [[nodiscard]] std::span<const Term> nearest(std::span<const Term> places, Place place) const {
    if (std::ssize(places) <= places_tried) return places;
    const auto place_of = [&](const Term& term) { return others_.place_of(term).order(); };
    const std::ptrdiff_t at =
        std::ranges::lower_bound(places, place.order(), {}, place_of) - places.begin();
    return places.subspan(
        std::clamp<std::ptrdiff_t>(at - places_tried / 2, 0, std::ssize(places) - places_tried),
        places_tried);
  }

  void compare(const ChangedPassage& passage, const Term& here, const Term& there) {
    const auto is_known = [&](const Match& match) {
      return match.term[opposite(side_)]->passage == there.passage;
    };
    if (std::ranges::any_of(matches_, is_known)) return;
    const ChangedPassage& other = others_.passages()[there.passage];
    // The bits alone rule most out, which spares a look at the words.
    Letters shared = 0;
    for (const Term& term : passage.terms)
      shared += (other.bits & term.bit()) != 0 ? term.letters : 0;
    if (!are_alike(passage, other, shared)) return;
    shared = shared_letters(passage, other);
    if (!are_alike(passage, other, shared)) return;
    const unsigned likeness = 200 * shared / (passage.letters + other.letters);
    Match& match = matches_.emplace_back(Match{{}, likeness, shared * likeness / 100});
    match.term[side_] = &here;
    match.term[opposite(side_)] = &there;
  }

  Side side_;
  const Catalogue& others_;
  Letters dilution_;
  std::vector<std::pair<const Term*, std::span<const Term>>> rarest_;
  std::vector<Match> matches_;
};

void note_twins(const Sides<Catalogue>& catalogues, std::vector<Claims>& claims) {
  for (const ChangedPassage& passage : catalogues.old_side.passages()) {
    const TextHash hash = passage.terms.back().hash;
    const std::span<const Term> news = catalogues.new_side.find(hash);
    if (news.size() != 1 || catalogues.old_side.find(hash).size() != 1) continue;
    const Place twin = catalogues.new_side.place_of(news.front());
    claims[passage.place.file].set_twin(Side::old_side, passage.place.at);
    claims[twin.file].set_twin(Side::new_side, twin.at);
  }
}

std::optional<Hint> hint_of(const Match& match, const Sides<Catalogue>& catalogues,
                            const Alignments& files, std::vector<Claims>& claims,
                            std::vector<std::mutex>& guards) {
  Hint hint = {{}, {}, {}, match.evidence};
  for (const Side side : both_sides) {
    const Place place = catalogues[side].place_of(*match.term[side]);
    const Place other = catalogues[opposite(side)].place_of(*match.term[opposite(side)]);
    // Most changed lines were edited where they stand, and are more like that than like this.
    const std::lock_guard guard(guards[place.file]);
    const EditInPlace* edit = claims[place.file].edit_at(side, place.at);
    if (edit != nullptr &&
        (edit->percent >= match.likeness || other == Place{place.file, edit->partner}))
      return std::nullopt;
    hint.file[side] = place.file;
    hint.line[side] = files[place.file].tokens[side].line(place.at);
    hint.at[side] = place.at;
  }
  return hint;
}

struct Findings {
  std::vector<Hint> hints;
  std::vector<std::uint32_t> old_passages;
};

/// For the passages of one side that have not been `matched` yet.
std::vector<Findings> look_up(const Sides<Catalogue>& catalogues, Side side,
                              const std::vector<bool>& matched, const Alignments& files,
                              std::vector<Claims>& claims, unsigned jobs) {
  constexpr std::size_t batch_size = 2048;
  std::vector<Findings> batches(matched.size() / batch_size + 1);
  std::vector<std::mutex> guards(files.size());
  parallel_for(jobs, batches.size(), [&](std::size_t batch) {
    Lookup lookup(catalogues, side);
    std::vector<Match> matches;
    for (std::size_t at = batch * batch_size;
         at < std::min((batch + 1) * batch_size, matched.size()); ++at) {
      if (!matched[at]) lookup.append_matches(catalogues[side].passages()[at], matches);
    }
    for (const Match& match : matches) {
      batches[batch].old_passages.push_back(match.term.old_side->passage);
      if (const auto hint = hint_of(match, catalogues, files, claims, guards))
        batches[batch].hints.push_back(*hint);
    }
  });
  return batches;
}

}  // namespace

std::vector<Hint> alike_changes(const Alignments& files, std::vector<Claims>& claims, Unit unit,
                                unsigned jobs) {
  const auto has_changes = [&](Side side) {
    return std::ranges::any_of(claims, [&](const Claims& file) { return file.has_changes(side); });
  };
  if (!std::ranges::all_of(both_sides, has_changes)) return {};
  Sides<Catalogue> catalogues = {{files, claims, Side::old_side, jobs},
                                 {files, claims, Side::new_side, jobs}};
  parallel_for(jobs, both_sides.size(), [&](std::size_t index) {
    catalogues[both_sides.at(index)].index(catalogues[opposite(both_sides.at(index))]);
  });
  if (unit == Unit::line) note_twins(catalogues, claims);

  // Of many old duplicates the new text asks only for a few, so the others must ask in turn.
  std::vector<Hint> hints;
  Sides<std::vector<bool>> matched;
  for (const Side side : both_sides) matched[side].resize(catalogues[side].passages().size());
  for (const Side side : {Side::new_side, Side::old_side}) {
    for (const Findings& batch : look_up(catalogues, side, matched[side], files, claims, jobs)) {
      for (const std::uint32_t passage : batch.old_passages) matched.old_side[passage] = true;
      hints.insert(hints.end(), batch.hints.begin(), batch.hints.end());
    }
  }
  keep_supported(hints, least_evidence);
  return hints;
}

}  // namespace swapdiff
