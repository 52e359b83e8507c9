#include "render/html/definition_list.h"

#include <algorithm>
#include <span>

#include "report/queries.h"
#include "wording/definitions.h"
#include "wording/file_phrases.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

constexpr std::size_t most_links_of_verb = 30;
constexpr std::size_t most_files_in_overview = 12;

}  // namespace

void write_definition_list(const Report& report, const FileDiff& file, const Anchors& anchors,
                           const ShortPaths& short_paths, std::string_view link_attributes,
                           Output& out) {
  const std::vector<VerbGroup> groups = verb_groups(report, file);
  if (groups.empty()) return;
  out << "<dl class=definitions>";
  for (const auto& [verb, definitions] : groups) {
    out << "<dt class=" << name_of(verb) << '>' << name_of(verb) << "</dt><dd>";
    const std::size_t shown = std::min(definitions.size(), most_links_of_verb);
    for (std::size_t index = 0; index < shown; ++index) {
      out << (index > 0 ? "<i>, </i>" : "") << "<a" << link_attributes << " href=\"#"
          << anchors.definition(definitions[index]) << "\">";
      for (const auto& [text, is_quoted] :
           definition_phrase(report, definitions[index], short_paths, "→"))
        out << (is_quoted ? "<bdi>" : "<span>") << Escaped{text}
            << (is_quoted ? "</bdi>" : "</span>");
      out << "</a>";
    }
    if (shown < definitions.size()) out << " and " << definitions.size() - shown << " more";
    out << "</dd>";
  }
  out << "</dl>";
}

void write_overview(const Report& report, const std::vector<FileTally>& files,
                    const Anchors& anchors, const ShortPaths& short_paths, Output& out) {
  std::vector<FileTally> named = by_reading(files);
  std::erase_if(named,
                [&](const FileTally& each) { return verb_groups(report, *each.file).empty(); });
  if (named.empty()) return;
  const std::size_t shown = std::min(named.size(), most_files_in_overview);
  // The tree has the same links, and these would stand between the Tab key and the first file.
  constexpr std::string_view untabbed = " tabindex=-1";
  out << "<details class=overview open><summary>Overview</summary><ul>\n";
  for (const FileTally& each : std::span(named).first(shown)) {
    out << "<li><a" << untabbed << " href=\"#" << anchors.file(*each.file) << "\"><b>"
        << Escaped{short_paths.of(path_of(each.file->pair))} << "</b></a> <small>"
        << Escaped{file_description(each, false)} << "</small>";
    write_definition_list(report, *each.file, anchors, short_paths, untabbed, out);
    out << "</li>\n";
  }
  if (shown < files.size())
    out << "<li><small>and " << counted(files.size() - shown, "more file") << "</small></li>";
  out << "</ul></details>\n";
}

DefinitionTargets::DefinitionTargets(const Report& report, const FileDiff& file,
                                     const Anchors& anchors)
    : anchors_(anchors) {
  for (const VerbGroup& group : verb_groups(report, file)) {
    for (const DefinitionId id : group.definitions) {
      const DefinitionChange& definition = report.definition(id);
      pending_[definition.to ? Side::new_side : Side::old_side].push_back(
          {definition.place().region.lines.begin, id});
    }
  }
  for (const Side side : both_sides)
    std::ranges::sort(pending_[side], std::greater(), &Target::line);
}

void DefinitionTargets::reach(Side side, LineIndex line) {
  for (std::vector<Target>& targets = pending_[side];
       !targets.empty() && targets.back().line <= line; targets.pop_back())
    reached_.push_back(targets.back().id);
}

void DefinitionTargets::write_reached(Output& out) {
  for (const DefinitionId id : reached_)
    out << "<span class=target id=\"" << anchors_.definition(id) << "\"></span>";
  reached_.clear();
}

void DefinitionTargets::write_rest(Output& out) {
  for (const Side side : both_sides) reach(side, ~LineIndex{0});
  write_reached(out);
}

}  // namespace swapdiff
