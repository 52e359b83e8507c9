#include "render/markdown/markdown.h"

#include <algorithm>
#include <span>

#include "document/characters.h"
#include "report/queries.h"
#include "system/format.h"
#include "wording/definitions.h"
#include "wording/escape.h"
#include "wording/file_phrases.h"
#include "wording/interdiff.h"
#include "wording/mechanical.h"
#include "wording/phrases.h"
#include "wording/totals.h"
#include "wording/warnings.h"

namespace swapdiff {
namespace {

constexpr std::size_t most_names = 20;
/// Of a list, before the rest is folded.
constexpr std::size_t most_open_lines = 25;
constexpr std::size_t most_commits = 50;
constexpr std::size_t most_unread = 50;
/// For the tags and the counts around a list.
constexpr std::size_t bytes_of_closing = 250;

std::string marked_up(const std::vector<PhrasePart>& parts) {
  std::string text;
  for (const PhrasePart& part : parts) text += part.is_quoted ? code_span(part.text) : part.text;
  return text;
}

std::string inner_item(std::string_view verb, std::vector<std::string> names, bool cuts_nothing) {
  const std::size_t more = cuts_nothing ? 0 : names.size() - std::min(names.size(), most_names);
  names.resize(names.size() - more);
  if (names.empty()) return {};
  return formatted("\n  - {} {}{}", verb, joined(names),
                   more > 0 ? formatted(" and {} more", more) : "");
}

std::string file_item(const Report& report, const FileTally& each, const ShortPaths& short_paths,
                      bool cuts_nothing) {
  const FilePair& pair = each.file->pair;
  std::string item;
  if (old_path_of(pair) != path_of(pair)) item += code_span(printable(old_path_of(pair))) + " → ";
  std::vector<std::string> traits = uncounted_changes(*each.file);
  std::string description = file_description(each, false);
  std::erase_if(traits, [&](const std::string& trait) {
    return description.find(trait) != description.npos;
  });
  if (!description.empty()) traits.insert(traits.begin(), std::move(description));
  item += code_span(printable(path_of(pair))) + (traits.empty() ? "" : " ") + joined(traits);
  std::vector<std::string> names;
  for (const auto& [verb, definitions] : verb_groups(report, *each.file)) {
    for (const DefinitionId id : definitions)
      names.push_back(marked_up(definition_phrase(report, id, short_paths, "→", cuts_nothing)));
    item += inner_item(name_of(verb), std::exchange(names, {}), cuts_nothing);
  }
  std::ranges::transform(dependency_phrases(*each.file, "→"), std::back_inserter(names), marked_up);
  return item + inner_item("packages", std::move(names), cuts_nothing);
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

std::string replacement_item(const Report& report, const Replacement& replacement) {
  std::vector<std::string> functions = functions_touched(report, replacement);
  std::ranges::transform(functions, functions.begin(), code_span);
  return formatted("{} → {}, {}{}{}", code_span(printable(replacement.old_words)),
                   code_span(printable(replacement.new_words)),
                   counted(replacement.places.size(), "time"), functions.empty() ? "" : ", in ",
                   joined(functions));
}

/// A list whose end is folded if it is long, and only counted where the text would pass `limit`.
/// `item` gives an item by its index, and `rest` the words for all from an index on.
template <class Item, class Rest>
void add_list(std::string_view title, std::size_t count, const Item& item, const Rest& rest,
              std::size_t limit, std::string& text) {
  if (count == 0) return;
  text += title;
  bool is_folded = false;
  std::size_t lines = 0;
  for (std::size_t index = 0; index < count; ++index) {
    const std::string line = "- " + item(index) + '\n';
    if (text.size() + line.size() + bytes_of_closing > limit) {
      text += "- and " + rest(index) + '\n';
      break;
    }
    if (lines >= most_open_lines && !std::exchange(is_folded, true))
      text += "\n<details><summary>" + rest(index) + "</summary>\n\n";
    text += line;
    lines += std::ranges::count(line, '\n');
  }
  text += is_folded ? "\n</details>\n\n" : "\n";
}

void add_lists(const Report& report, const std::vector<FileTally>& files,
               const ViewOptions& options, std::size_t limit, std::string& text) {
  const ShortPaths short_paths(report, "…");
  const std::vector<Relocation> blocks = unexplained_relocations(report);
  const auto more_of = [](std::size_t count) {
    return [count](std::size_t index) { return formatted("{} more", count - index); };
  };
  const std::size_t for_others = blocks.empty() && report.replacements.empty() ? 0 : limit / 8;
  add_list(
      "", files.size(),
      [&](std::size_t index) {
        return file_item(report, files[index], short_paths, options.whole_lines);
      },
      [&](std::size_t index) { return more_files_phrase(std::span(files).subspan(index)); },
      limit - for_others, text);
  add_list(
      "Other blocks:\n\n", blocks.size(),
      [&](std::size_t index) { return relocation_item(report, blocks[index].frame, short_paths); },
      more_of(blocks.size()), limit - for_others / 2, text);
  add_list(
      "Replacements:\n\n", report.replacements.size(),
      [&](std::size_t index) { return replacement_item(report, report.replacements[index]); },
      more_of(report.replacements.size()), limit, text);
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

std::string code_span(std::string_view safe_text) {
  std::size_t longest = 0;
  for (std::size_t run = 0; const char byte : safe_text) {
    run = byte == '`' ? run + 1 : 0;
    longest = std::max(longest, run);
  }
  const std::string fence(longest + 1, '`');
  // A reader takes one space off each end, if both have one.
  const bool is_spaced =
      safe_text.starts_with(' ') && safe_text.ends_with(' ') && !is_blank(safe_text);
  const std::string_view pad = longest > 0 || safe_text.empty() || is_spaced ? " " : "";
  return formatted("{0}{1}{2}{1}{0}", fence, pad, safe_text);
}

void write_markdown(const Report& report, const Commit* commit, const ViewOptions& options,
                    Output& out) {
  std::string text;
  Output head([&](std::string_view more) { text += more; });
  if (commit != nullptr) {
    const std::vector<std::string_view> lines = message_lines(*commit);
    head << "### " << code_span(printable(abbreviated(commit->id)));
    if (!lines.empty()) head << ' ' << code_span(printable(lines.front()));
    head << "\n\n";
  }
  if (options.interdiff) write_lead(*options.interdiff, report, head);
  const std::vector<FileTally> files = by_reading(tally_files(report));
  if (!files.empty())
    head << "**" << verdict_phrase(report, files, options) << ".** "
         << totals_phrase(files, Legend::none) << ".\n\n";
  for (const Warning& warning : options.warnings)
    head << "**Warning:** " << marked_up(warning_phrase(warning)) << ".\n\n";
  for (const std::string& remark : options.remarks) head << code_span(printable(remark)) << "\n\n";
  head.flush();

  MarkdownRoom alone;
  MarkdownRoom& room = options.markdown_room ? *options.markdown_room : alone;
  if (options.whole_lines) room.bytes = std::numeric_limits<std::size_t>::max();
  // Of a log, each commit leaves most of the room to those that may follow.
  const bool is_in_log = commit != nullptr || options.patch != nullptr;
  add_lists(report, files, options, is_in_log ? text.size() + room.bytes / 4 : room.bytes, text);
  if (is_in_log && (room.commits_left_out > 0 || text.size() > room.bytes)) {
    ++room.commits_left_out;
    room.warnings_left_out += options.warnings.size();
    return;
  }
  room.bytes -= std::min(room.bytes, text.size());
  out << text;
}

void write_markdown_end(const ViewOptions& options, Output& out) {
  const MarkdownRoom room = options.markdown_room ? *options.markdown_room : MarkdownRoom();
  if (room.commits_left_out == 0) return;
  out << "And " << counted(room.commits_left_out, "more commit");
  if (room.warnings_left_out > 0) out << ", with " << counted(room.warnings_left_out, "warning");
  out << ". `--expand` lists all.\n";
}

void write_unread_list(const std::vector<std::string>& lines, Output& out) {
  if (lines.empty()) return;
  out << "**Not read:**\n\n";
  for (const std::string& line : std::span(lines).first(std::min(lines.size(), most_unread)))
    out << "- " << code_span(printable(line)) << '\n';
  if (lines.size() > most_unread) out << "- and " << lines.size() - most_unread << " more\n";
  out << '\n';
}

}  // namespace swapdiff
