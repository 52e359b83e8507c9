#include "cli/options/git_config.h"

#include <algorithm>

#include "cli/options/values.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

void apply_listing_config(const Config& config, SourceOptions& source) {
  read_key(config, "diff.renames", [&](std::string_view kind) {
    source.find_copies = config.is("diff.renames", "copies") || config.is("diff.renames", "copy");
    source.find_renames = source.find_copies || to_boolean(kind);
  });
  if (const auto limit = config.integer("diff.renameLimit")) {
    source.rename_limit =
        static_cast<std::uint32_t>(std::clamp<std::int64_t>(*limit, 0, UINT32_MAX));
  }
  if (config.is("diff.submodule", "log")) source.submodule_format = SubmoduleFormat::log;
  if (config.is("diff.submodule", "diff")) source.submodule_format = SubmoduleFormat::diff;
}

void apply_view_config(const Config& config, ViewOptions& view) {
  read_key(config, "diff.context", [&](std::string_view lines) {
    view.context_lines = to_count(std::to_string(parse_integer(lines).value_or(-1)));
  });
  view.whitespace_rules = config.string("core.whitespace").value_or("");
  view.quote_paths = config.boolean("core.quotePath").value_or(true);
  view.old_prefix = config.string("diff.srcPrefix").value_or(view.old_prefix);
  view.new_prefix = config.string("diff.dstPrefix").value_or(view.new_prefix);
  if (config.boolean("diff.noPrefix").value_or(false)) view.old_prefix = view.new_prefix = "";
  for (const auto& [whole_key, value] : config.entries()) {
    std::string_view key = whole_key;
    if (!value) continue;
    if (take_prefix(key, "color.diff.")) {
      view.color_slots[std::string(key)] = *value;
    } else if (take_prefix(key, "diff.") &&
               (take_suffix(key, ".xfuncname") || take_suffix(key, ".funcname"))) {
      view.heading_patterns[std::string(key)] = {*value, whole_key.ends_with(".xfuncname")};
    }
  }
}

}  // namespace

void apply_git_config(const Config& config, Settings& settings) {
  apply_listing_config(config, settings.source);
  apply_view_config(config, settings.view);
  // A setting that asks for a combined diff gets each parent, which shows all that it would.
  const std::string merges = config.string("log.diffMerges").value_or("");
  if (merges == "off" || merges == "none") settings.configured_merge_diff = MergeDiff::none;
  if (merges == "first-parent" || merges == "1")
    settings.configured_merge_diff = MergeDiff::first_parent;
  if (merges == "remerge" || merges == "r") settings.configured_merge_diff = MergeDiff::remerge;
  settings.context_of_git = settings.view.context_lines;
  for (const char* key : {"color.ui", "diff.color", "color.diff"}) {
    read_key(config, key, [&](std::string_view when) { settings.color = to_color_choice(when); });
  }
}

}  // namespace swapdiff
