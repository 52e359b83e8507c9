#include "moves/alike_changes.h"

#include <algorithm>
#include <numeric>
#include <span>

#include "support/parallel.h"
#include "support/radix_sort.h"
#include "support/with_key.h"
#include "text/hash.h"
#include "text/words.h"

namespace swapdiff {
namespace {

using Index = std::uint32_t;

constexpr Position words_in_phrase = 8;
constexpr std::size_t most_words_in_line = 64;
constexpr Letters longest_word = 200;
constexpr Letters shortest_telling_word = 3;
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

// A word with more places than this tells nothing about any one of them.
constexpr std::size_t most_places = 64;

struct Term {
  TextHash hash = 0;
  Index passage = 0;
  std::uint16_t letters = 0;  // None for the term that stands for a whole line.
  std::uint16_t offset = 0;   // In tokens from the start of the passage.

  [[nodiscard]] bool is_telling() const { return letters == 0 || letters >= shortest_telling_word; }
};

/// A changed line or phrase.
struct Passage {
  Place place;
  Index terms_begin = 0;
  Index terms_end = 0;
  Letters letters = 0;
  TextHash hash = 0;
};

/// The passages of one side of all files.
struct Catalogue {
  std::vector<Passage> passages;
  std::vector<Term> terms;  // By passage, then by hash.
  std::vector<Term> by_hash;
  std::vector<Index> bucket_starts;

  [[nodiscard]] std::span<const Term> terms_of(const Passage& passage) const {
    return std::span(terms).subspan(passage.terms_begin, passage.terms_end - passage.terms_begin);
  }
  [[nodiscard]] Place place_of(const Term& term) const {
    const Place start = passages[term.passage].place;
    return {start.file, start.at + term.offset};
  }
  [[nodiscard]] std::size_t bucket_of(TextHash hash) const {
    return std::uint64_t{hash} * (bucket_starts.size() - 1) >> 32;
  }
  [[nodiscard]] std::span<const Term> find(TextHash hash) const {
    const std::size_t bucket = bucket_of(hash);
    const Index begin = bucket_starts[bucket];
    return with_key(std::span(by_hash).subspan(begin, bucket_starts[bucket + 1] - begin), hash,
                    &Term::hash);
  }

  void add(const Tokens& tokens, FileIndex file, SymbolSpan span) {
    const Text& text = tokens.text();
    const auto number = static_cast<Index>(passages.size());
    Passage passage = {{file, span.begin}, static_cast<Index>(terms.size())};
    std::uint16_t offset = 0;
    for (const ByteSpan word : split_words(text.str(), tokens.bytes(span), most_words_in_line)) {
      const auto letters = static_cast<std::uint16_t>(count_letters(text.str(word), longest_word));
      if (letters > 0) terms.push_back({hash_text(text.str(word)), number, letters, offset});
      passage.letters += letters;
      if (!tokens.by_line()) ++offset;
    }
    if (passage.letters == 0) return;
    passage.hash = hash_text(trim(tokens.str(span)), 1);
    terms.push_back({passage.hash, number});
    std::ranges::sort(terms.begin() + passage.terms_begin, terms.end(), {}, [](const Term& term) {
      return std::uint64_t{term.hash} << 16 | term.offset;
    });
    passage.terms_end = static_cast<Index>(terms.size());
    passages.push_back(passage);
  }

  void index() {
    by_hash.reserve(terms.size());
    std::ranges::copy_if(terms, std::back_inserter(by_hash), &Term::is_telling);
    radix_sort(by_hash, [](const Term& term) { return term.hash; });
    bucket_starts.resize(by_hash.size() / 2 + 2);
    for (const Term& term : by_hash) ++bucket_starts[bucket_of(term.hash) + 1];
    std::partial_sum(bucket_starts.begin(), bucket_starts.end(), bucket_starts.begin());
  }
};

Catalogue catalogue_of(const Alignments& files, const std::vector<Claims>& claims, Side side) {
  Catalogue catalogue;
  for (FileIndex file = 0; file < files.size(); ++file) {
    const Tokens& tokens = files[file].tokens[side];
    for (Position at = 0; files[file].may_move && at < tokens.size();) {
      SymbolSpan span = only(at++);
      if (claims[file].use(side, span.begin) != Use::changed) continue;
      while (!tokens.starts_line(at) && span.size() < words_in_phrase &&
             claims[file].use(side, at) == Use::changed)
        span.end = ++at;
      catalogue.add(tokens, file, span);
    }
  }
  catalogue.index();
  return catalogue;
}

Letters shared_letters(std::span<const Term> one, std::span<const Term> other) {
  Letters shared = 0;
  auto match = other.begin();
  for (const Term& term : one) {
    while (match != other.end() && match->hash < term.hash) ++match;
    if (match != other.end() && match->hash == term.hash) shared += (match++)->letters;
  }
  return shared;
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
      : side_(side), own_(catalogues[side]), others_(catalogues[opposite(side)]) {}

  void append_matches(const Passage& passage, std::vector<Match>& found) {
    choose_rarest(passage);
    matches_.clear();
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
      found.push_back(match);
    }
  }

 private:
  void choose_rarest(const Passage& passage) {
    rarest_.clear();
    for (const Term& term : own_.terms_of(passage)) {
      if (!term.is_telling()) continue;
      const std::span<const Term> places = others_.find(term.hash);
      if (!places.empty() && places.size() <= most_places) rarest_.emplace_back(&term, places);
    }
    std::ranges::sort(rarest_, {},
                      [](const auto& each) { return std::pair(each.second.size(), each.first); });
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

  void compare(const Passage& passage, const Term& here, const Term& there) {
    const auto is_known = [&](const Match& match) {
      return match.term[opposite(side_)]->passage == there.passage;
    };
    if (std::ranges::any_of(matches_, is_known)) return;
    const Passage& other = others_.passages[there.passage];
    const Letters shared = shared_letters(own_.terms_of(passage), others_.terms_of(other));
    const unsigned likeness = 200 * shared / (passage.letters + other.letters);
    if (shared < least_shared && likeness < 100) return;
    if (100 * shared < least_likeness * std::min(passage.letters, other.letters)) return;
    Match& match = matches_.emplace_back(Match{{}, likeness, shared * likeness / 100});
    match.term[side_] = &here;
    match.term[opposite(side_)] = &there;
  }

  Side side_;
  const Catalogue& own_;
  const Catalogue& others_;
  std::vector<std::pair<const Term*, std::span<const Term>>> rarest_;
  std::vector<Match> matches_;
};

/// For the passages of one side that have not been `matched` yet.
std::vector<Match> matches_of(const Sides<Catalogue>& catalogues, Side side,
                              const std::vector<bool>& matched, unsigned jobs) {
  constexpr std::size_t batch_size = 2048;
  std::vector<std::vector<Match>> batches(matched.size() / batch_size + 1);
  parallel_for(jobs, batches.size(), [&](std::size_t batch) {
    Lookup lookup(catalogues, side);
    for (std::size_t at = batch * batch_size;
         at < std::min((batch + 1) * batch_size, matched.size()); ++at) {
      if (!matched[at]) lookup.append_matches(catalogues[side].passages[at], batches[batch]);
    }
  });
  std::vector<Match> all;
  for (const std::vector<Match>& batch : batches) all.insert(all.end(), batch.begin(), batch.end());
  return all;
}

void note_twins(const Sides<Catalogue>& catalogues, std::vector<Claims>& claims) {
  for (const Passage& passage : catalogues.new_side.passages) {
    const std::span<const Term> olds = catalogues.old_side.find(passage.hash);
    if (olds.size() != 1 || catalogues.new_side.find(passage.hash).size() != 1) continue;
    const Place old = catalogues.old_side.place_of(olds.front());
    claims[passage.place.file].set_twin(Side::new_side, passage.place.at);
    claims[old.file].set_twin(Side::old_side, old.at);
  }
}

std::optional<Hint> hint_of(const Match& match, const Sides<Catalogue>& catalogues,
                            const Alignments& files, std::vector<Claims>& claims) {
  Hint hint = {{}, {}, {}, match.evidence};
  for (const Side side : both_sides) {
    const Place place = catalogues[side].place_of(*match.term[side]);
    const Place other = catalogues[opposite(side)].place_of(*match.term[opposite(side)]);
    // Most changed lines were edited where they stand, and are more like that than like this.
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

}  // namespace

std::vector<Hint> alike_changes(const Alignments& files, std::vector<Claims>& claims, Unit unit,
                                unsigned jobs) {
  const auto has_changes = [&](Side side) {
    return std::ranges::any_of(claims, [&](const Claims& file) { return file.has_changes(side); });
  };
  if (!std::ranges::all_of(both_sides, has_changes)) return {};
  Sides<Catalogue> catalogues;
  parallel_for(jobs, both_sides.size(), [&](std::size_t index) {
    catalogues[both_sides.at(index)] = catalogue_of(files, claims, both_sides.at(index));
  });
  if (unit == Unit::line) note_twins(catalogues, claims);

  // Of many old duplicates the new text asks only for a few, so the others must ask in turn.
  std::vector<Hint> hints;
  Sides<std::vector<bool>> matched;
  for (const Side side : both_sides) matched[side].resize(catalogues[side].passages.size());
  for (const Side side : {Side::new_side, Side::old_side}) {
    for (const Match& match : matches_of(catalogues, side, matched[side], jobs)) {
      matched.old_side[match.term.old_side->passage] = true;
      if (const std::optional<Hint> hint = hint_of(match, catalogues, files, claims))
        hints.push_back(*hint);
    }
  }
  keep_supported(hints, least_evidence);
  return hints;
}

}  // namespace swapdiff
