#include "wording/definitions.h"

#include <algorithm>
#include <array>

#include "document/characters.h"
#include "document/code_reader.h"
#include "document/definitions.h"
#include "document/shared_ends.h"
#include "report/queries.h"
#include "support/with_key.h"
#include "system/format.h"
#include "wording/escape.h"
#include "wording/glyph.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

constexpr std::size_t widest_name = 100;
constexpr std::size_t widest_in_banner = 48;
constexpr std::size_t any_width = 1 << 20;

std::string shown_name(std::string_view name, std::size_t width = widest_name) {
  std::string text(trim(name.substr(0, character_start(name, 4 * width + 4))));
  if (text.find('\n') != std::string::npos) text = on_one_line(text);
  std::ranges::replace(text, '\t', ' ');
  text = printable(text);
  if (display_width(text) <= width) return text;
  return std::string(fitting_prefix(text, width - 3)) + "...";
}

std::string short_name(std::string_view name) {
  return shown_name(name, widest_in_banner);
}

/// "refund" for "Cart.refund". A title may have full stops of its own.
std::string_view unqualified(std::string_view name, DefinitionKind kind) {
  const bool is_title = kind == DefinitionKind::test || kind == DefinitionKind::section;
  return is_title || name.find(' ') != name.npos ? name : name.substr(name.rfind('.') + 1);
}

/// "Cart." for "Cart.refund".
std::string_view qualifier(std::string_view name, DefinitionKind kind) {
  return name.substr(0, name.size() - unqualified(name, kind).size());
}

/// " (statements reordered, left a loop)", or nothing.
std::string shifts_phrase(const std::vector<StatementShift>& shifts) {
  using enum StatementShift;
  const auto has = [&](StatementShift shift) { return std::ranges::count(shifts, shift) > 0; };
  std::vector<std::string> parts;
  const auto add = [&](StatementShift in, StatementShift out, const std::string& block) {
    if (has(in) && has(out)) {
      parts.push_back("changed their " + block);
    } else if (has(in) || has(out)) {
      parts.push_back((has(in) ? "entered a " : "left a ") + block);
    }
  };
  if (has(reordered)) parts.emplace_back("reordered");
  add(entered_condition, left_condition, "condition");
  add(entered_loop, left_loop, "loop");
  add(entered_try, left_try, "try");
  return parts.empty() ? "" : " (statements " + joined(parts) + ')';
}

/// The ends of two texts that say nothing of how they differ. A word stays on each side.
SharedEnds whole_words_shared(std::string_view one, std::string_view other) {
  constexpr std::string_view joints = " ([<,";
  SharedEnds same = shared_ends(one, other);
  same.prefix = same.prefix < 2 ? 0 : one.find_last_of(joints, same.prefix - 2) + 1;
  const std::size_t end = one.find_first_of(joints, one.size() - same.suffix + 1);
  same.suffix = end == one.npos ? 0 : one.size() - end;
  return same;
}

/// " (gained express=False, int → long)"
void add_head_edits(std::span<const HeadEdit> edits, std::string_view arrow, bool cuts_nothing,
                    std::vector<PhrasePart>& parts) {
  const std::size_t most_edits = cuts_nothing ? edits.size() : 3;
  const std::size_t widest_edit = cuts_nothing ? any_width : 32;
  std::string joint = " (";
  std::string_view last_verb;
  for (const auto& [before, after] : edits.first(std::min(edits.size(), most_edits))) {
    const std::string_view verb = before.empty() ? "gained " : after.empty() ? "lost " : "";
    parts.push_back(
        {std::exchange(joint, ", ").append(std::exchange(last_verb, verb) == verb ? "" : verb)});
    const SharedEnds same = std::max(before.size(), after.size()) > widest_edit
                                ? whole_words_shared(before, after)
                                : SharedEnds();
    const auto add_middle = [&](const std::string& text) {
      const std::string middle = text.substr(same.prefix, text.size() - same.prefix - same.suffix);
      parts.push_back(
          {shown_name((same.prefix > 0 ? "..." : "") + middle + (same.suffix > 0 ? "..." : ""),
                      widest_edit),
           true});
    };
    if (!before.empty()) add_middle(before);
    if (verb.empty()) parts.push_back({formatted(" {} ", arrow)});
    if (!after.empty()) add_middle(after);
  }
  if (edits.size() > most_edits)
    parts.push_back({formatted(" and {} more", edits.size() - most_edits)});
  if (!edits.empty()) parts.push_back({")"});
}

void add_hosts(const DefinitionChange& definition, bool cuts_nothing,
               std::vector<PhrasePart>& parts) {
  const std::span<const std::string> hosts = definition.hosts;
  const std::size_t most_hosts = cuts_nothing ? hosts.size() : 2;
  std::string joint = definition.verb == DefinitionVerb::extracted ? " from " : " into ";
  for (const std::string& host : hosts.first(hosts.size() > most_hosts ? 1 : hosts.size())) {
    parts.push_back({std::exchange(joint, " and ")});
    parts.push_back({shown_name(host), true});
  }
  if (hosts.size() > most_hosts) parts.push_back({" and " + counted(hosts.size() - 1, "other")});
}

}  // namespace

std::string_view name_of(DefinitionVerb verb) {
  constexpr std::array names{"extracted", "inlined", "renamed", "moved",
                             "added",     "deleted", "edited"};
  return names.at(static_cast<std::size_t>(verb));
}

std::string_view name_of(DefinitionKind kind) {
  constexpr std::array names{"function", "type", "test", "section", "constant", "key"};
  return names.at(static_cast<std::size_t>(kind));
}

std::vector<VerbGroup> verb_groups(const Report& report, const FileDiff& file) {
  const FileId id{static_cast<std::uint32_t>(&file - report.files.data())};
  const auto file_of = [](const DefinitionChange& each) { return each.place().file; };
  // What took some work to find comes first, and then what takes most reading.
  constexpr std::array order = {DefinitionVerb::extracted, DefinitionVerb::inlined,
                                DefinitionVerb::renamed,   DefinitionVerb::moved,
                                DefinitionVerb::edited,    DefinitionVerb::added,
                                DefinitionVerb::deleted};
  std::vector<VerbGroup> groups;
  for (const DefinitionVerb verb : order) {
    VerbGroup group = {verb, {}};
    for (const DefinitionChange& each : with_key(report.definitions, id, file_of)) {
      if (each.verb == verb && !each.is_implied)
        group.definitions.push_back(
            DefinitionId{static_cast<std::uint32_t>(&each - report.definitions.data())});
    }
    // A new signature concerns every caller.
    std::ranges::stable_sort(group.definitions, std::greater(), [&](DefinitionId each) {
      return std::pair(!report.definition(each).head_edits.empty(),
                       report.definition(each).to_read);
    });
    if (!group.definitions.empty()) groups.push_back(std::move(group));
  }
  return groups;
}

std::vector<PhrasePart> definition_phrase(const Report& report, DefinitionId id,
                                          const ShortPaths& short_paths, std::string_view arrow,
                                          bool cuts_nothing) {
  const DefinitionChange& definition = report.definition(id);
  const std::size_t width = cuts_nothing ? any_width : widest_name;
  std::vector<PhrasePart> parts = {
      {shown_name(definition.place().name, width) +
           shown_name(definition.overload, cuts_nothing ? any_width : widest_in_banner),
       true}};
  if (!definition.from || !definition.to) {
    add_hosts(definition, cuts_nothing, parts);
    return parts;
  }
  const NamedPlace& from = *definition.from;
  const NamedPlace& to = *definition.to;
  const std::string_view old_owner = qualifier(from.name, definition.kind);
  const bool keeps_owner = old_owner == qualifier(to.name, definition.kind);
  const bool is_renamed = definition.verb == DefinitionVerb::renamed;
  if (is_renamed || (definition.verb == DefinitionVerb::moved && !keeps_owner)) {
    parts = {
        {shown_name(from.name, width), true},
        {formatted(" {} ", arrow)},
        {shown_name(keeps_owner ? unqualified(to.name, definition.kind) : to.name, width), true}};
  }
  if (from.file != to.file) {
    parts.push_back({" from "});
    parts.push_back({printable(short_paths.of(old_path_of(report.file(from.file).pair))), true});
  }
  // A new name alone changes one line.
  const auto [deleted, inserted] = definition.lines;
  if (std::max(deleted, inserted) > (is_renamed || is_value(definition.kind) ? 1 : 0))
    parts.push_back({formatted(" +{} -{}", inserted, deleted)});
  add_head_edits(definition.head_edits, arrow, cuts_nothing, parts);
  if (!definition.shifts.empty()) parts.push_back({shifts_phrase(definition.shifts)});
  return parts;
}

std::vector<std::vector<PhrasePart>> dependency_phrases(const FileDiff& file,
                                                        std::string_view arrow) {
  const auto versions = [](const std::vector<std::string>& all) {
    std::string text;
    for (const std::string& each : all) text += (text.empty() ? "" : " and ") + printable(each);
    return text;
  };
  std::vector<Dependency> sorted = file.dependencies;
  std::ranges::stable_sort(sorted, {}, [](const Dependency& each) {
    return std::pair(each.new_versions.empty(), each.old_versions.empty());
  });
  std::vector<std::vector<PhrasePart>> phrases;
  for (const auto& [name, before, after] : sorted) {
    auto& parts = phrases.emplace_back();
    parts.push_back({printable(name) + ' ' + versions(before.empty() ? after : before), true});
    parts.push_back({before.empty()  ? " added"
                     : after.empty() ? " removed"
                                     : formatted(" {} ", arrow)});
    if (!before.empty() && !after.empty()) parts.push_back({versions(after), true});
  }
  return phrases;
}

std::string plain_text(std::span<const PhrasePart> parts) {
  std::string text;
  for (const PhrasePart& part : parts) text += part.text;
  return text;
}

std::string subject_of(const Report& report, const Move& link) {
  if (link.definition) {
    const DefinitionChange& definition = report.definition(*link.definition);
    const auto own = [&](const NamedPlace& place) {
      return short_name(unqualified(place.name, definition.kind));
    };
    std::string name = own(definition.place());
    if (definition.verb == DefinitionVerb::renamed)
      return name + ", renamed from " + own(definition.from.value());
    if (definition.hosts.empty()) return name;
    const bool is_extracted = definition.verb == DefinitionVerb::extracted;
    const std::string_view host = is_extracted ? link.old_host : link.new_host;
    return name + (is_extracted ? ", extracted from " : ", inlined into ") +
           short_name(host.empty() ? unqualified(definition.hosts.front(), definition.kind) : host);
  }
  if (link.is_named) return short_name(link.name);
  if (link.old_host.empty() && link.new_host.empty()) return {};
  if (link.old_host == link.new_host)
    return (link.from.file == link.to.file ? "moved within " : "part of ") +
           short_name(link.new_host);
  if (link.old_host.empty()) return "moved into " + short_name(link.new_host);
  return "moved out of " + short_name(link.old_host) +
         (link.new_host.empty() ? "" : " into " + short_name(link.new_host));
}

}  // namespace swapdiff
