#include "render/terminal/interdiff_lead.h"

#include <algorithm>

#include "render/terminal/file_table.h"
#include "system/format.h"
#include "wording/escape.h"
#include "wording/interdiff.h"

namespace swapdiff {

std::size_t write_interdiff_lead(const Report& report, std::size_t most, const Screen& screen) {
  const std::optional<Interdiff>& interdiff = screen.options.interdiff;
  if (!interdiff) return 0;
  const InterdiffLead lead = lead_of(*interdiff, report, most);
  const Palette& palette = screen.palette;
  screen.write(palette.meta,
               formatted("{}{}{}", lead.title, printable(interdiff->previous), lead.counts));
  screen.out << '\n';
  std::size_t width = 0;
  for (const CommitMatch* commit : lead.commits)
    width = std::max(width, fate_phrase(*commit).size());
  for (const CommitMatch* commit : lead.commits) {
    const std::array<Style, 4> styles{palette.faint, palette.frag, palette.added, palette.removed};
    const std::string fate = fate_phrase(*commit);
    screen.write(styles.at(static_cast<std::size_t>(commit->fate)), "  " + fate);
    screen.pad(width + 2 - fate.size());
    screen.write(palette.commit, printable(commit->id));
    const std::size_t taken = width + commit->id.size() + 5;
    screen.out << ' '
               << cut_at_end(printable(commit->subject),
                             std::max<std::size_t>(screen.options.width, 2 * taken) - taken, screen)
               << '\n';
  }
  const bool is_followed = std::ranges::any_of(report.files, differs);
  if (is_followed) screen.out << '\n';
  return 1 + lead.commits.size() + (is_followed ? 1 : 0);
}

}  // namespace swapdiff
