#include "definitions/calls.h"

#include "document/calls.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

std::size_t sketch_of(std::string_view name) {
  return name.empty() ? 0 : name.size() << 7 ^ static_cast<unsigned char>(name.front());
}

bool has_code_of_its_own(const Member& member) {
  return member.kind == DefinitionKind::function || member.kind == DefinitionKind::test;
}

}  // namespace

CallChanges::CallChanges(Inventories& inventories, unsigned jobs) {
  for (const Side side : both_sides) {
    inventories.for_each(side, [&](MemberId id) {
      const Member& member = inventories.member(side, id);
      if (member.kind != DefinitionKind::function || inventories.partner(side, id)) return;
      callers_[side].try_emplace(called_name(member.name));
      sketches_[sketch_of(called_name(member.name)) % sketches_.size()] = true;
    });
  }
  if (callers_.old_side.empty() && callers_.new_side.empty()) return;
  std::vector<Sides<MemberId>> edited;
  inventories.for_each(Side::old_side, [&](MemberId id) {
    const std::optional<MemberId> partner = inventories.partner(Side::old_side, id);
    if (partner && has_code_of_its_own(inventories.member(Side::old_side, id)) &&
        inventories.is_touched({id, *partner})) {
      edited.push_back({id, *partner});
    }
  });
  std::vector<Sides<Names>> gained(edited.size());
  parallel_for(jobs, edited.size(), [&](std::size_t index) {
    for (const Side side : both_sides)
      gained[index][side] = gained_calls(inventories, edited[index], side);
  });
  for (std::size_t index = 0; index < edited.size(); ++index) {
    for (const Side side : both_sides) {
      for (const std::string_view name : gained[index][side])
        callers_[side][name].push_back(edited[index][side]);
    }
  }
}

CallChanges::Names CallChanges::gained_calls(Inventories& inventories, Sides<MemberId> caller,
                                             Side side) const {
  Documents documents;
  Sides<ByteSpan> bodies;
  for (const Side each : both_sides) {
    documents[each] = &inventories.of(each, caller[each].file).document();
    bodies[each] = inventories.of(each, caller[each].file).body_bytes(caller[each].index);
  }
  Names names;
  const Text& text = documents[side]->text();
  const auto look_in = [&](ByteSpan bytes) {
    for_each_word(text.str(), bytes, [&](ByteSpan word) {
      const std::string_view name = text.str(word);
      if (sketches_[sketch_of(name) % sketches_.size()] && callers_[side].contains(name))
        names.insert(name);
      return true;
    });
  };
  // What only a function inside it calls is that function's own affair.
  const Inventory& inventory = inventories.of(side, caller[side].file);
  ByteSpan rest = bodies[side];
  for (const MemberIndex child : inventory.children(caller[side].index)) {
    const ByteSpan inner = text.region(inventory[child].lines).bytes;
    look_in({rest.begin, std::max(inner.begin, rest.begin)});
    rest.begin = std::max(inner.end, rest.begin);
  }
  look_in(rest);
  std::erase_if(names,
                [&](std::string_view name) { return !gains_call(documents, bodies, side, name); });
  return names;
}

const std::vector<MemberId>& CallChanges::callers(Side side, const Member& callee) const {
  static const std::vector<MemberId> none;
  const auto found = callers_[side].find(called_name(callee.name));
  return found != callers_[side].end() ? found->second : none;
}

}  // namespace swapdiff
