#include "moves/extension.h"

#include <algorithm>
#include <bitset>
#include <optional>

#include "tuning.h"

namespace swapdiff {
namespace {

using Counts = Sides<std::size_t>;

class Extender {
 public:
  Extender(const Sides<FileSide>& sides, const Seed& seed, Direction direction,
           ExtensionRules rules)
      : words_{{sides.old_side, seed.at.old_side, direction, seed.run.old_span(),
                rules.whole_lines},
               {sides.new_side, seed.at.new_side, direction, seed.run.new_span(),
                rules.whole_lines}},
        main_(seed.link().main_side()),
        direction_(direction),
        rules_(rules) {}

  std::vector<Extension> run(std::int64_t& steps_left) && {
    offer(now_, now_.at);
    now_.passed_major_cut = direction_ == Direction::backward &&
                            cut_after(Side::new_side, 0).boundary == Boundary::major;
    Checkpoint last_match = now_;
    Checkpoint peak = now_;
    while (words_.old_side.has(now_.at.old_side) && words_.new_side.has(now_.at.new_side)) {
      if (!are_same(now_.at)) {
        if (!rules_.allows_edits || !pass_edit()) break;
        continue;
      }
      take_same_word();
      last_match = now_;
      if (net(now_) > net(peak)) peak = now_;
      if (net(now_) < net(peak) - tuning::deepest_drop) break;
    }
    if (rules_.allows_edits) offer_block_ends(peak);
    if (rules_.allows_edits && last_match.at.old_side != peak.at.old_side)
      offer_block_ends(last_match);
    steps_left -=
        static_cast<std::int64_t>(words_.old_side.words_read() + words_.new_side.words_read());
    forget_poor_ends();
    return std::move(extensions_);
  }

 private:
  /// How many words have been passed, and their sums but for the coverage.
  struct Checkpoint {
    Counts at;
    Sums sums;
    /// It has left the definition that the seed is in.
    bool passed_major_cut = false;
    /// On the main side, the words up to the end of the last edited line.
    std::size_t edited_until = 0;
  };

  [[nodiscard]] Points forfeited(Counts at) const {
    return words_.old_side.forfeited(at.old_side) + words_.new_side.forfeited(at.new_side);
  }
  [[nodiscard]] Points net(const Checkpoint& stand) const {
    return stand.sums.net() - forfeited(stand.at);
  }
  [[nodiscard]] Counts completed(Counts at) const {
    return {words_.old_side.completed(at.old_side), words_.new_side.completed(at.new_side)};
  }
  [[nodiscard]] bool are_same(Counts at) {
    return words_.old_side.has(at.old_side) && words_.new_side.has(at.new_side) &&
           words_.old_side[at.old_side].hash == words_.new_side[at.new_side].hash;
  }
  [[nodiscard]] Points worth_of_pair(Counts at) const {
    return std::min(words_.old_side[at.old_side].worth, words_.new_side[at.new_side].worth);
  }

  void count_same_line(const WordStream::Step& line) {
    ++now_.sums.same_lines;
    if (line.worth >= tuning::telling_worth && !(rules_.is_strict && line.is_stock))
      ++now_.sums.telling_lines;
  }

  void take_same_word() {
    now_.sums.spared += worth_of_pair(now_.at);
    if (words_.old_side.step_of(now_.at.old_side).is_boilerplate ||
        words_.new_side.step_of(now_.at.new_side).is_boilerplate ||
        (rules_.is_strict && words_.old_side.step_of(now_.at.old_side).is_stock &&
         words_.new_side.step_of(now_.at.new_side).is_stock)) {
      now_.sums.boilerplate += worth_of_pair(now_.at);
    }
    now_.sums.letters += words_.old_side[now_.at.old_side].letters;
    now_.at = {now_.at.old_side + 1, now_.at.new_side + 1};
    const Counts ends = completed(now_.at);
    if (ends[main_] == now_.at[main_] && ends[main_] > now_.edited_until)
      count_same_line(words_[main_].step_of(ends[main_] - 1));
    const bool ends_step = ends.old_side == now_.at.old_side || ends.new_side == now_.at.new_side;
    if ((ends_step || !are_same(now_.at)) && may_edit(now_.at, ends)) offer(now_, ends);
    if (ends.new_side == now_.at.new_side && !now_.passed_major_cut) {
      now_.passed_major_cut =
          cut_after(Side::new_side, now_.at.new_side).boundary == Boundary::major;
    }
  }

  /// The sums once all the words up to `until` are taken for one edit.
  [[nodiscard]] Sums with_edit(const Checkpoint& from, Counts until) const {
    Sums sums = from.sums;
    Sides<Points> size;
    for (const Side side : both_sides) {
      for (std::size_t at = from.at[side]; at < until[side]; ++at) {
        sums.differing_letters += words_[side][at].letters;
        if (words_[side].step_of(at).has_twin)
          sums.forfeited += words_[side][at].worth * tuning::taking_percent / 100;
      }
      size[side] = words_[side].total(until[side]) - words_[side].total(from.at[side]);
    }
    if (size.old_side + size.new_side == 0) return sums;
    const WordStream& own = words_[main_];
    for (std::size_t at = std::max(from.at[main_], from.edited_until);
         sums.differing_letters > from.sums.differing_letters && at < own.completed(until[main_]);
         at = own.completed(at + 1)) {
      ++sums.edited_lines;
    }
    sums.differing += size.old_side + size.new_side;
    const auto [smaller, larger] = std::minmax(size.old_side, size.new_side);
    const Points cost =
        std::min(tuning::edit, larger) +
        (smaller * tuning::replaced_percent + (larger - smaller) * tuning::one_sided_percent) / 100;
    sums.edit_cost +=
        from.passed_major_cut && rules_.is_strict ? tuning::factor_past_definition * cost : cost;
    return sums;
  }

  void forget_poor_ends() {
    std::erase_if(extensions_, [&](const Extension& each) {
      return each.sums.net() < best_ - tuning::deepest_drop;
    });
  }

  void offer(const Checkpoint& from, Counts until) {
    Extension extension = {{}, with_edit(from, until)};
    if (!rules_.allows_edits && extension.sums.edit_cost > 0) return;
    extension.sums.forfeited += forfeited(until);
    for (const Side side : both_sides) {
      extension.cut[side] = words_[side].cut_after(until[side]);
      if (until[side] > 0)
        extension.least_depth[side] = words_[side].step_of(until[side] - 1).least_depth;
    }
    // A long block would otherwise keep an end for each of its words.
    if (extensions_.size() == extensions_.capacity()) forget_poor_ends();
    best_ = std::max(best_, extension.sums.net());
    const bool repeats = !extensions_.empty() &&
                         extensions_.back().cut.old_side == extension.cut.old_side &&
                         extensions_.back().cut.new_side == extension.cut.new_side;
    if (!repeats) {
      extensions_.push_back(extension);
    } else if (extension.sums.net() > extensions_.back().sums.net()) {
      extensions_.back() = extension;
    }
  }

  bool pass_edit() {
    const std::optional<Counts> resume = find_resumption();
    if (!resume || !may_edit(now_.at, *resume)) return false;
    // If one side alone starts another definition there, these are two blocks.
    const Sides<int> cuts = major_cuts_until(*resume);
    if (cuts.old_side != cuts.new_side || cuts.old_side > 1) return false;
    now_.passed_major_cut = now_.passed_major_cut || cuts.old_side > 0;
    const Letters differing = now_.sums.differing_letters;
    now_.sums = with_edit(now_, *resume);
    if (now_.sums.differing_letters > differing) now_.edited_until = completed(*resume)[main_];
    now_.at = *resume;
    return true;
  }

  /// The nearest place from which the texts agree for longer than chance would have them.
  std::optional<Counts> find_resumption() {
    const std::size_t limit = std::min<std::size_t>(
        tuning::longest_search, tuning::shortest_search + now_.sums.spared / per_letter);
    Sides<std::bitset<1024>> seen;
    for (std::size_t far = 0; far < limit; ++far) {
      bool any = false;
      for (const Side side : both_sides) {
        if (!words_[side].has(now_.at[side] + far)) continue;
        any = true;
        const WordStream::Word& word = words_[side][now_.at[side] + far];
        seen[side].set(word.hash % 1024);
        if (!seen[opposite(side)].test(word.hash % 1024) || (word.letters == 0 && far > 1))
          continue;
        if (const std::optional<Counts> found = resumption_with(side, far)) return found;
      }
      if (!any) break;
    }
    return std::nullopt;
  }

  /// Tries a word that lies `far` ahead on one side with each that is no further on the other.
  std::optional<Counts> resumption_with(Side side, std::size_t far) {
    const Side other = opposite(side);
    const TextHash hash = words_[side][now_.at[side] + far].hash;
    const std::size_t count = words_[other].has(now_.at[other] + far)
                                  ? far + 1
                                  : words_[other].words_read() - now_.at[other];
    for (std::size_t near = 0; near < count; ++near) {
      if (words_[other][now_.at[other] + near].hash != hash) continue;
      Counts at = now_.at;
      at[side] += far;
      at[other] += near;
      while (at.old_side > now_.at.old_side && at.new_side > now_.at.new_side &&
             are_same({at.old_side - 1, at.new_side - 1})) {
        at = {at.old_side - 1, at.new_side - 1};
      }
      const auto skipped =
          static_cast<Points>(at.old_side - now_.at.old_side + at.new_side - now_.at.new_side);
      const bool replaces_one_word = skipped == 2 && near == far;
      Points wanted = replaces_one_word
                          ? 1
                          : std::min<Points>(skipped * tuning::agreement_per_skipped_word,
                                             tuning::convincing_agreement);
      for (Counts next = at; wanted > 0 && are_same(next);
           next = {next.old_side + 1, next.new_side + 1}) {
        wanted -= worth_of_pair(next);
      }
      if (wanted <= 0) return at;
    }
    return std::nullopt;
  }

  [[nodiscard]] Cut cut_after(Side side, std::size_t count) const {
    return words_[side].file_side().cut_before(words_[side].cut_after(count));
  }

  [[nodiscard]] Sides<int> major_cuts_until(Counts until) const {
    Sides<int> cuts;
    for (const Side side : both_sides) {
      for (std::size_t at = now_.at[side]; at <= until[side]; ++at) {
        const bool is_own_start = at == 0 && direction_ == Direction::forward;
        if (words_[side].completed(at) == at && !is_own_start &&
            cut_after(side, at).boundary == Boundary::major)
          ++cuts[side];
      }
    }
    return cuts;
  }

  [[nodiscard]] bool may_edit(Counts from, Counts until) const {
    for (const Side side : both_sides) {
      for (std::size_t at = from[side]; at < until[side]; at = words_[side].completed(at + 1)) {
        if (stands_unedited_elsewhere(side, at)) return false;
      }
    }
    return true;
  }

  /// Whether the line of a word is kept in place or, in a neighbouring definition, has a twin.
  [[nodiscard]] bool stands_unedited_elsewhere(Side side, std::size_t word) const {
    const FileSide& here = words_[side].file_side();
    if (here.is_model || !here.units->by_line()) return false;
    const WordStream::Step& step = words_[side].step_of(word);
    if (here.use(step.span.begin) == Use::kept) return here.units->has_letters(step.span);
    return step.has_twin && now_.passed_major_cut && !words_[opposite(side)].file_side().is_model &&
           here.units->letters(step.span, tuning::telling_line) == tuning::telling_line;
  }

  /// The places at which each side leaves a block, up to the end of its definition.
  std::vector<std::size_t> block_ends(Side side, std::size_t at) {
    std::vector<std::size_t> ends;
    int tightest = std::numeric_limits<int>::max();
    for (const std::size_t limit = at + tuning::longest_search / 2;
         at < limit && ends.size() < tuning::most_block_ends; at = words_[side].completed(at + 1)) {
      const Cut cut = cut_after(side, at);
      if (cut.tightness() < tightest) {
        tightest = cut.tightness();
        ends.push_back(at);
      }
      if (cut.boundary == Boundary::major || !words_[side].has(at) ||
          stands_unedited_elsewhere(side, at))
        break;
    }
    return ends;
  }

  /// Whether a side takes in a shallower line between two of its words.
  [[nodiscard]] bool widens(Side side, Counts from, std::size_t until) const {
    if (until == from[side]) return false;
    const int depth = from[side] > 0 ? words_[side].step_of(from[side] - 1).least_depth
                                     : cut_after(side, 0).depth;
    return words_[side].step_of(until - 1).least_depth < depth;
  }

  /// Whether an end takes in unmatched lines that do not complete a definition.
  [[nodiscard]] bool pads(const Checkpoint& from, Counts until) const {
    const auto is_major = [&](Side side) {
      return cut_after(side, until[side]).boundary == Boundary::major;
    };
    return (from.passed_major_cut || !std::ranges::all_of(both_sides, is_major)) &&
           with_edit(from, until).differing_letters >
               with_edit(from, completed(from.at)).differing_letters;
  }

  /// A block may end with lines that have nothing in common, such as a rewritten signature.
  void offer_block_ends(const Checkpoint& from) {
    const Counts first = completed(from.at);
    if (!may_edit(from.at, first)) return;
    const std::vector<std::size_t> new_ends = block_ends(Side::new_side, first.new_side);
    for (const std::size_t old_end : block_ends(Side::old_side, first.old_side)) {
      for (const std::size_t new_end : new_ends) {
        // The function that a body was extracted into did not move with it.
        if (widens(Side::old_side, first, old_end) != widens(Side::new_side, first, new_end))
          continue;
        Checkpoint priced = from;
        if (words_.old_side.file_side().units->by_line() && pads(from, {old_end, new_end}))
          priced.sums.edit_cost += tuning::padding;
        offer(priced, {old_end, new_end});
      }
    }
  }

  Sides<WordStream> words_;
  Side main_;
  Direction direction_;
  ExtensionRules rules_;
  Checkpoint now_;
  Points best_ = 0;
  std::vector<Extension> extensions_;
};

}  // namespace

std::vector<Extension> find_extensions(const Sides<FileSide>& sides, const Seed& seed,
                                       Direction direction, ExtensionRules rules,
                                       std::int64_t& steps_left) {
  return Extender(sides, seed, direction, rules).run(steps_left);
}

}  // namespace swapdiff
