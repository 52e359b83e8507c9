#include "review/file_list.h"

#include "wording/definitions.h"

namespace swapdiff {

void FileList::set_height(std::size_t height) {
  height_ = std::max<std::size_t>(height, 1);
  choose(chosen_);
}

void FileList::add_definitions(std::size_t section) {
  const std::ptrdiff_t first = std::ssize(entries_);
  for (const VerbGroup& group : verb_groups(sheet_.report(), *sheet_.tally(section).file)) {
    for (const DefinitionId id : group.definitions)
      entries_.push_back({Entry::Kind::definition, section, &sheet_.report().definition(id)});
  }
  // The report has them in the order of their lines.
  std::ranges::sort(entries_.begin() + first, entries_.end(), {}, &Entry::definition);
}

void FileList::choose(std::size_t index) {
  if (entries_.empty()) return;
  chosen_ = std::min(index, entries_.size() - 1);
  if (entries_[chosen_].kind == Entry::Kind::role) ++chosen_;
  const bool shows_role = entries_[chosen_ - 1].kind == Entry::Kind::role && height_ > 1;
  top_ = std::min(top_, entries_.size() - std::min(entries_.size(), height_));
  top_ = std::clamp(top_, chosen_ + 1 - std::min(height_, chosen_ + 1),
                    chosen_ - (shows_role ? 1 : 0));
}

void FileList::choose_file(std::size_t section) {
  if (open_section_ == section &&
      (entries_.empty() || entries_[chosen_].section == std::max<std::size_t>(section, 1)))
    return;
  open_section_ = section;
  const std::size_t count = sheet_.section_count();
  const auto make_entries = [&](bool all) {
    entries_.clear();
    for (std::size_t each = 1; each < count; ++each) {
      if (each == 1 || sheet_.tally(each).role != sheet_.tally(each - 1).role)
        entries_.push_back({Entry::Kind::role, each});
      entries_.push_back({Entry::Kind::file, each});
      if (all || each == section) add_definitions(each);
    }
  };
  make_entries(count < height_);
  if (count < height_ && entries_.size() > height_) make_entries(false);
  // Its definitions come into view too.
  for (const std::size_t each : {section + 1, section})
    choose(std::ranges::lower_bound(entries_, each, {}, &Entry::section) - entries_.begin());
}

void FileList::move(Direction direction, std::size_t count) {
  if (entries_.empty()) return;
  if (direction == Direction::down) return choose(chosen_ + std::min(count, entries_.size()));
  const std::size_t index = chosen_ - std::min(chosen_, count);
  choose(index > 0 && entries_[index].kind == Entry::Kind::role ? index - 1 : index);
}

}  // namespace swapdiff
