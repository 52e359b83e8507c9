#include "render/markdown/markdown.h"

#include <algorithm>
#include <span>

#include "report/queries.h"
#include "system/format.h"
#include "wording/definitions.h"
#include "wording/escape.h"
#include "wording/file_phrases.h"
#include "wording/interdiff.h"
#include "wording/mechanical.h"
#include "wording/phrases.h"
#include "wording/totals.h"

namespace swapdiff {
namespace {

// A description on GitHub holds 65,536 characters.
constexpr std::size_t most_bytes = 50'000;
constexpr std::size_t most_names = 20;
constexpr std::size_t most_entries = 10;
constexpr std::size_t most_commits = 50;
constexpr std::size_t most_unread = 50;

/// Only in a code span is text safe from markup, and from becoming a link or a mention.
std::string code_span(std::string_view safe_text) {
  std::size_t longest = 0;
  for (std::size_t run = 0; const char byte : safe_text) {
    run = byte == '`' ? run + 1 : 0;
    longest = std::max(longest, run);
  }
  const std::string fence(longest + 1, '`');
  const std::string_view pad = longest > 0 || safe_text.empty() ? " " : "";
  return formatted("{0}{1}{2}{1}{0}", fence, pad, safe_text);
}

std::string names_of(const Report& report, const VerbGroup& group, const ShortPaths& short_paths) {
  std::vector<std::string> names;
  for (const DefinitionId id :
       std::span(group.definitions).first(std::min(group.definitions.size(), most_names))) {
    std::string& name = names.emplace_back();
    for (const auto& [text, is_quoted] : definition_phrase(report, id, short_paths, "→"))
      name += is_quoted ? code_span(text) : text;
  }
  const std::size_t more = group.definitions.size() - names.size();
  return joined(names) + (more > 0 ? formatted(" and {} more", more) : "");
}

std::string file_item(const Report& report, const FileTally& each, const ShortPaths& short_paths) {
  const FilePair& pair = each.file->pair;
  std::string item = "- ";
  if (old_path_of(pair) != path_of(pair)) item += code_span(printable(old_path_of(pair))) + " → ";
  std::vector<std::string> traits = uncounted_changes(*each.file);
  std::string description = file_description(each, false);
  std::erase_if(traits, [&](const std::string& trait) {
    return description.find(trait) != description.npos;
  });
  if (!description.empty()) traits.insert(traits.begin(), std::move(description));
  item += code_span(printable(path_of(pair))) + (traits.empty() ? "" : " ") + joined(traits) + '\n';
  for (const VerbGroup& group : verb_groups(report, *each.file))
    item += formatted("  - {} {}\n", name_of(group.verb), names_of(report, group, short_paths));
  return item;
}

std::string relocation_item(const Report& report, Frame frame, const ShortPaths& short_paths) {
  const auto place = [&](Location at) {
    return code_span(formatted("{}:{}", printable(short_paths.of(at.path)), at.line.value));
  };
  if (frame.reordering) {
    const Reordering& reordering = report.reordering(*frame.reordering);
    return place(location_of(report, reordering)) + ": " + reordering_phrase(report, reordering);
  }
  const std::string_view verb = !frame.copy ? "moved"
                                : frame.own_side(report) == Side::new_side
                                    ? "copied"
                                    : "deleted as a duplicate";
  const std::string subject = subject_of(report, frame.block(report));
  return formatted("{} {} → {}, {}{}", verb, place(location_of(report, frame, Side::old_side)),
                   place(location_of(report, frame, Side::new_side)),
                   size_and_changes(report, frame),
                   subject.empty() ? "" : ": " + code_span(subject));
}

std::string replacement_item(const Report& report, const Replacement& replacement,
                             const ShortPaths& short_paths) {
  const std::string missed = missed_phrase(report, replacement, short_paths);
  return formatted("{} → {}, {}{}", code_span(printable(replacement.old_words)),
                   code_span(printable(replacement.new_words)),
                   counted(replacement.places.size(), "time"),
                   missed.empty() ? "" : "; " + code_span(missed));
}

template <class Item, class Phrase>
void write_list(std::string_view title, const std::vector<Item>& items, const Phrase& phrase,
                Output& out, std::size_t most = most_entries) {
  if (items.empty()) return;
  out << title << "\n\n";
  for (const Item& item : std::span(items).first(std::min(items.size(), most)))
    out << "- " << phrase(item) << '\n';
  if (items.size() > most) out << "- and " << items.size() - most << " more\n";
  out << '\n';
}

void write_lead(const Interdiff& interdiff, const Report& report, Output& out) {
  const InterdiffLead lead = lead_of(interdiff, report, most_commits);
  out << lead.title << code_span(printable(interdiff.previous)) << lead.counts << ".\n\n";
  for (const CommitMatch* commit : lead.commits)
    out << "- " << fate_phrase(*commit) << ' '
        << code_span(printable(commit->id + ' ' + commit->subject)) << '\n';
  if (!lead.commits.empty()) out << '\n';
}

}  // namespace

void write_markdown(const Report& report, const Commit* commit, const ViewOptions& options,
                    Output& out) {
  if (commit != nullptr) {
    const std::vector<std::string_view> lines = message_lines(*commit);
    out << "### " << code_span(printable(abbreviated(commit->id)));
    if (!lines.empty()) out << ' ' << code_span(printable(lines.front()));
    out << "\n\n";
  }
  if (options.interdiff) write_lead(*options.interdiff, report, out);
  const std::vector<FileTally> files = by_reading(tally_files(report));
  if (files.empty()) return;
  const ShortPaths short_paths(report, "…");
  out << "**" << verdict_phrase(report, files, options) << ".** "
      << totals_phrase(files, Legend::none) << ".\n\n";
  for (const std::string& remark : options.remarks) out << code_span(printable(remark)) << "\n\n";
  std::size_t shown = 0;
  for (std::size_t bytes = 0; shown < files.size() && bytes < most_bytes; ++shown) {
    const std::string item = file_item(report, files[shown], short_paths);
    bytes += item.size();
    out << item;
  }
  if (shown < files.size()) out << "- and " << counted(files.size() - shown, "more file") << '\n';
  out << '\n';
  write_list(
      "Other blocks:", unexplained_relocations(report),
      [&](const Relocation& each) { return relocation_item(report, each.frame, short_paths); },
      out);
  write_list(
      "Replacements:", report.replacements,
      [&](const Replacement& each) { return replacement_item(report, each, short_paths); }, out);
}

void write_unread_list(const std::vector<std::string>& lines, Output& out) {
  write_list(
      "**Not read:**", lines, [](const std::string& line) { return code_span(printable(line)); },
      out, most_unread);
}

}  // namespace swapdiff
