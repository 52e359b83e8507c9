#include "render/html/page.h"

#include <span>

#include "document/characters.h"
#include "render/file_key.h"
#include "render/html/definition_list.h"
#include "render/html/sidebar.h"
#include "render/html/table.h"
#include "render/terminal/color_syntax.h"
#include "render/text_between.h"
#include "report/queries.h"
#include "rows/make_rows.h"
#include "support/color_codes.h"
#include "support/fields.h"
#include "system/format.h"
#include "wording/escape.h"
#include "wording/file_phrases.h"
#include "wording/interdiff.h"
#include "wording/phrases.h"
#include "wording/totals.h"
#include "wording/warnings.h"

namespace swapdiff {
namespace {

constexpr std::string_view style_sheet =
#include "page.css.inc"
    ;
constexpr std::string_view script =
#include "page.js.inc"
// These build on it.
#include "addresses.js.inc"
#include "copy.js.inc"
#include "curves.js.inc"
#include "gaps.js.inc"
#include "keys.js.inc"
#include "peek.js.inc"
#include "ticks.js.inc"
    ;

/// Only the directory gives way where there is no room.
void write_path(std::string_view path, Output& out) {
  const std::string_view name = file_name(path);
  out << "<span class=directory><bdi>" << Escaped{path.substr(0, path.size() - name.size())}
      << "</bdi></span><b>" << Escaped{name} << "</b>";
}

void write_commit(const Commit& commit, const Anchors& anchors, Output& out) {
  constexpr std::size_t longest_open_message = 6;
  const std::vector<std::string_view> lines = message_lines(commit);
  out << "<h1>" << Escaped{lines.empty() ? "" : lines.front()} << "</h1><p><a href=\"#"
      << anchors.commit() << "\"><code title=\"" << Escaped{commit.id} << "\">"
      << Escaped{abbreviated(commit.id)} << "</code></a> · " << Escaped{commit.author_name}
      << " &lt;" << Escaped{commit.author_email} << "&gt; · " << date_of(commit);
  if (!commit.compared_with.empty())
    out << " · from <code>" << abbreviated(commit.compared_with) << "</code>";
  if (!commit.remark.empty()) out << " · " << Escaped{commit.remark};
  out << "</p>";
  if (lines.size() <= 1) return;
  const bool folds = lines.size() > longest_open_message;
  if (folds)
    out << "<details><summary>" << counted(lines.size() - 1, "more line")
        << " of message</summary>";
  out << "<pre>";
  for (const std::string_view line : std::span(lines).subspan(1)) out << Escaped{line} << '\n';
  out << (folds ? "</pre></details>" : "</pre>");
}

void write_commit_fates(const Interdiff& interdiff, const Report& report, Output& out) {
  const InterdiffLead lead = lead_of(interdiff, report, interdiff.commits.size());
  out << "<p><strong>" << lead.title << Escaped{interdiff.previous} << "</strong>" << lead.counts
      << "</p><dl class=\"definitions commits\">";
  for (const CommitMatch* commit : lead.commits)
    out << "<dt>" << fate_phrase(*commit) << "</dt><dd><code>" << Escaped{commit->id} << "</code> "
        << Escaped{commit->subject} << "</dd>";
  out << "</dl>";
}

void write_file_start(const FileTally& each, const std::string& id, const ViewOptions& options,
                      Colorizer& colorizer, Output& out) {
  const FileDiff& file = *each.file;
  const FilePair& pair = file.pair;
  out << "<details class=\"file" << (pair.old_file && pair.new_file ? "" : " single")
      << (needs_reading_as_whole(each) ? " stop" : "") << "\" id=\"" << id << "\" data-key=\""
      << key_of_file(file).value_or("") << "\" open><summary><span class=path title=\""
      << Escaped{printable(path_of(pair))} << "\">";
  write_path(path_of(pair), out);
  out << "</span><small>" << Escaped{file_description(each, options.explain)}
      << "</small><label><input type=checkbox class=read autocomplete=off> "
         "read</label></summary>\n";
  std::vector<std::string> notices = file_notices(file);
  if (old_path_of(pair) != path_of(pair))
    notices.insert(notices.begin(), "from " + old_path_of(pair));
  for (const std::vector<PhrasePart>& parts : dependency_phrases(file, "→"))
    notices.push_back(plain_text(parts));
  notices.push_back(colorizer.code_page_phrase(file));
  for (const std::string& notice : notices) {
    if (!notice.empty()) out << "<p class=notice>" << Escaped{notice} << "</p>\n";
  }
}

std::string page_verdict(const Report& report, const std::vector<FileTally>& files,
                         const Commit* commit, const ViewOptions& options) {
  if (!files.empty()) return verdict_phrase(report, files, options);
  if (std::ranges::any_of(report.files, differs)) return "All read";
  if (commit == nullptr || commit->parents.size() < 2) return "No changes";
  return commit->is_compared ? "A merge with nothing to show"
                             : "A merge, whose files are not compared here";
}

std::string commit_entry(const Commit& commit, const Anchors& anchors, const std::string& verdict) {
  const std::vector<std::string_view> lines = message_lines(commit);
  std::string entry;
  Output out([&](std::string_view text) { entry += text; });
  out << "<li><a href=\"#" << anchors.commit() << "\"><code>" << Escaped{abbreviated(commit.id)}
      << "</code> " << Escaped{lines.empty() ? "" : lines.front()} << "</a> <small>" << verdict
      << "</small></li>\n";
  out.flush();
  return entry;
}

/// Takes room for all the text of a file, if it has some that no hunk shows.
bool may_hold_whole(const FileDiff& file, const ViewOptions& options) {
  constexpr std::size_t largest_whole_file = std::size_t{1} << 20;
  const std::size_t size = std::max(file.old_text.str().size(), file.new_text.str().size());
  if (!options.page || !file.pair.old_file || !file.pair.new_file || file.pair.excerpts ||
      file.changes.empty() || size > std::min(largest_whole_file, options.page->room))
    return false;
  options.page->room -= size;
  return true;
}

/// A terminal's colours suit one background, so the page takes only their hue.
void write_own_colors(const ViewOptions& options, Output& out) {
  const auto write = [&](const char* name, const std::string& slot, std::string_view usual,
                         const char* other) {
    std::string hex = options.hues == Hues::orange_blue ? other : "";
    for (const std::string& each : {slot + "highlight", slot}) {
      const auto own = options.color_slots.find(each);
      if (own == options.color_slots.end() || own->second.find(usual) != std::string::npos)
        continue;
      if (const auto color = main_color_of(parse_color(own->second).value_or("")))
        hex = color->hex();
    }
    if (hex.empty()) return;
    out << formatted(
        ":root {{ --{0}: {1}; }}\n@supports (color: light-dark(hsl(from #000 h s l), #fff)) {{\n"
        "  :root {{ --{0}: light-dark(hsl(from {1} h s 36%), hsl(from {1} h s 68%)); }}\n}}\n",
        name, hex);
  };
  write("deleted", "old", "red", "#d96b00");
  write("inserted", "new", "green", "#0f66d0");
  // Moves are otherwise blue and brown too.
  if (options.hues == Hues::orange_blue)
    out << ":root { --c0: var(--c1); --c2: var(--faint); --c3: var(--faint); }\n";
}

}  // namespace

void write_page_start(const ViewOptions& options, Output& out) {
  out << R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>swapdiff</title>
<style>
)" << style_sheet;
  write_own_colors(options, out);
  out << "</style>\n<main>\n";
}

void write_page_report(const Report& report, const Commit* commit, const ViewOptions& options,
                       Output& out) {
  const Anchors anchors(report, commit);
  const std::vector<FileTally> files = tally_files(report);
  const ShortPaths short_paths(report, "…");
  Colorizer colorizer(report, options, options.syntax);
  out << "<article id=\"" << anchors.commit() << '"';
  if (options.tab_width) out << " style=\"--tab:" << *options.tab_width << '"';
  out << "><header>";
  if (commit != nullptr && options.commit_header != CommitHeader::none)
    write_commit(*commit, anchors, out);
  if (options.interdiff) write_commit_fates(*options.interdiff, report, out);
  const std::string verdict = page_verdict(report, files, commit, options);
  if (commit != nullptr && options.page)
    options.page->commits.push_back(commit_entry(*commit, anchors, verdict));
  out << "<p><strong>" << verdict << "</strong>";
  if (!files.empty()) out << " · " << totals_phrase(files, Legend::none);
  for (const Warning& warning : options.warnings)
    out << "</p><p class=warning>Warning: " << Escaped{plain_text(warning_phrase(warning))};
  for (const std::string& remark : options.remarks) out << "</p><p>" << Escaped{remark};
  out << "</p></header>\n";
  out << "<section>\n";
  write_overview(report, files, anchors, short_paths, out);
  TextBetween between(options, [&](std::string_view text) { write_page_text(text, out); });
  for (const FileTally& each : files) {
    between.write_before(*each.file);
    write_file_start(each, anchors.file(*each.file), options, colorizer, out);
    if (has_rows(*each.file, options)) {
      write_table({report, *each.file, anchors, short_paths, colorizer}, options,
                  may_hold_whole(*each.file, options), out);
    }
    out << "</details>\n";
  }
  between.write_rest();
  out << "</section>";
  // It comes after the files for the sake of the Tab key.
  if (!files.empty()) write_sidebar(report, files, anchors, short_paths, out);
  out << "</article>\n";
}

void write_page_text(std::string_view text, Output& out) {
  const std::string plain = without_color_codes(text);
  if (is_blank(plain)) return;
  out << "<pre class=passed>";
  for (std::string_view rest = trim_end(plain); !rest.empty();)
    out << Escaped{trim_end(take_field(rest, '\n'))} << '\n';
  out << "</pre>\n";
}

void write_page_end(const ViewOptions& options, Output& out) {
  if (options.page && options.page->commits.size() > 1) {
    out << "<details id=commits open><summary>" << counted(options.page->commits.size(), "commit")
        << "</summary><ol>\n";
    for (const std::string& entry : options.page->commits) out << entry;
    out << "</ol></details>\n";
  }
  out << "</main>\n<script>\n" << script << "</script>\n</html>\n";
}

}  // namespace swapdiff
