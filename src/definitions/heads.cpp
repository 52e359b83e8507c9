#include "definitions/heads.h"

#include <algorithm>

#include "document/words.h"

namespace swapdiff {
namespace {

using Texts = std::vector<std::string>;

/// The parts of a head, without its name and its comments:
///
///     @cached    public Money   total(   Cart cart, int day   )   throws Oops
///     decorators words before            parameters               words after
struct Head {
  Texts decorators;
  Texts before;
  Texts parameters;
  Texts after;
  std::string text;
};

std::string without_spaces(std::string text) {
  std::erase_if(text, is_space);
  // A formatter adds and takes the comma after the last entry of a list.
  for (std::size_t at = 0; (at = text.find(',', at)) != std::string::npos; ++at) {
    if (is_one_of(text[at + 1], ")]}>")) text.erase(at, 1);
  }
  std::ranges::replace(text, '\'', '"');
  return text;
}

bool is_same(const std::string& one, const std::string& other) {
  return without_spaces(one) == without_spaces(other);
}

std::string without_comments(const Document& document, std::string_view code) {
  std::string text;
  for (CodeReader reader = document.read(code); !reader.next().empty();) {
    if (!reader.is_joined()) text += ' ';
    text += reader.take();
  }
  return on_one_line(text);
}

Texts split_parameters(const Document& document, std::string_view list) {
  if (list.starts_with('(')) list = list.substr(1, list.size() - 2);
  Texts parameters;
  for (CodeReader code = document.read(list); !code.next().empty(); code.take(",")) {
    const ByteOffset begin = code.next_offset();
    while (!code.next().empty() && !code.is_at(",")) {
      if (code.take_group().empty()) code.take();
    }
    parameters.push_back(without_comments(document, code.since(begin)));
  }
  return parameters;
}

/// From the first decorator, or the line of the result, to the end of the head.
std::string_view code_of_head(const Inventory& inventory, MemberIndex index) {
  const Text& text = inventory.document().text();
  const std::string_view head = inventory[index].head;
  return {text.str().data() + text.line_start(inventory.proper_lines(index).begin),
          head.data() + head.size()};
}

/// A word takes along what is joined to it, as in `List<T>[]` and `->`.
void take_word(const Member& member, CodeReader& code) {
  const ByteOffset begin = code.next_offset();
  do {
    if (code.take_group().empty() && !code.take("->")) code.take();
  } while (code.is_joined() && !code.next().empty() && !lies_in(code.next(), member.name) &&
           code.next().data() != member.parameters.data() && code.since(begin) != ":");
}

Head read_head(const Inventory& inventory, MemberIndex index) {
  const Document& document = inventory.document();
  const Member& member = inventory[index];
  Head head;
  if (!member.access.empty()) head.before.emplace_back(member.access);
  std::optional<ByteOffset> start;
  Texts* words = &head.before;
  CodeReader code = document.read(code_of_head(inventory, index));
  while (!code.next().empty()) {
    const ByteOffset begin = code.next_offset();
    const char* const at = code.next().data();
    if (code.is_at("@") || code.is_at("#[") || (code.is_at("[") && at < member.head.data())) {
      if (!code.is_at("[")) code.take();
      if (code.take_path().empty() || code.is_joined()) code.take_group();
      head.decorators.push_back(without_comments(document, code.since(begin)));
      continue;
    }
    if (!start) start = begin;
    if (at == member.parameters.data()) {
      head.parameters = split_parameters(document, member.parameters);
      if (code.take_group().empty()) code.take();
      words = &head.after;
    } else if (lies_in(code.next(), member.name)) {
      code.take(code.next());
    } else {
      take_word(member, code);
      words->push_back(without_comments(document, code.since(begin)));
    }
  }
  head.text = without_comments(document, code.since(start.value_or(code.next_offset())));
  if (!member.access.empty()) head.text.insert(0, std::string(member.access) + ' ');
  return head;
}

std::string spaced(std::span<const std::string> words, std::string_view joint = " ") {
  std::string text;
  for (const std::string& word : words) text.append(text.empty() ? "" : joint).append(word);
  return text;
}

/// One edit, of all between the words that both start and end with.
void compare_words(std::span<const std::string> before, std::span<const std::string> after,
                   std::vector<HeadEdit>& edits) {
  while (!before.empty() && !after.empty() && is_same(before.front(), after.front()))
    before = before.subspan(1), after = after.subspan(1);
  while (!before.empty() && !after.empty() && is_same(before.back(), after.back()))
    before = before.first(before.size() - 1), after = after.first(after.size() - 1);
  if (!is_same(spaced(before), spaced(after))) edits.push_back({spaced(before), spaced(after)});
}

/// Whether two parameters or decorators start or end with the same name.
bool are_one(std::string_view before, std::string_view after) {
  const auto name = [](std::string_view item) {
    return trim(item.substr(0, item.find_first_of("(=:?")));
  };
  return last_token(name(before)) == last_token(name(after));
}

/// An edit for each item that came, went or changed, or else one for a new order.
void compare_lists(const Sides<const Texts*>& lists, std::vector<HeadEdit>& edits) {
  Texts gained = *lists.new_side;
  Texts lost;
  const auto take = [&](const auto& test) -> std::optional<std::string> {
    const auto found = std::ranges::find_if(gained, test);
    if (found == gained.end()) return std::nullopt;
    std::string item = std::move(*found);
    gained.erase(found);
    return item;
  };
  for (const std::string& item : *lists.old_side) {
    if (!take([&](const std::string& each) { return is_same(each, item); })) lost.push_back(item);
  }
  if (lost.empty() && gained.empty() &&
      !std::ranges::equal(*lists.old_side, *lists.new_side, is_same))
    edits.push_back({spaced(*lists.old_side, ", "), spaced(*lists.new_side, ", ")});
  const bool is_one_for_one = lost.size() == 1 && gained.size() == 1;
  for (const std::string& item : lost) {
    const auto heir =
        take([&](const std::string& each) { return is_one_for_one || are_one(item, each); });
    edits.push_back({item, heir.value_or("")});
  }
  for (std::string& item : gained) edits.push_back({{}, std::move(item)});
}

}  // namespace

void compare_heads(Sides<const Inventory*> inventories, Sides<MemberIndex> members,
                   DefinitionChange& change) {
  const Member& before = (*inventories.old_side)[members.old_side];
  const Member& after = (*inventories.new_side)[members.new_side];
  if (before.head.empty() || after.head.empty() || is_value(after.kind) ||
      (before.access == after.access &&
       code_of_head(*inventories.old_side, members.old_side) ==
           code_of_head(*inventories.new_side, members.new_side))) {
    return;
  }
  Head old_head = read_head(*inventories.old_side, members.old_side);
  Head new_head = read_head(*inventories.new_side, members.new_side);
  compare_lists({&old_head.parameters, &new_head.parameters}, change.head_edits);
  compare_words(old_head.before, new_head.before, change.head_edits);
  compare_words(old_head.after, new_head.after, change.head_edits);
  if (!change.head_edits.empty())
    change.signature = {std::move(old_head.text), std::move(new_head.text)};
  compare_lists({&old_head.decorators, &new_head.decorators}, change.head_edits);
}

}  // namespace swapdiff
