#include <map>

#include "git/run_git.h"
#include "git/staging/raw_diff.h"
#include "git/staging/staging.h"
#include "support/fields.h"

namespace swapdiff::git {
namespace {

class PlumbingStaging final : public Staging {
 public:
  [[nodiscard]] std::optional<Version> find(const std::string& path, unsigned stage) override {
    // Attribute files are looked for in one directory after another, so they are listed together.
    const bool is_attribute_file = ('/' + path).ends_with("/.gitattributes");
    const std::string pathspec =
        is_attribute_file ? ":(top,glob)**/.gitattributes" : ":(top,literal)" + path;
    const auto [listing, is_new] = listings_.try_emplace(pathspec);
    if (is_new) listing->second = list(pathspec);
    const auto found = listing->second.find({path, stage});
    return found != listing->second.end() ? std::optional(found->second) : std::nullopt;
  }

  [[nodiscard]] std::vector<Change> staged(const ObjectId& tree, const Pathspec& pathspec,
                                           Submodules submodules) override {
    return run_raw_diff({"--cached", tree.hex()}, pathspec.words(), submodules).changes;
  }

  [[nodiscard]] std::vector<Change> in_work_tree(const std::optional<ObjectId>& tree,
                                                 const Pathspec& pathspec, Submodules submodules,
                                                 Stage stage) override {
    std::vector<Change> changes =
        run_raw_diff({tree ? tree->hex() : '-' + std::to_string(static_cast<int>(stage))},
                     pathspec.words(), submodules)
            .changes;
    // The list does not say whether a submodule is dirty.
    for (Change& change : changes) {
      if (change.after && change.after->mode == FileMode::submodule) {
        change.after->in_work_tree = true;
      }
    }
    return changes;
  }

 private:
  using Listing = std::map<std::pair<std::string, unsigned>, Version>;

  static Listing list(const std::string& pathspec) {
    const std::string output =
        run_git({"ls-files", "--stage", "--full-name", "-z", "--", pathspec}, {}, own_pathspecs());
    Listing listing;
    for (std::string_view rest = output; !rest.empty();) {
      const FileMode mode = canonical_mode(leading_number<std::uint32_t>(take_field(rest, ' '), 8));
      const ObjectId id = ObjectId::from_hex(take_field(rest, ' ')).value_or(ObjectId());
      const auto stage = leading_number<unsigned>(take_field(rest, '\t'));
      const std::string path(take_field(rest, '\0'));
      listing[{path, stage}] = {path, mode, id};
    }
    return listing;
  }

  std::map<std::string, Listing> listings_;
};

}  // namespace

std::unique_ptr<Staging> open_plumbing_staging() {
  return std::make_unique<PlumbingStaging>();
}

}  // namespace swapdiff::git
