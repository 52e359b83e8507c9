#include "view/html/page.h"

#include <algorithm>

#include "support/color_codes.h"
#include "support/fields.h"
#include "text/characters.h"
#include "view/html/table.h"
#include "view/layout/mechanical.h"
#include "view/wording/phrases.h"
#include "view/wording/report_queries.h"
#include "view/wording/tally.h"

namespace swapdiff {
namespace {

constexpr std::string_view style_sheet =
#include "page.css.inc"
    ;
constexpr std::string_view script =
#include "page.js.inc"
    ;

/// A longer list of files starts folded, and a list of moves is cut.
constexpr std::size_t longest_list = 25;

void write_paths(const FilePair& pair, Output& out) {
  if (old_path_of(pair) != path_of(pair)) out << Escaped{old_path_of(pair)} << " → ";
  out << Escaped{path_of(pair)};
}

void write_commit(const Commit& commit, Output& out) {
  const std::vector<std::string_view> lines = message_lines(commit);
  out << "<header><h1>" << Escaped{lines.empty() ? "" : lines.front()} << "</h1><p><code>"
      << Escaped{commit.id} << "</code> · " << Escaped{commit.author_name} << " &lt;"
      << Escaped{commit.author_email} << "&gt; · " << date_of(commit) << "</p>";
  if (lines.size() > 1) {
    out << "<pre>";
    for (std::size_t i = 1; i < lines.size(); ++i) out << Escaped{lines[i]} << '\n';
    out << "</pre>";
  }
  out << "</header>\n";
}

void write_bar(const Tally& tally, std::uint64_t largest, Output& out) {
  const auto part = [&](std::string_view name, std::uint64_t count) {
    if (count == 0) return;
    out << "<i class=" << name << " style=\"width:" << count * 100 / largest << "%\"></i>";
  };
  out << "<span class=bar>";
  part("moved", tally.known());
  part("inserted", tally.inserted);
  part("deleted", tally.deleted);
  part("respaced", tally.respaced);
  out << "</span>";
}

void write_file_list(const std::vector<FileTally>& files, const Anchors& anchors, Output& out) {
  std::uint64_t largest = 0;
  for (const FileTally& file : files) largest = std::max(largest, file.tally.total());
  out << (files.size() <= longest_list ? "<details open>" : "<details>") << "<summary>"
      << totals_phrase(files, Legend::none) << "</summary><ul class=files>\n";
  std::size_t number = 0;
  for (const FileTally& each : files) {
    const auto& [file, tally, in_conflict] = each;
    out << "<li><span><a href=\"#" << anchors.file(++number) << "\">";
    write_paths(file->pair, out);
    out << "</a> <small>" << Escaped{file_remarks(each)} << "</small></span><span>"
        << blocks_phrase(tally) << "</span><span class=inserted>+" << tally.inserted
        << "</span><span class=deleted>-" << tally.deleted << "</span>";
    write_bar(tally, largest, out);
    out << "</li>\n";
  }
  out << "</ul></details>\n";
}

void write_move_entry(const Report& report, Frame frame, Output& out) {
  if (frame.has_block()) {
    const Move& move = frame.block(report);
    const std::string label = frame.move                                 ? move_label(*frame.move)
                              : frame.own_side(report) == Side::new_side ? "copied"
                                                                         : "merged";
    out << "<b>" << label << "</b> " << Escaped{move_name(move)} << "</a> ";
    write_place(location_of(report, frame, Side::old_side), out);
    write_place(location_of(report, frame, Side::new_side), out << " → ");
    out << (move.kind == MoveKind::edited ? " <em class=edited>" : " <em>")
        << size_and_changes(report, frame) << "</em>";
  } else if (frame.reordering) {
    const Reordering& reordering = report.reordering(*frame.reordering);
    out << reordering_phrase(reordering) << "</a> ";
    write_place({path_of(report.file(reordering.file).pair), reordering.new_region.lines.begin},
                out);
  }
}

void write_move_list(const Report& report, const Anchors& anchors, Output& out) {
  const std::vector<Relocation> moves = relocations(report);
  if (moves.empty()) return;
  const std::size_t shown = std::min(moves.size(), longest_list);
  out << (shown <= longest_list / 2 ? "<details open>" : "<details>") << "<summary>";
  if (shown < moves.size()) out << "The largest " << shown << " of ";
  out << counted(moves.size(), report.copies.empty() ? "move" : "moved or copied block")
      << "</summary><ul class=moves>\n";
  for (std::size_t i = 0; i < shown; ++i) {
    const Frame frame = moves[i].frame;
    out << "<li><a class=" << color_class(frame) << " href=\"#"
        << anchors.end(frame, Side::new_side) << "\">";
    write_move_entry(report, frame, out);
    out << "</li>\n";
  }
  out << "</ul></details>\n";
}

void write_replacement_list(const Report& report, Output& out) {
  const std::vector<Replacement>& all = report.replacements;
  if (all.empty()) return;
  const std::size_t shown = std::min(all.size(), longest_list);
  out << (shown <= longest_list / 2 ? "<details open>" : "<details>") << "<summary>";
  if (shown < all.size()) out << "The largest " << shown << " of ";
  out << counted(all.size(), "replacement") << "</summary><ul class=moves>\n";
  for (const Replacement& each : std::span(all).first(shown)) {
    out << "<li>" << Escaped{replacement_phrase(each, "→")} << " <em>"
        << Escaped{remains_phrase(report, each)} << "</em></li>\n";
  }
  out << "</ul></details>\n";
}

void write_file_start(const Report& report, const FileDiff& file, const std::string& id,
                      Output& out) {
  out << "<details class=file id=\"" << id << "\" open><summary><b>";
  write_paths(file.pair, out);
  out << "</b> <small>" << Escaped{file_description(report, file)} << "</small></summary>\n";
  for (const std::string& notice : file_notices(file)) {
    out << "<p class=notice>" << Escaped{notice} << "</p>\n";
  }
}

}  // namespace

void write_page_start(Output& out) {
  out << R"(<!DOCTYPE html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
<title>swapdiff</title>
<style>
)" << style_sheet
      << "</style>\n<main>\n";
}

void write_page_report(const Report& report, const Commit* commit, const ViewOptions& options,
                       Output& out) {
  const Anchors anchors(commit);
  const std::vector<FileTally> files = tally_files(report);
  out << "<article>\n";
  if (commit != nullptr && options.commit_header != CommitHeader::none) write_commit(*commit, out);
  out << "<nav><h2>" << (files.empty() ? "No changes" : verdict_phrase(report, files)) << "</h2>\n";
  if (!files.empty()) write_file_list(files, anchors, out);
  write_move_list(report, anchors, out);
  write_replacement_list(report, out);
  out << "</nav>\n";
  std::size_t number = 0;
  for (const FileTally& each : files) {
    write_file_start(report, *each.file, anchors.file(++number), out);
    if (is_text(*each.file) && (!each.file->pair.generated || options.whole_lines))
      write_table(report, *each.file, anchors, options, out);
    out << "</details>\n";
  }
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

void write_page_end(Output& out) {
  out << "</main>\n<script>\n" << script << "</script>\n</html>\n";
}

}  // namespace swapdiff
