#include "render/html/sidebar.h"

#include <algorithm>
#include <span>

#include "render/html/definition_list.h"
#include "report/queries.h"
#include "report/roles.h"
#include "wording/definitions.h"
#include "wording/escape.h"
#include "wording/file_phrases.h"
#include "wording/mechanical.h"
#include "wording/phrases.h"
#include "wording/totals.h"

namespace swapdiff {
namespace {

constexpr std::size_t longest_list = 25;

struct Leaf {
  std::string_view path;  ///< What is left of it below the current directory.
  const FileTally* file = nullptr;
};

/// What the tree is drawn from.
struct TreeSource {
  const Report& report;
  const Anchors& anchors;
  const ShortPaths& short_paths;
};

void write_leaf(const Leaf& leaf, const TreeSource& source, Output& out) {
  const Tally& tally = leaf.file->tally;
  out << "<li class=" << name_of(leaf.file->file->pair.status) << "><a href=\"#"
      << source.anchors.file(*leaf.file->file) << "\" title=\""
      << Escaped{file_description(*leaf.file, false)} << "\"><span>" << Escaped{leaf.path}
      << "</span>";
  const LineCounts lines = leaf.file->file->numstat;
  if (lines.inserted > 0) out << "<small class=plus>+" << lines.inserted << "</small>";
  if (lines.deleted > 0) out << "<small class=minus>-" << lines.deleted << "</small>";
  if (tally.to_read() < tally.changed)
    out << "<small class=known>" << to_read_phrase(tally) << "</small>";
  out << "</a>";
  write_definition_list(source.report, *leaf.file->file, source.anchors, source.short_paths, "",
                        out);
  out << "</li>\n";
}

/// The leaves are in order of path. Directories that hold only one other share a line.
void write_tree(std::span<Leaf> leaves, int depth, const TreeSource& source, Output& out) {
  constexpr int deepest = 20;
  out << "<ul>";
  while (!leaves.empty()) {
    const std::string_view path = leaves.front().path;
    const std::string_view top = path.substr(0, path.find('/') + 1);
    if (top.empty() || depth == deepest) {
      write_leaf(leaves.front(), source, out);
      leaves = leaves.subspan(1);
      continue;
    }
    const std::span<Leaf> inside(
        leaves.begin(), std::ranges::find_if_not(
                            leaves, [&](const Leaf& leaf) { return leaf.path.starts_with(top); }));
    const std::string_view shared(path.begin(),
                                  std::ranges::mismatch(path, inside.back().path).in1);
    const std::string_view directory = shared.substr(0, shared.rfind('/') + 1);
    out << "<li><details open><summary title=\"" << Escaped{printable(directory)}
        << "\"><span><bdi>" << Escaped{directory} << "</bdi></span></summary>";
    for (Leaf& leaf : inside) leaf.path.remove_prefix(directory.size());
    write_tree(inside, depth + 1, source, out);
    out << "</details></li>\n";
    leaves = leaves.subspan(inside.size());
  }
  out << "</ul>";
}

void write_move_entry(const Report& report, Frame frame, const ShortPaths& short_paths,
                      Output& out) {
  if (frame.has_block()) {
    const Move& move = frame.block(report);
    const std::string label = frame.move                                 ? move_label(*frame.move)
                              : frame.own_side(report) == Side::new_side ? "copied"
                                                                         : "deleted";
    out << "<b>" << label << "</b> " << Escaped{subject_of(report, move)} << "</a> ";
    write_place(location_of(report, frame, Side::old_side), short_paths, out);
    write_place(location_of(report, frame, Side::new_side), short_paths, out << " → ");
    out << (move.kind == MoveKind::edited ? " <em class=edited>" : " <em>")
        << size_and_changes(report, frame) << "</em>";
  } else if (frame.reordering) {
    const Reordering& reordering = report.reordering(*frame.reordering);
    out << reordering_phrase(report, reordering) << "</a> ";
    write_place(location_of(report, reordering), short_paths, out);
  }
}

void write_move_list(const Report& report, const Anchors& anchors, const ShortPaths& short_paths,
                     Output& out) {
  const std::vector<Relocation> moves = relocations(report);
  if (moves.empty()) return;
  const std::size_t shown = std::min(moves.size(), longest_list);
  out << "<details open>"
      << "<summary>";
  if (shown < moves.size()) out << "The largest " << shown << " of ";
  out << counted(moves.size(), report.copies.empty() ? "move" : "moved or copied block")
      << "</summary><ul class=moves>\n";
  for (std::size_t i = 0; i < shown; ++i) {
    const Frame frame = moves[i].frame;
    out << "<li><a class=" << color_class(frame) << " href=\"#"
        << anchors.end(frame, frame.own_side(report)) << "\">";
    write_move_entry(report, frame, short_paths, out);
    out << "</li>\n";
  }
  out << "</ul></details>\n";
}

void write_replacement_list(const Report& report, Output& out) {
  const std::vector<Replacement>& all = report.replacements;
  if (all.empty()) return;
  const std::size_t shown = std::min(all.size(), longest_list);
  out << "<details open>"
      << "<summary>";
  if (shown < all.size()) out << "The largest " << shown << " of ";
  out << counted(all.size(), "replacement") << "</summary><ul class=moves>\n";
  for (const Replacement& each : std::span(all).first(shown)) {
    out << "<li>" << Escaped{replacement_phrase(each, "→")} << "<br><em>"
        << Escaped{joined(functions_touched(report, each))} << "</em></li>\n";
  }
  out << "</ul></details>\n";
}

}  // namespace

void write_sidebar(const Report& report, const std::vector<FileTally>& files,
                   const Anchors& anchors, const ShortPaths& short_paths, Output& out) {
  std::vector<Leaf> leaves;
  leaves.reserve(files.size());
  for (const FileTally& file : files) leaves.push_back({path_of(file.file->pair), &file});
  std::ranges::stable_sort(leaves, {},
                           [](const Leaf& leaf) { return std::pair(leaf.file->role, leaf.path); });
  out << "<nav><details class=tree open><summary>" << counted(files.size(), "file") << "</summary>";
  for (std::span<Leaf> rest = leaves; !rest.empty();) {
    const FileRole role = rest.front().file->role;
    const std::size_t count =
        std::ranges::count(rest, role, [](const Leaf& leaf) { return leaf.file->role; });
    if (count < leaves.size())
      out << "<p>" << role_names.at(static_cast<std::size_t>(role)) << "</p>";
    write_tree(rest.first(count), 0, {report, anchors, short_paths}, out);
    rest = rest.subspan(count);
  }
  out << "</details>\n";
  write_move_list(report, anchors, short_paths, out);
  write_replacement_list(report, out);
  out << "</nav>\n";
}

}  // namespace swapdiff
