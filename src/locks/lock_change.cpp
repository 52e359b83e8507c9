#include "locks/lock_change.h"

#include <algorithm>
#include <map>
#include <set>
#include <unordered_map>

#include "document/characters.h"
#include "folds/hunks.h"
#include "folds/unfolded.h"
#include "locks/lock_file.h"
#include "report/excerpts.h"
#include "report/queries.h"
#include "report/roles.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

using Kind = LockLine::Kind;
using Names = std::set<std::string_view>;

/// All places of one version of a package on one side.
struct Version {
  std::size_t places = 0;
  std::unordered_map<std::string_view, std::size_t> lines;  ///< How often each stands there.
};

struct Holdings {
  std::map<std::string_view, Version> versions;
  Names origins;
};

class LockJudge {
 public:
  LockJudge(const Sides<LockFile>& files, Sides<const Text*> texts) : files_(files), texts_(texts) {
    for (const Side side : both_sides) {
      const LockFile& file = files[side];
      lines_of_[side].resize(file.packages.size());
      for (LineIndex line = 0; line < file.lines.size(); ++line) {
        const LockLine& own = file.lines[line];
        if (!own.package) continue;
        const auto [name, version] = file.packages[*own.package];
        Holdings& holdings = packages_[name][side];
        holdings.versions[version].places += lines_of_[side][*own.package].empty() ? 1 : 0;
        ++holdings.versions[version].lines[words_of(side, line)];
        lines_of_[side][*own.package].push_back(line);
        if (own.origin.empty() || own.kind == Kind::odd_source) continue;
        holdings.origins.insert(own.origin);
        first_use_[side].try_emplace(own.origin, line);
      }
    }
    for (const auto& [name, holdings] : packages_) {
      Dependency each = {std::string(name), only_on(Side::old_side, holdings),
                         only_on(Side::new_side, holdings)};
      if (each.old_versions.empty() && each.new_versions.empty()) continue;
      changed_.insert(name);
      dependencies.push_back(std::move(each));
    }
  }

  [[nodiscard]] std::vector<bool> listed_lines(Side side) const {
    std::vector<bool> is_listed(files_[side].lines.size());
    for (LineIndex line = 0; line < is_listed.size(); ++line)
      is_listed[line] = accounts_for(side, line);
    // A source that is shown keeps the name and the version that it is of.
    for (const std::vector<LineIndex>& lines : lines_of_[side]) {
      const bool is_odd = std::ranges::any_of(lines, [&](LineIndex line) {
        const Kind kind = files_[side].lines[line].kind;
        return side == Side::new_side &&
               (kind == Kind::odd_source || (kind == Kind::source && !is_listed[line]));
      });
      for (const LineIndex line : lines) {
        if (is_odd && files_[side].lines[line].kind == Kind::name) is_listed[line] = false;
      }
    }
    return is_listed;
  }

  [[nodiscard]] std::vector<LineIndex> news(Side side, const std::vector<bool>& is_listed) const {
    std::vector<LineIndex> lines;
    for (LineIndex line = 0; line < is_listed.size(); ++line) {
      const std::optional<std::uint32_t> package = files_[side].lines[line].package;
      if (!is_listed[line] && package && !is_only_on(side, files_[side].packages[*package]) &&
          twins_of(side, line).first == 0)
        lines.push_back(line);
    }
    return lines;
  }

  std::vector<Dependency> dependencies;

 private:
  static std::vector<std::string> only_on(Side side, const Sides<Holdings>& holdings) {
    std::vector<std::string> versions;
    for (const auto& [version, places] : holdings[side].versions) {
      if (!holdings[opposite(side)].versions.contains(version)) versions.emplace_back(version);
    }
    return versions;
  }

  [[nodiscard]] bool is_only_on(Side side, LockedPackage package) const {
    const auto found = packages_.find(package.name);
    return found != packages_.end() && found->second[side].versions.contains(package.version) &&
           !found->second[opposite(side)].versions.contains(package.version);
  }

  /// Pnpm writes the peers of a package after its version, as in "1.2(react@18.3)".
  [[nodiscard]] bool names_changed_peer(std::string_view line) const {
    for (take_field(line, '('); !line.empty();) {
      const std::string_view peer = take_field(line, '(');
      if (changed_.contains(peer.substr(0, peer.find('@', 1)))) return true;
    }
    return false;
  }

  /// A package may come only from where it came from before, and a new one from where any did. In
  /// a new file, the first use of each origin is shown.
  [[nodiscard]] bool has_known_origin(LineIndex line, std::string_view name) const {
    const std::string_view origin = files_.new_side.lines[line].origin;
    const Holdings& before = packages_.at(name).old_side;
    if (!before.origins.empty()) return before.origins.contains(origin);
    return first_use_.old_side.empty() ? first_use_.new_side.at(origin) != line
                                       : first_use_.old_side.contains(origin);
  }

  [[nodiscard]] std::string_view words_of(Side side, LineIndex line) const {
    std::string_view words = trim(texts_[side]->line(line));
    take_suffix(words, ",");
    return words;
  }

  /// In how many places of the same version the other side has the line too, and how many it has.
  [[nodiscard]] std::pair<std::size_t, std::size_t> twins_of(Side side, LineIndex line) const {
    const auto [name, version] = files_[side].packages[files_[side].lines[line].package.value()];
    const Sides<Holdings>& both = packages_.at(name);
    const Version& other = both[opposite(side)].versions.at(version);
    const auto found = other.lines.find(words_of(side, line));
    return {found != other.lines.end() ? found->second : 0, other.places};
  }

  [[nodiscard]] bool accounts_for(Side side, LineIndex line) const {
    const LockLine& own = files_[side].lines[line];
    if (own.kind == Kind::unknown || (own.kind == Kind::odd_source && !own.package)) return false;
    if (own.kind == Kind::filler) return true;
    const LockedPackage package =
        own.package ? files_[side].packages[*own.package] : LockedPackage();
    if (own.package && is_only_on(side, package)) {
      return side == Side::old_side ||
             (own.kind != Kind::odd_source &&
              (own.origin.empty() || has_known_origin(line, package.name)));
    }
    if (own.kind == Kind::requirement) {
      const LockedPackage exact = {own.wanted.name,
                                   own.wanted.version.substr(0, own.wanted.version.find('('))};
      if (changed_.contains(exact.name) &&
          (exact.version.empty() || side == Side::old_side || is_only_on(side, exact)))
        return true;
    }
    if ((own.kind == Kind::requirement || own.kind == Kind::name) && own.origin.empty() &&
        names_changed_peer(texts_[side]->line(line)))
      return true;
    // What is left outside all packages is the hash of the manifest, or the start of a list.
    if (!own.package) return own.kind == Kind::detail && !changed_.empty();
    // Pnpm states each version twice, and its requirements in only one of the two.
    const auto [twins, places] = twins_of(side, line);
    return twins >= (own.kind == Kind::requirement ? 1 : places) &&
           (own.origin.empty() || side == Side::old_side || has_known_origin(line, package.name));
  }

  const Sides<LockFile>& files_;
  Sides<const Text*> texts_;
  std::map<std::string_view, Sides<Holdings>> packages_;
  Sides<std::vector<std::vector<LineIndex>>> lines_of_;     // Of each place of a package.
  Sides<std::map<std::string_view, LineIndex>> first_use_;  // Of each origin.
  Names changed_;
};

/// Whether a change borders on unchanged lines that another package now holds.
bool hands_over_lines(const FileDiff& file, const Change& change) {
  return std::ranges::any_of(both_sides, [&](Side side) {
    const std::vector<LineIndex>& news = file.lock->news[side];
    const auto has_news = [&](LineIndex begin, LineIndex end) {
      const auto first = std::ranges::lower_bound(news, begin);
      return first != news.end() && *first < end;
    };
    const LineSpan own = region_of(change, side).lines;
    return has_news(&change == &file.changes.front() ? 0 : region_of((&change)[-1], side).lines.end,
                    own.begin) ||
           has_news(own.end, &change == &file.changes.back()
                                 ? ~LineIndex{0}
                                 : region_of((&change)[1], side).lines.begin);
  });
}

}  // namespace

void read_lock_change(FileDiff& file) {
  if (!holds_lines(file.pair) || has_gaps(file.pair) || file.pair.generated ||
      !file.conversions.empty() || role_of(file.pair) != FileRole::lock)
    return;
  const std::string_view name = file_name(path_of(file.pair));
  std::optional<LockFile> before = read_lock_file(name, file.old_text);
  std::optional<LockFile> after = read_lock_file(name, file.new_text);
  const auto is_read = [](const std::optional<LockFile>& lock) {
    return lock && (lock->lines.size() < 20 || !lock->packages.empty());
  };
  if (!before || !after || !is_read(before) || !is_read(after)) return;
  const Sides<LockFile> files = {std::move(*before), std::move(*after)};
  LockJudge judge(files, {&file.old_text, &file.new_text});
  LockChange change;
  for (const Side side : both_sides) {
    change.is_listed[side] = judge.listed_lines(side);
    change.news[side] = judge.news(side, change.is_listed[side]);
  }
  file.lock = std::make_shared<LockChange>(std::move(change));
  file.dependencies = std::move(judge.dependencies);
}

std::vector<Stretch> listed_stretches(const FileDiff& file, Unit unit) {
  const Sides<const Text*> texts = {&file.old_text, &file.new_text};
  std::vector<Stretch> stretches;
  const auto add = [&](Sides<LineSpan> lines) {
    if (!lines.old_side.empty() || !lines.new_side.empty())
      stretches.push_back({file.old_text.region(lines.old_side),
                           file.new_text.region(lines.new_side), StretchKind::packages});
  };
  // Takes from the start of both sides the lines that are listed, or those that are not.
  const auto take = [&](Sides<LineSpan>& rest, bool is_listed) {
    Sides<LineSpan> taken = rest;
    for (const Side side : both_sides) {
      while (!rest[side].empty() && file.lock->is_listed[side][rest[side].begin] == is_listed)
        ++rest[side].begin;
      taken[side].end = rest[side].begin;
    }
    return taken;
  };
  if (unit == Unit::line || !file.pair.old_file || !file.pair.new_file) {
    for (const Change& change : file.changes) {
      if ((change.kind != ChangeKind::content && change.kind != ChangeKind::indentation) ||
          hands_over_lines(file, change))
        continue;
      for (Sides<LineSpan> rest = {change.old_region.lines, change.new_region.lines};
           !rest.old_side.empty() || !rest.new_side.empty(); take(rest, false))
        add(take(rest, true));
    }
    return stretches;
  }
  // By word, lines can be parted only between hunks. Those may start and end with an unchanged one.
  const Sides<ByteSpan> all = {{0, static_cast<ByteOffset>(file.old_text.str().size())},
                               {0, static_cast<ByteOffset>(file.new_text.str().size())}};
  for (const Hunk& hunk : find_hunks(unit, texts, all, file.changes)) {
    Sides<LineSpan> rest = unpaired_lines(texts, hunk.lines);
    take(rest, true);
    const auto hands_over = [&](const Change& change) { return hands_over_lines(file, change); };
    if (rest.old_side.empty() && rest.new_side.empty() &&
        std::ranges::none_of(hunk.changes, hands_over))
      add(hunk.lines);
  }
  return stretches;
}

}  // namespace swapdiff
