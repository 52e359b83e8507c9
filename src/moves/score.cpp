#include "moves/score.h"

#include <algorithm>
#include <limits>
#include <vector>

#include "moves/boilerplate.h"
#include "moves/ends.h"
#include "moves/name_evidence.h"
#include "support/fields.h"
#include "tuning.h"

namespace swapdiff {
namespace {

constexpr Points hopeless = std::numeric_limits<Points>::min() / 2;

struct Evaluation {
  bool is_shown = false;
  Points score = hopeless;
  Points cost_of_cuts = 0;

  [[nodiscard]] bool beats(const Evaluation& other) const {
    return std::pair(is_shown, score) > std::pair(other.is_shown, other.score);
  }
};

Points percent_shared(Points shared, Points differing) {
  return 200 * shared / std::max<Points>(2 * shared + differing, 1);
}

/// Whether a block means nothing without what is around it: a label or an opener without its body,
/// or a version number.
bool is_scrap(const FileSide& here, SymbolSpan span, const SearchOptions& search) {
  const Units& units = *here.units;
  if (!units.by_line() || search.only_rearranges) return false;
  const LineSpan lines =
      units.text().region(without_blank_edges(units.text(), units.bytes(span))).lines;
  return !lines.empty() && lines.size() <= tuning::longest_label &&
         (here.outline->is_opener(lines.end - 1) || is_version(units.text().line(lines.end - 1)));
}

class Scorer {
 public:
  Scorer(const Seed& seed, const Sides<FileSide>& sides, const SearchOptions& search, bool related)
      : seed_(seed),
        sides_(sides),
        search_(search),
        own_(seed.link().main_side()),
        related_(related || seed.link().within_one_file()),
        is_duplicate_(seed.copy &&
                      sides[opposite(own_)].use(seed.at[opposite(own_)]) == Use::taken) {}

  Candidate best(std::int64_t& steps_left) const {
    if (is_model_its_replacement()) return {seed_.link(), hopeless};
    const ExtensionRules rules = {!search_.only_rearranges, seed_.copy.has_value(),
                                  is_ordinary_copy()};
    const std::vector<Extension> ahead =
        find_extensions(sides_, seed_, Direction::forward, rules, steps_left);
    const std::vector<Extension> behind =
        find_extensions(sides_, seed_, Direction::backward, rules, steps_left);
    const auto net = [](const Extension& extension) { return extension.sums.net(); };
    const Extension& first = *std::ranges::max_element(behind, {}, net);
    const Extension& last = *std::ranges::max_element(ahead, {}, net);
    Link best = link_between(first, last);
    const Sums most = first.sums + last.sums;
    if (most.net() <= 0 || (seed_.copy && most.net() + tuning::extraction <= banner()))
      return {best, hopeless};

    const NameEvidence names(sides_, seed_, related_);
    Evaluation highest;
    const std::vector<End> ends = promising_ends(sides_, seed_, ahead, Direction::forward);
    for (const End& start : promising_ends(sides_, seed_, behind, Direction::backward)) {
      for (const End& end : ends) {
        const Link link = link_between(start.extension, end.extension);
        if (link.span.old_side.empty() || link.span.new_side.empty()) continue;
        const Evaluation evaluation = judge(link, start.extension.sums + end.extension.sums,
                                            fit_of(sides_, start, end), names);
        if (!evaluation.beats(highest)) continue;
        highest = evaluation;
        best = link;
      }
    }
    if (!highest.is_shown)
      return {within_definition(best), std::min<Points>(highest.score, 0),
              highest.cost_of_cuts + (most.differing_letters == 0 ? banner() : 0)};
    const bool stays = !seed_.copy && best.within_one_file() &&
                       !sides_.old_side.coverage->crosses_something(best.span);
    // Of two rivals that save as much, the one that is cut where the author would cut is the surer.
    return {best, stays ? hopeless : std::max<Points>(highest.score - highest.cost_of_cuts, 1)};
  }

 private:
  [[nodiscard]] Link link_between(const Extension& start, const Extension& end) const {
    return {seed_.file,
            {{start.cut.old_side, end.cut.old_side}, {start.cut.new_side, end.cut.new_side}},
            seed_.copy};
  }

  /// A link that fails says nothing about the seeds in the definitions that follow.
  [[nodiscard]] Link within_definition(Link link) const {
    Position end = seed_.at[own_] + 1;
    while (end < link.span[own_].end && sides_[own_].cut_before(end).boundary > Boundary::paragraph)
      ++end;
    link.span[own_].end = std::min(link.span[own_].end, end);
    return link;
  }

  [[nodiscard]] bool is_ordinary_copy() const { return seed_.copy && !is_duplicate_; }

  [[nodiscard]] bool is_model_its_replacement() const {
    const Side model = opposite(own_);
    return is_ordinary_copy() && lies_in(sides_[model].units->str(seed_.at[model]),
                                         sides_[own_].coverage->replacement(own_, seed_.at[own_]));
  }

  /// A smaller minimum lowers the prices of a move with it.
  [[nodiscard]] Points scaled(Points price) const {
    if (seed_.copy) return price;
    return price * std::min(least_letters(CleanCut::none, search_), tuning::smallest_move) /
           tuning::smallest_move;
  }

  [[nodiscard]] Points banner() const {
    if (is_duplicate_) return tuning::duplicate_banner;
    if (seed_.copy)
      return sides_.old_side.holds_tests && sides_.new_side.holds_tests ? tuning::copied_test_banner
                                                                        : tuning::copy_banner;
    return scaled(tuning::move_banner + (related_ ? 0 : tuning::unrelated_files));
  }

  /// The score ranks the links. The best is shown if its score also exceeds the doubt.
  [[nodiscard]] Evaluation judge(const Link& link, const Sums& sums, const CutFit& fit,
                                 const NameEvidence& names) const {
    const bool reworded = sums.differing_letters > 0;
    const Points evidence =
        reworded && is_one_line(link) ? 0 : names.evidence(link, fit.ends_inside_block);
    const Points price =
        banner() + (is_ordinary_copy() ? tuning::copy_cut_factor * fit.cost : scaled(fit.cost));
    const Points score = sums.net() + fit.refund + evidence - price;
    const bool may_be_clean =
        !reworded && !link.copy && !is_altered_line(link) && (related_ || search_.only_rearranges);
    const CleanCut clean_cut = may_be_clean
                                   ? clean_cut_of(link, fit.surroundings, sides_.old_side, search_)
                                   : CleanCut::none;
    const bool is_definition = names.holds_signatures(link) && !fit.ends_inside_block;
    const Points boilerplate = doubt_of_boilerplate(link, sums, fit);
    // A clean cut is no guess of ours. It need only be worth more than the reading in place.
    const Points doubt =
        clean_cut != CleanCut::none
            ? sums.spared / 2 + evidence - price
            : boilerplate + sums.forfeited * tuning::doubt_of_taking_percent / 100 +
                  (is_definition ? (sums.same_lines == 0 ? scaled(tuning::doubt_of_rewrite) : 0)
                   : link.copy   ? doubt_of_copy(fit)
                                 : doubt_of_move(sums, fit, evidence));
    const bool is_shown =
        score > doubt && sums.letters >= least_letters(clean_cut, search_) &&
        is_alike_enough(link, sums, !is_ordinary_copy() && names.vouches_for(link), is_definition);
    return {is_shown, score - (is_shown ? 0 : boilerplate), scaled(fit.cost)};
  }

  /// Any two files may start alike, so that counts only where it was clearly cut and pasted.
  [[nodiscard]] Points doubt_of_boilerplate(const Link& link, const Sums& sums,
                                            const CutFit& fit) const {
    const bool is_nearly_exact =
        sums.edit_cost <= tuning::cost_of_slight_edit ||
        percent_shared(sums.letters, sums.differing_letters) >= tuning::nearly_exact;
    return is_nearly_exact && is_pasted(link, sums.letters, fit.surroundings) ? 0
                                                                              : sums.boilerplate;
  }

  /// Amid other changes, a line or two recur by chance, and two blocks may only follow one pattern.
  /// If they had to be cut out of those changes, they may also be a scrap of something larger.
  [[nodiscard]] Points doubt_of_move(const Sums& sums, const CutFit& fit, Points evidence) const {
    const Points of_edits = evidence == 0 ? tuning::doubt_factor * sums.edit_cost : 0;
    if (!sides_[own_].units->by_line() || sums.telling_lines >= std::ssize(tuning::doubt_by_lines))
      return of_edits;
    const Points of_size = scaled(tuning::doubt_by_lines.at(sums.telling_lines));
    const Points of_cuts = evidence < tuning::extraction ? tuning::doubt_factor * fit.cost : 0;
    return of_edits + (evidence > 0 ? of_size / 2 : of_size) + scaled(of_cuts);
  }

  [[nodiscard]] Points doubt_of_copy(const CutFit& fit) const {
    if (fit.surroundings[own_] == Surroundings::alone) return 0;
    const bool is_torn_out = fit.surroundings[own_] == Surroundings::embedded &&
                             fit.cost >= tuning::cut_in_changes && is_ordinary_copy();
    return (is_torn_out ? tuning::doubt_of_torn_copy : tuning::doubt_of_fragment) + fit.cost;
  }

  [[nodiscard]] bool is_pasted(const Link& link, Letters letters,
                               Sides<Surroundings> surroundings) const {
    const auto [best, worst] = std::minmax(surroundings.old_side, surroundings.new_side);
    const bool is_large = link.within_one_file() && letters >= tuning::large_block;
    return !link.copy && related_ && (is_large ? best : worst) == Surroundings::alone;
  }

  /// Less will do for one of several duplicates that became one function, or the reverse.
  [[nodiscard]] static bool has_enough_same_lines(const Sums& sums, bool is_vouched_for) {
    if (is_vouched_for)
      return sums.same_lines >= sums.edited_lines && sums.telling_lines > 0 &&
             sums.same_lines + sums.edited_lines > 1;
    return sums.same_lines > sums.edited_lines && sums.telling_lines >= tuning::fewest_copied_lines;
  }

  [[nodiscard]] bool is_alike_enough(const Link& link, const Sums& sums, bool is_vouched_for,
                                     bool is_definition) const {
    if (link.copy && !has_enough_same_lines(sums, is_vouched_for)) return false;
    const Points by_letters = percent_shared(sums.letters, sums.differing_letters);
    if (is_vouched_for && !is_one_line(link)) return by_letters >= tuning::likeness_with_name;
    const Points least = is_one_line(link) ? tuning::likeness_of_one_line
                         : sums.telling_lines == 0 && !is_definition
                             ? tuning::likeness_with_no_same_line
                         : !link.copy                   ? tuning::likeness_of_move
                         : is_duplicate_                ? tuning::likeness_of_duplicate
                         : link.copy == CopyRole::added ? tuning::likeness_of_added_copy
                                                        : tuning::likeness_of_removed_copy;
    return by_letters >= least &&
           percent_shared(sums.spared, sums.differing) >= least - tuning::allowance_by_worth;
  }

  /// A lone entry keeps its form when it changes places, but for its indentation and comma.
  [[nodiscard]] bool is_altered_line(const Link& link) const {
    const auto entry = [&](Side side) {
      std::string_view line = trim(sides_[side].units->str(link.span[side]));
      take_suffix(line, ",");
      return line;
    };
    return !search_.only_rearranges && is_one_line(link) &&
           entry(Side::old_side) != entry(Side::new_side);
  }

  [[nodiscard]] bool is_one_line(const Link& link) const {
    return sides_.old_side.units->by_line() &&
           std::min(link.span.old_side.size(), link.span.new_side.size()) == 1;
  }

  const Seed& seed_;
  const Sides<FileSide>& sides_;
  const SearchOptions& search_;
  Side own_;
  bool related_;
  /// A copy of text that has just moved: one of several duplicates that were merged or spread.
  bool is_duplicate_;
};

}  // namespace

Candidate best_link(const Seed& seed, const Sides<FileSide>& sides, const SearchOptions& search,
                    bool related, std::int64_t& steps_left) {
  return Scorer(seed, sides, search, related).best(steps_left);
}

CleanCut clean_cut_of(const Link& link, Sides<Surroundings> surroundings, const FileSide& old_side,
                      const SearchOptions& search) {
  const auto [best, worst] = std::minmax(surroundings.old_side, surroundings.new_side);
  const bool alone = worst == Surroundings::alone;
  if (best != Surroundings::alone || is_scrap(old_side, link.span.old_side, search))
    return CleanCut::none;
  if (link.within_one_file() && old_side.coverage->reorders_entries(link.span, alone))
    return CleanCut::entry;
  return alone ? CleanCut::block : CleanCut::none;
}

Letters least_letters(CleanCut clean_cut, const SearchOptions& search) {
  return std::max(
      search.min_size.value_or(clean_cut == CleanCut::entry ? 1 : tuning::smallest_move), 1U);
}

}  // namespace swapdiff
