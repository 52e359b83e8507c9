#include "definitions/hosts.h"

#include <span>

#include "tuning.h"

namespace swapdiff {
namespace {

/// Whether a helper is made of what its caller has only on the other side.
bool holds_text_of(const PhraseBag& helper, const PhraseBag& gone) {
  const std::uint64_t shared = helper.shared_with(gone);
  return shared >= tuning::least_extracted &&
         (100 * shared >= tuning::least_percent_of_helper * helper.size() ||
          (shared >= tuning::large_extraction &&
           100 * shared >= tuning::least_percent_of_loss * gone.size()));
}

/// Parameters stand for what the host had in their place, and a result must now be returned.
PhraseBag without_parameters(const Inventory& inventory, MemberIndex helper) {
  const Text& text = inventory.document().text();
  const ByteSpan body = inventory.body_bytes(helper);
  const std::string_view header = text.str({text.line_start(inventory[helper].line), body.begin});
  return {inventory.document(), body, std::string(header) + " return"};
}

/// What a function has only on the other side.
PhraseBag text_gone_from(Inventories& inventories, Side side, MemberId caller) {
  // A helper that is defined inside its host is no part of what the host still does.
  PhraseBag kept = inventories.body(side, caller);
  for (const MemberIndex child : inventories.of(side, caller.file).children(caller.index)) {
    if (!inventories.partner(side, {caller.file, child}))
      kept = kept.without(inventories.body(side, {caller.file, child}));
  }
  return inventories.body(opposite(side), inventories.partner(side, caller).value()).without(kept);
}

/// Whether the caller's own file gained a function of the helper's name, which is the one it calls.
bool has_nearer_namesake(Inventories& inventories, Side side, MemberId helper, MemberId caller) {
  if (helper.file == caller.file) return false;
  for (MemberId id = {caller.file, 0}; id.index < inventories.of(side, id.file).size();
       ++id.index) {
    if (inventories.member(side, id).name == inventories.member(side, helper).name &&
        !inventories.partner(side, id))
      return true;
  }
  return false;
}

}  // namespace

Hosts find_hosts(Inventories& inventories, unsigned jobs) {
  const CallChanges calls(inventories, jobs);
  Hosts hosts;
  for (const Side side : both_sides) {
    std::map<MemberId, PhraseBag> gone_from;
    inventories.for_each(side, [&](MemberId helper) {
      const Member& member = inventories.member(side, helper);
      if (member.kind != DefinitionKind::function || inventories.partner(side, helper)) return;
      const std::span<const MemberId> callers = calls.callers(side, member);
      if (callers.empty()) return;
      const PhraseBag fixed_part =
          without_parameters(inventories.of(side, helper.file), helper.index);
      for (const MemberId caller :
           callers.first(std::min<std::size_t>(callers.size(), tuning::nearest_definitions))) {
        if (has_nearer_namesake(inventories, side, helper, caller)) continue;
        const auto [gone, is_new] = gone_from.try_emplace(caller);
        if (is_new) gone->second = text_gone_from(inventories, side, caller);
        if (holds_text_of(inventories.body(side, helper), gone->second) ||
            holds_text_of(fixed_part, gone->second))
          hosts[side][helper].push_back(caller);
      }
    });
  }
  return hosts;
}

}  // namespace swapdiff
