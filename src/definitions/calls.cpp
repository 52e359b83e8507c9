#include "definitions/calls.h"

#include "support/parallel.h"

namespace swapdiff {
namespace {

/// "open" for "Reader::open".
std::string_view called_name(const Member& member) {
  const std::string_view name = member.name.substr(0, member.name.find_last_not_of("?!") + 1);
  return last_token(name);
}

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
      callers_[side].try_emplace(called_name(member));
      sketches_[sketch_of(called_name(member)) % sketches_.size()] = true;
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
  std::vector<Uses> uses(edited.size());
  parallel_for(jobs, edited.size(),
               [&](std::size_t index) { uses[index] = count_uses(inventories, edited[index]); });
  for (std::size_t index = 0; index < edited.size(); ++index) {
    for (const auto& [name, count] : uses[index]) {
      for (const Side side : both_sides) {
        const auto found = callers_[side].find(name);
        if (count[side] > count[opposite(side)] && found != callers_[side].end())
          found->second.push_back(edited[index][side]);
      }
    }
  }
}

CallChanges::Uses CallChanges::count_uses(Inventories& inventories, Sides<MemberId> caller) const {
  Uses uses;
  for (const Side side : both_sides) {
    const Inventory& inventory = inventories.of(side, caller[side].file);
    const Document& document = inventory.document();
    const auto count_in = [&](ByteSpan bytes) {
      for_each_word_of_code(document, bytes, [&](ByteSpan word, SyntaxKind kind) {
        const std::string_view name = document.text().str(word);
        if (!sketches_[sketch_of(name) % sketches_.size()] ||
            (!callers_.old_side.contains(name) && !callers_.new_side.contains(name)))
          return;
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
  return uses;
}

const std::vector<MemberId>& CallChanges::callers(Side side, const Member& callee) const {
  static const std::vector<MemberId> none;
  const auto found = callers_[side].find(called_name(callee));
  return found != callers_[side].end() ? found->second : none;
}

}  // namespace swapdiff
