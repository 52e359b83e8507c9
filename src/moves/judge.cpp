#include "moves/judge.h"

#include <map>
#include <set>
#include <unordered_set>
#include <utility>

#include "moves/boilerplate.h"
#include "moves/cuts.h"
#include "moves/file_facts.h"
#include "moves/setting.h"

namespace swapdiff {
namespace {

constexpr Letters default_min_size = 20;
// A line that repeats counts for less, but a long block of such lines still counts.
constexpr std::uint32_t greatest_discount = 4;
constexpr Position few_words = 12;

class Judge {
 public:
  Judge(const std::vector<Draft>& drafts, const Alignments& files, std::optional<Letters> min_size)
      : files_(files),
        min_size_(min_size.value_or(default_min_size)),
        unit_(std::min(min_size_, default_min_size)),
        allows_short_entries_(!min_size) {
    for (const Draft& draft : drafts) {
      if (!draft.within_one_file() && !are_related(draft) && has_evidence(draft, 5)) {
        related_files_.emplace(draft.file.old_side, draft.file.new_side);
      }
    }
  }

  bool is_move(const Draft& draft) {
    const Sides<Setting> setting = setting_of_ends(draft);
    const bool big_enough = draft.shared >= min_size_;
    if (draft.within_one_file()) {
      const SymbolSpan passed = facts(draft, Side::old_side).passed_by(draft.span);
      if (passed.empty()) return false;
      if (big_enough && by_line(draft) && worst(setting) == Setting::alone) return true;
      if ((big_enough || allows_short_entries_) && reorders_entries(draft, setting, passed)) {
        return true;
      }
    }
    if (!big_enough) return false;
    const bool cut_and_pasted =
        lasting_files(draft) == 2 && (worst(setting) != Setting::embedded ||
                                      (best(setting) == Setting::alone && are_related(draft)));
    if (cut_and_pasted && draft.shared / 3 >= unit_) return true;
    return has_evidence(draft, doubt(draft, setting));
  }

  bool has_unique_token(const Draft& draft) {
    for (Position k = 0; k < draft.span.old_side.size(); ++k) {
      const auto unique = [&](Side side) {
        return facts(draft, side).occurrences(side, draft.span[side].begin + k) == 1;
      };
      if (old_tokens(draft).has_letters(draft.span.old_side.begin + k) &&
          std::ranges::all_of(both_sides, unique)) {
        return true;
      }
    }
    return false;
  }

 private:
  static Setting worst(Sides<Setting> setting) {
    return std::max(setting.old_side, setting.new_side);
  }
  static Setting best(Sides<Setting> setting) {
    return std::min(setting.old_side, setting.new_side);
  }

  [[nodiscard]] const Tokens& old_tokens(const Draft& draft) const {
    return files_[draft.file.old_side].tokens.old_side;
  }
  [[nodiscard]] bool by_line(const Draft& draft) const { return old_tokens(draft).by_line(); }

  [[nodiscard]] Sides<Setting> setting_of_ends(const Draft& draft) const {
    return {setting_of(files_[draft.file.old_side], Side::old_side, draft.span.old_side),
            setting_of(files_[draft.file.new_side], Side::new_side, draft.span.new_side)};
  }

  [[nodiscard]] std::ptrdiff_t lasting_files(const Draft& draft) const {
    return std::ranges::count_if(
        both_sides, [&](Side side) { return files_[draft.file[side]].exists_on_both_sides; });
  }

  /// Whether its two files are one, or have a move between them that is beyond doubt.
  [[nodiscard]] bool are_related(const Draft& draft) const {
    return draft.within_one_file() ||
           related_files_.contains({draft.file.old_side, draft.file.new_side});
  }

  FileFacts& facts(const Draft& draft, Side side) {
    return facts_.try_emplace(draft.file[side], files_[draft.file[side]]).first->second;
  }

  /// An import, an argument or an entry of a list is a move however short it is.
  bool reorders_entries(const Draft& draft, Sides<Setting> setting, SymbolSpan passed) {
    if (draft.edited() || best(setting) == Setting::embedded) return false;
    const bool alone = worst(setting) == Setting::alone;
    const bool same_list = facts(draft, Side::old_side).within_one_paragraph(passed);
    if (by_line(draft))
      return (alone && same_list) || ((alone || same_list) && has_unique_token(draft));
    return alone && same_list && (passed.size() <= few_words || has_unique_token(draft));
  }

  [[nodiscard]] bool has_two_real_lines(const Draft& draft) const {
    int count = 0;
    for (Position at = draft.span.old_side.begin; at < draft.span.old_side.end && count < 2; ++at) {
      count += old_tokens(draft).has_letters(at) ? 1 : 0;
    }
    return count == 2;
  }

  [[nodiscard]] bool is_whole_sentences(const Draft& draft) const {
    return is_major_break(old_tokens(draft), draft.span.old_side.begin) &&
           is_major_break(old_tokens(draft), draft.span.old_side.end);
  }

  /// How many units of evidence a move needs in these circumstances.
  [[nodiscard]] unsigned doubt(const Draft& draft, Sides<Setting> setting) const {
    unsigned times = 1;
    if (best(setting) == Setting::embedded) times += 2;
    const bool is_phrase = by_line(draft) ? !has_two_real_lines(draft) : !is_whole_sentences(draft);
    if (is_phrase && (worst(setting) == Setting::embedded || best(setting) != Setting::alone))
      times += 1;
    if (!are_related(draft) && best(setting) != Setting::alone) {
      times += lasting_files(draft) == 0 ? 2 : 1;
    }
    return times;
  }

  /// By how much a token's letters are divided before they count, or 0 if they do not count.
  std::uint32_t discount(const Draft& draft, Position at, bool ignore_repeats) {
    const Tokens& tokens = old_tokens(draft);
    FileFacts& source = facts(draft, Side::old_side);
    if (!draft.within_one_file() && source.in_licence_header(Side::old_side, at)) return 0;
    if (is_preamble(tokens.text().line(tokens.line(at))) &&
        !(are_related(draft) && worst(setting_of_ends(draft)) == Setting::alone))
      return 0;
    if (ignore_repeats) return greatest_discount;
    return by_line(draft) ? std::min(source.occurrences(Side::old_side, at), greatest_discount) : 1;
  }

  /// The old tokens that the new end has too.
  [[nodiscard]] std::vector<Position> shared_tokens(const Draft& draft) const {
    const Sides<const Tokens*> tokens = tokens_of(draft.file, files_);
    std::unordered_set<std::string_view> arrived;
    for (Position at = draft.span.new_side.begin; draft.edited() && at < draft.span.new_side.end;
         ++at) {
      arrived.insert(tokens.new_side->bare(at));
    }
    std::vector<Position> shared;
    for (Position at = draft.span.old_side.begin; at < draft.span.old_side.end; ++at) {
      if (!draft.edited() || arrived.contains(tokens.old_side->bare(at))) shared.push_back(at);
    }
    return shared;
  }

  bool has_evidence(const Draft& draft, unsigned times) {
    const std::uint64_t needed = std::uint64_t{unit_} * times;
    if (draft.shared < needed) return false;
    const Tokens& tokens = old_tokens(draft);
    const std::vector<Position> shared = shared_tokens(draft);
    // Assuming the worst about repeats first saves counting them for any large move.
    for (const bool ignore_repeats : {true, false}) {
      std::uint64_t quarters = 0;
      for (const Position at : shared) {
        const Letters letters = tokens.letters(only(at));
        const std::uint32_t divisor = letters > 0 ? discount(draft, at, ignore_repeats) : 0;
        if (divisor > 0) quarters += std::uint64_t{letters} * greatest_discount / divisor;
        if (quarters >= needed * greatest_discount) return true;
      }
    }
    return false;
  }

  const Alignments& files_;
  Letters min_size_;
  Letters unit_;  // Of evidence. Asking for larger moves makes those no more doubtful.
  bool allows_short_entries_;
  std::map<FileIndex, FileFacts> facts_;
  std::set<std::pair<FileIndex, FileIndex>> related_files_;
};

/// Decides on all before it drops any, so that the order does not matter.
template <class Test>
bool drop_those(std::vector<Draft>& drafts, Alignments& files, const Test& test) {
  std::vector<Draft*> chosen;
  for (Draft& draft : drafts) {
    if (test(draft)) chosen.push_back(&draft);
  }
  for (Draft* draft : chosen) drop(*draft, files);
  erase_dropped(drafts);
  return !chosen.empty();
}

}  // namespace

bool drop_stock_lines(std::vector<Draft>& drafts, Alignments& files,
                      std::optional<Letters> min_size) {
  Judge judge(drafts, files, min_size);
  return drop_those(drafts, files, [&](const Draft& draft) {
    return !draft.edited() && !judge.is_move(draft) && !judge.has_unique_token(draft);
  });
}

void drop_coincidences(std::vector<Draft>& drafts, Alignments& files,
                       std::optional<Letters> min_size) {
  Judge judge(drafts, files, min_size);
  // A draft may have seemed to stand alone only because its neighbours were drafts too.
  constexpr int rounds = 3;
  for (int round = 0; round < rounds; ++round) {
    if (!drop_those(drafts, files, [&](const Draft& draft) { return !judge.is_move(draft); }))
      return;
  }
}

}  // namespace swapdiff
