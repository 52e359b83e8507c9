#include "folds/replacement_list.h"

#include <algorithm>
#include <unordered_map>

#include "document/characters.h"
#include "document/words.h"
#include "folds/renames.h"
#include "folds/values.h"
#include "support/parallel.h"

namespace swapdiff {
namespace {

using Part = AlignedChanges::Part;

struct FoundPlace {
  Sides<FileId> files;
  Sides<ByteSpan> bytes;

  [[nodiscard]] auto order() const { return std::pair(files.new_side, bytes.new_side.begin); }
};

/// What is known of one substitution, across all files.
struct Usage {
  std::vector<FoundPlace> places;
  bool renames_code = false;
  /// How often the old word is inserted again, in the files where it is replaced.
  std::size_t returns = 0;
  /// The lines that it folds. One that takes several substitutions is shared among them.
  double lines_folded = 0;
};

class ReplacementLister {
 public:
  ReplacementLister(std::span<AlignedChanges* const> lists, Report& report, unsigned jobs)
      : lists_(lists), report_(report), jobs_(jobs) {}

  void run() {
    if (!find_occurrences()) return;
    collect_usage();
    keep_only([](const Usage& usage) { return usage.places.size() >= least_occurrences; });
    // When an entry joins a list of like ones, each seems to be renamed to its neighbour.
    for (AlignedChanges* list : lists_) count_returns(*list);
    keep_only([](const Usage& usage) { return 2 * usage.returns < usage.places.size(); });
    parallel_for(jobs_, lists_.size(), [&](std::size_t index) {
      RenameHazards hazards(*lists_[index]->documents().old_side);
      for (Part& part : lists_[index]->parts()) {
        if (folds(*lists_[index], part, hazards)) part.kind = StretchKind::replaced;
      }
    });
    count_folded_lines();
    // One whole line, though its shares may add up to a little less.
    keep_only([](const Usage& usage) { return usage.lines_folded > 0.99; });
    // One that is left may have shared all its lines with some that went.
    count_folded_lines();
    keep_only([](const Usage& usage) { return usage.lines_folded > 0; });
    write_list();
  }

 private:
  template <class Visit>
  void for_each_part(const Visit& visit) {
    for (AlignedChanges* list : lists_) {
      for (Part& part : list->parts()) visit(*list, part);
    }
  }

  bool find_occurrences() {
    SubstitutionCounts counts;
    for_each_part([&](const AlignedChanges& list, const Part& part) {
      counts.count(part.segment, list.texts());
    });
    if (!counts.any_recurs()) return false;
    parallel_for(jobs_, lists_.size(), [&](std::size_t index) {
      const Documents documents = lists_[index]->documents();
      for (Part& part : lists_[index]->parts()) {
        part.occurrences = counts.find(part.segment, texts_of(documents));
        // A name in a string never folds either, but is still one place of its rename.
        std::erase_if(part.occurrences, [&](const Occurrence& each) {
          const bool is_quoted_name =
              is_rename(each.substitution) &&
              documents.old_side->span_at(each.bytes.old_side.begin).kind == SyntaxKind::string;
          return !is_quoted_name && touches_values(documents, each.bytes);
        });
      }
    });
    return true;
  }

  void collect_usage() {
    for_each_part([&](const AlignedChanges& list, const Part& part) {
      for (const Occurrence& each : part.occurrences) {
        Usage& usage = usages_[each.substitution];
        usage.places.push_back({list.files(), each.bytes});
        usage.renames_code =
            usage.renames_code || (std::ranges::any_of(each.substitution.first, is_ascii_letter) &&
                                   is_in_code(*list.documents().old_side, each.bytes.old_side));
      }
    });
    for (auto& [substitution, usage] : usages_)
      std::ranges::sort(usage.places, {}, &FoundPlace::order);
  }

  void count_returns(AlignedChanges& list) {
    std::unordered_map<std::string_view, Usage*> by_old_name;
    for (const Part& part : list.parts()) {
      for (const Occurrence& each : part.occurrences) {
        if (is_rename(each.substitution))
          by_old_name[each.substitution.first] = &usages_.at(each.substitution);
      }
    }
    if (by_old_name.empty()) return;
    const Text& text = *list.texts().new_side;
    for (const ByteSpan bytes : list.inserted_text()) {
      for_each_word(text.str(), bytes, [&](ByteSpan word) {
        if (const auto found = by_old_name.find(text.str(word)); found != by_old_name.end())
          ++found->second->returns;
        return true;
      });
    }
  }

  template <class Test>
  void keep_only(const Test& test) {
    if (std::erase_if(usages_, [&](const auto& entry) { return !test(entry.second); }) == 0) return;
    for_each_part([&](const AlignedChanges&, Part& part) {
      const auto is_gone = [&](const Occurrence& each) {
        return !usages_.contains(each.substitution);
      };
      if (std::erase_if(part.occurrences, is_gone) > 0 && part.kind == StretchKind::replaced)
        part.kind.reset();
    });
  }

  /// The first place is shown as an example. A name in a string may be a key that must not change.
  [[nodiscard]] bool folds(const AlignedChanges& list, const Part& part,
                           RenameHazards& hazards) const {
    const Document& document = *list.documents().old_side;
    const auto needs_reading = [&](const Occurrence& each) {
      const Usage& usage = usages_.at(each.substitution);
      return usage.places.front().order() == FoundPlace{list.files(), each.bytes}.order() ||
             (document.span_at(each.bytes.old_side.begin).kind == SyntaxKind::string &&
              (usage.renames_code || touches_values(list.documents(), each.bytes))) ||
             hazards.may_change_meaning(each);
    };
    return list.is_replaced(part) && std::ranges::none_of(part.occurrences, needs_reading);
  }

  void count_folded_lines() {
    for (auto& [substitution, usage] : usages_) usage.lines_folded = 0;
    for_each_part([&](const AlignedChanges&, const Part& part) {
      if (part.kind != StretchKind::replaced) return;
      for (const Occurrence& each : part.occurrences)
        usages_.at(each.substitution).lines_folded +=
            1.0 / static_cast<double>(part.occurrences.size());
    });
  }

  void write_list() {
    std::vector<std::pair<Substitution, const Usage*>> order;
    for (const auto& [substitution, usage] : usages_) order.emplace_back(substitution, &usage);
    std::ranges::sort(order, {}, [](const auto& entry) {
      return std::pair(~entry.second->places.size(), entry.second->places.front().order());
    });
    for (const auto& [substitution, usage] : order) {
      report_.replacements.push_back({substitution.first, substitution.second});
      for (const FoundPlace& place : usage->places) add_place(place);
    }
    const auto start = [](const ReplacedWords& words) { return words.bytes.begin; };
    for (FileDiff& each : report_.files) {
      std::ranges::sort(each.old_replaced, {}, start);
      std::ranges::sort(each.new_replaced, {}, start);
    }
  }

  void add_place(const FoundPlace& place) {
    const auto& [files, bytes] = place;
    const ReplacementId id{static_cast<std::uint32_t>(report_.replacements.size() - 1)};
    FileDiff& from = report_.files[static_cast<std::size_t>(files.old_side)];
    FileDiff& to = report_.files[static_cast<std::size_t>(files.new_side)];
    report_.replacements.back().places.push_back(
        {{files.old_side, from.old_text.region(bytes.old_side)},
         {files.new_side, to.new_text.region(bytes.new_side)}});
    from.old_replaced.push_back({bytes.old_side, id});
    to.new_replaced.push_back({bytes.new_side, id});
  }

  std::span<AlignedChanges* const> lists_;
  Report& report_;
  unsigned jobs_;
  std::unordered_map<Substitution, Usage, SubstitutionHash> usages_;
};

}  // namespace

void list_replacements(std::span<AlignedChanges* const> lists, Report& report, unsigned jobs) {
  ReplacementLister(lists, report, jobs).run();
}

}  // namespace swapdiff
