#include "wording/definitions.h"

#include <algorithm>
#include <array>

#include "document/characters.h"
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
constexpr std::size_t most_hosts = 2;

std::string shown_name(std::string_view name, std::size_t width = widest_name) {
  std::string text(trim(name.substr(0, character_start(name, 4 * width + 4))));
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

void add_hosts(const DefinitionChange& definition, std::vector<PhrasePart>& parts) {
  const std::span<const std::string> hosts = definition.hosts;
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
  constexpr std::array names{"function", "type", "test", "section"};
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
    std::ranges::stable_sort(group.definitions, std::greater(),
                             [&](DefinitionId each) { return report.definition(each).to_read; });
    if (!group.definitions.empty()) groups.push_back(std::move(group));
  }
  return groups;
}

std::vector<PhrasePart> definition_phrase(const Report& report, DefinitionId id,
                                          const ShortPaths& short_paths, std::string_view arrow) {
  const DefinitionChange& definition = report.definition(id);
  std::vector<PhrasePart> parts = {{shown_name(definition.place().name), true}};
  if (!definition.from || !definition.to) {
    add_hosts(definition, parts);
    return parts;
  }
  const NamedPlace& from = *definition.from;
  const NamedPlace& to = *definition.to;
  const std::string_view old_owner = qualifier(from.name, definition.kind);
  const bool keeps_owner = old_owner == qualifier(to.name, definition.kind);
  const bool is_renamed = definition.verb == DefinitionVerb::renamed;
  if (is_renamed || (definition.verb == DefinitionVerb::moved && !keeps_owner)) {
    parts = {{shown_name(from.name), true},
             {formatted(" {} ", arrow)},
             {shown_name(keeps_owner ? unqualified(to.name, definition.kind) : to.name), true}};
  }
  if (from.file != to.file) {
    parts.push_back({" from "});
    parts.push_back({printable(short_paths.of(old_path_of(report.file(from.file).pair))), true});
  }
  // A new name alone changes one line.
  const auto [deleted, inserted] = definition.lines;
  if (std::max(deleted, inserted) > (is_renamed ? 1 : 0))
    parts.push_back({formatted(" +{} -{}", inserted, deleted)});
  if (!definition.shifts.empty()) parts.push_back({shifts_phrase(definition.shifts)});
  return parts;
}

std::string counts_of_verbs(std::span<const VerbGroup> groups) {
  std::vector<std::string> parts;
  for (const auto& [verb, definitions] : groups)
    parts.push_back(formatted("{} {}", definitions.size(), name_of(verb)));
  return joined(parts);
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
  if (link.old_host == link.new_host && link.from.file == link.to.file)
    return "moved within " + short_name(link.new_host);
  if (link.old_host.empty()) return "moved into " + short_name(link.new_host);
  return "moved out of " + short_name(link.old_host) +
         (link.new_host.empty() ? "" : " into " + short_name(link.new_host));
}

}  // namespace swapdiff
