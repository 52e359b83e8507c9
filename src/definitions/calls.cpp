#include "definitions/calls.h"

namespace swapdiff {
namespace {

/// "open" for "Reader::open".
std::string_view called_name(const Member& member) {
  const std::string_view name = member.name.substr(0, member.name.find_last_not_of("?!") + 1);
  return last_token(name);
}

bool has_code_of_its_own(const Member& member) {
  return member.kind == DefinitionKind::function || member.kind == DefinitionKind::test;
}

}  // namespace

CallChanges::CallChanges(Inventories& inventories) {
  for (const Side side : both_sides) {
    inventories.for_each(side, [&](MemberId id) {
      const Member& member = inventories.member(side, id);
      if (member.kind == DefinitionKind::function && !inventories.partner(side, id))
        callers_[side].try_emplace(called_name(member));
    });
  }
  if (callers_.old_side.empty() && callers_.new_side.empty()) return;
  inventories.for_each(Side::old_side, [&](MemberId id) {
    const std::optional<MemberId> partner = inventories.partner(Side::old_side, id);
    if (partner && has_code_of_its_own(inventories.member(Side::old_side, id)) &&
        inventories.is_touched({id, *partner})) {
      compare(inventories, {id, *partner});
    }
  });
}

void CallChanges::compare(Inventories& inventories, Sides<MemberId> caller) {
  std::unordered_map<std::string_view, Sides<int>> uses;
  for (const Side side : both_sides) {
    const Inventory& inventory = inventories.of(side, caller[side].file);
    const Document& document = inventory.document();
    const auto count_in = [&](ByteSpan bytes) {
      for_each_word_of_code(document, bytes, [&](ByteSpan word, SyntaxKind kind) {
        const std::string_view name = document.text().str(word);
        if (!callers_.old_side.contains(name) && !callers_.new_side.contains(name)) return;
        // Where calls have brackets, a variable of the same name is none. A string may hold code.
        const bool is_call =
            first_token(document.text().str().substr(word.end, 4)).starts_with('(') ||
            document.text().str({0, word.begin}).ends_with("::");
        if (is_call || (kind == SyntaxKind::code && !document.language().has(character_literals)))
          ++uses[name][side];
      });
    };
    // What a function inside it calls is that function's own affair.
    ByteSpan rest = inventory.body_bytes(caller[side].index);
    for (const MemberIndex child : inventory.children(caller[side].index)) {
      const ByteSpan inner = document.text().region(inventory[child].lines).bytes;
      count_in({rest.begin, std::max(inner.begin, rest.begin)});
      rest.begin = std::max(inner.end, rest.begin);
    }
    count_in(rest);
  }
  for (const auto& [name, count] : uses) {
    for (const Side side : both_sides) {
      const auto found = callers_[side].find(name);
      if (count[side] > count[opposite(side)] && found != callers_[side].end())
        found->second.push_back(caller[side]);
    }
  }
}

const std::vector<MemberId>& CallChanges::callers(Side side, const Member& callee) const {
  static const std::vector<MemberId> none;
  const auto found = callers_[side].find(called_name(callee));
  return found != callers_[side].end() ? found->second : none;
}

}  // namespace swapdiff
