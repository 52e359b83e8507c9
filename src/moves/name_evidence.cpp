#include "moves/name_evidence.h"

#include <algorithm>

#include "tuning.h"

namespace swapdiff {
namespace {

/// As when a function gains or loses the prefix of its module.
bool extends(std::string_view longer, std::string_view name) {
  return 2 * name.size() > longer.size() && (longer.ends_with(name) || longer.starts_with(name));
}

}  // namespace

NameEvidence::NameEvidence(const Sides<FileSide>& sides, const Seed& seed, bool related)
    : sides_(sides), related_(related) {
  Sides<Position> signatures;
  Sides<std::string_view> names;
  for (const Side side : both_sides) {
    const Units& units = *sides[side].units;
    const Outline& outline = *sides[side].outline;
    const LineIndex line = units.line(seed.at[side]);
    const std::optional<Definition> around = outline.definition_around(line);
    const std::optional<Definition> nearest = around ? around : outline.next_definition(line);
    if (!nearest) continue;
    names[side] = nearest->name;
    signatures[side] =
        nearest->line < units.line(0) ? units.size() : units.first_from(nearest->line);
    enclose_seed_ = enclose_seed_ && around;
    const Side other = opposite(side);
    extracted_ = extracted_ ||
                 (around && !sides[other].is_model &&
                  sides[other].coverage->is_replaced_by_call(other, seed.at[other], names[side]));
  }
  if (names.old_side.empty() || names.new_side.empty()) return;
  signatures_ = signatures;
  same_name_ = names.old_side == names.new_side;
  name_is_extended_ =
      extends(names.old_side, names.new_side) || extends(names.new_side, names.old_side);
}

// A signature that is kept belongs to the function that stayed.
bool NameEvidence::holds_signatures(const Link& link) const {
  return signatures_ && std::ranges::all_of(both_sides, [&, at = *signatures_](Side side) {
           return link.span[side].contains(at[side]) &&
                  (!link.owns(side) || sides_[side].use(at[side]) != Use::kept);
         });
}

Points NameEvidence::evidence(const Link& link, bool ends_inside_block) const {
  if (holds_signatures(link)) {
    if (same_name_) return ends_inside_block ? tuning::within_same_name : tuning::same_definition;
    if (extracted_) return tuning::extraction;
    return name_is_extended_ && !link.copy ? tuning::within_same_name : -tuning::other_name;
  }
  const Points evidence = same_name_ && enclose_seed_ && !link.copy ? tuning::within_same_name
                          : extracted_                              ? tuning::extraction
                                                                    : 0;
  const bool loses_signature = signatures_ && enclose_seed_ &&
                               std::ranges::all_of(both_sides, [&, at = *signatures_](Side side) {
                                 const FileSide& here = sides_[side];
                                 return here.is_model ? here.use(at[side]) != Use::kept
                                                      : here.use(at[side]) == Use::changed &&
                                                            here.edit_at(at[side]) == nullptr;
                               });
  return evidence - (loses_signature ? tuning::lost_signature : 0);
}

bool NameEvidence::vouches_for(const Link& link) const {
  if (extracted_) return true;
  if (link.within_one_file()) return same_name_ && holds_signatures(link);
  return (same_name_ && enclose_seed_) || ((same_name_ || related_) && holds_signatures(link));
}

}  // namespace swapdiff
