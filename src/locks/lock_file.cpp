#include "locks/lock_file.h"

#include <algorithm>

#include "document/words.h"
#include "locks/fields.h"
#include "support/fields.h"

namespace swapdiff {
namespace {

using Kind = LockLine::Kind;
using Shape = Field::Shape;

enum class Format : std::uint8_t { npm, composer, pnpm, yarn, toml, gems, go };

// The keys of all formats. Whatever they hold, a package is what its name, version and source say.
constexpr std::string_view details =
    "authors autoload bin bundled category checksum conditions conflict cpu deprecated "
    "description dev devOptional dependenciesMeta develop engines extras funding groups hasBin "
    "homepage inBundle "
    "integrity keywords languageName libc license linkType markers optional os peer "
    "peerDependenciesMeta provide python-versions reference replace resolution-markers shasum "
    "suggest support time transitivePeerDependencies type";
constexpr std::string_view requirement_lists =
    "DEPENDENCIES dependencies dev-dependencies devDependencies metadata metadata.requires-dev "
    "optional-dependencies optionalDependencies peerDependencies require require-dev requires "
    "specifiers";

std::optional<Format> format_of(std::string_view name) {
  if (has_item("package-lock.json npm-shrinkwrap.json", name)) return Format::npm;
  if (has_item("Cargo.lock poetry.lock uv.lock", name)) return Format::toml;
  if (name == "composer.lock") return Format::composer;
  if (name == "pnpm-lock.yaml") return Format::pnpm;
  if (name == "yarn.lock") return Format::yarn;
  if (name == "Gemfile.lock") return Format::gems;
  return name == "go.sum" ? std::optional(Format::go) : std::nullopt;
}

bool is_version(std::string_view text) {
  take_prefix(text, "v");
  return !text.empty() && (is_digit(text.front()) || text.starts_with("dev-")) &&
         std::ranges::all_of(text,
                             [](char c) { return is_ascii_word_part(c) || is_one_of(c, ".-+!"); });
}

/// As "^1.2 || 2", and unlike a path, an address or another name.
bool is_range(std::string_view text) {
  for (const std::string_view protocol : {"npm:", "workspace:", "catalog:"})
    take_prefix(text, protocol);
  return text.substr(0, text.find('(')).find_first_of(":/@#\\") == text.npos;
}

/// The string after `key = ` in a table of one line.
std::string_view inner_value(std::string_view table, const std::string& key) {
  const std::size_t at = find_whole(table, key + " = \"");
  table.remove_prefix(at == table.npos ? table.size() : at + key.size() + 4);
  return take_field(table, '"');
}

/// "@scope/name@1.2(peer@3)" and "/name/1.2_peer@3" are "@scope/name" and "name", with "1.2".
LockedPackage split_name(std::string_view key) {
  key = unquoted(key);
  take_prefix(key, "/");
  const std::size_t end = key.find_first_of("@/", key.starts_with('@') ? key.find('/') + 1 : 0);
  const std::string_view rest = key.substr(std::min(end, key.size() - 1) + 1);
  return {key.substr(0, end), rest.substr(0, rest.find_first_of("(_"))};
}

/// Of `"short@npm:flour@^1", "flour@^1"`: "flour", since the first range only gives it another
/// name.
std::string_view yarn_name(std::string_view ranges) {
  std::string_view first = take_field(ranges, ',');
  take_prefix(first, "\"");
  const LockedPackage own = split_name(first);
  std::string_view aliased = own.version;
  const bool is_alias = take_prefix(aliased, "npm:") && aliased.find('@', 1) != aliased.npos;
  return is_alias ? split_name(aliased).name : own.name;
}

class LockReader {
 public:
  LockReader(Format format, std::vector<Field> fields)
      : format_(format), fields_(std::move(fields)) {}

  std::optional<LockFile> read() && {
    file_.lines.resize(fields_.size());
    for (LineIndex line = 0; line < fields_.size(); ++line) {
      if (!find_package(line)) return std::nullopt;
    }
    for (LineIndex line = 0; line < fields_.size(); ++line) {
      LockLine& own = file_.lines[line];
      if (own.package && !is_version(file_.packages[*own.package].version))
        own.package.reset(), own.kind = Kind::unknown;
      if (fields_[line].shape == Shape::closer) own.kind = Kind::filler;
      if (own.kind == Kind::unknown && fields_[line].shape != Shape::odd) classify(line, own);
    }
    return std::move(file_);
  }

 private:
  [[nodiscard]] std::string_view key_above(LineIndex line, int levels = 1) const {
    std::optional<LineIndex> at = line;
    while (at && levels-- > 0) at = fields_[*at].parent;
    return at ? unquoted(fields_[*at].key) : "/";
  }

  /// The package that a line starts, as far as that line tells of it.
  [[nodiscard]] std::optional<LockedPackage> started_by(LineIndex line) const {
    const auto& [shape, key, value, parent] = fields_[line];
    const std::string_view list = key_above(line);
    if (format_ == Format::go || format_ == Format::gems) {
      std::string_view rest = value;
      std::string_view version = take_field(rest, ' ');
      const bool fits =
          format_ == Format::go
              ? rest.starts_with("h1:") && (take_suffix(version, "/go.mod") || !parent)
              : (list == "specs" || (parent && fields_[*parent].value == "CHECKSUMS")) &&
                    take_prefix(version, "(") && take_suffix(version, ")");
      return fits && rest.find(' ') == rest.npos ? std::optional(LockedPackage{key, version})
                                                 : std::nullopt;
    }
    if (format_ == Format::pnpm && value == "{}" && list == "snapshots") return split_name(key);
    if (shape != Shape::opener) return std::nullopt;
    const std::size_t folder = key.rfind("node_modules/");
    if (format_ == Format::npm && list == "packages" && folder != key.npos)
      return LockedPackage{key.substr(folder + std::size("node_modules"))};
    if (format_ == Format::pnpm && has_item("packages snapshots", list)) return split_name(key);
    if (format_ == Format::yarn && !parent && key != "__metadata")
      return LockedPackage{yarn_name(key)};
    const bool starts = format_ == Format::npm ? list == "dependencies"
                        : format_ == Format::composer
                            ? has_item("packages packages-dev", list)
                            : format_ == Format::toml && key == "package" && !parent;
    return starts ? std::optional(LockedPackage{format_ == Format::npm ? key : ""}) : std::nullopt;
  }

  /// Returns false for a package that has two names or versions.
  bool find_package(LineIndex line) {
    const Field& field = fields_[line];
    LockLine& own = file_.lines[line];
    if (const std::optional<LockedPackage> package = started_by(line)) {
      own = {has_plain_ranges(line) ? Kind::name : Kind::odd_source,
             static_cast<std::uint32_t>(file_.packages.size())};
      // Of several sections of gems, each has its own source.
      if (format_ == Format::gems && key_above(line) == "specs") own.origin = remote_;
      file_.packages.push_back(*package);
      starts_.push_back(line);
      return true;
    }
    if (field.key == "remote") remote_ = field.value;
    if (field.parent) own.package = file_.lines[*field.parent].package;
    if (!own.package || field.parent != starts_[*own.package] || field.shape != Shape::scalar)
      return true;
    LockedPackage& package = file_.packages[*own.package];
    const bool is_name =
        field.key == "name" && (format_ == Format::composer || format_ == Format::toml);
    if (!is_name && (field.key != "version" || format_ == Format::pnpm)) return true;
    own.kind = Kind::name;
    return std::exchange(is_name ? package.name : package.version, field.value).empty();
  }

  /// Yarn starts a package with all the ranges that it serves: `"a@^1", "a@~1.2":`.
  [[nodiscard]] bool has_plain_ranges(LineIndex line) const {
    std::string_view name;
    for (std::string_view rest = fields_[line].key; format_ == Format::yarn && !rest.empty();) {
      std::string_view range = trim(take_field(rest, ','));
      take_prefix(range, "\"");
      if (name.empty()) name = split_name(range).name;
      if (!take_prefix(range, name) || !take_prefix(range, "@") || !is_range(range)) return false;
    }
    return true;
  }

  void classify(LineIndex line, LockLine& own) const {
    const Field& field = fields_[line];
    // The field of its package, or else the outermost list of requirements, that it lies in.
    LineIndex top = line;
    for (std::optional<LineIndex> at = line; at && (!own.package || *at != starts_[*own.package]);
         at = fields_[*at].parent) {
      if (own.package || has_item(requirement_lists, name_of(*at))) top = *at;
    }
    if (has_item(requirement_lists, name_of(top)) || (format_ == Format::gems && own.package))
      return read_requirement(line, own);
    if (!own.package) {
      if (field.key == "content-hash") own.kind = Kind::detail;
      return;
    }
    const bool is_place =
        has_item("dist files resolution resolved sdist source wheels", name_of(top));
    if (has_item(details, name_of(top)) ||
        (is_place &&
         (field.shape == Shape::opener || has_item("reference shasum type", field.key)))) {
      own.kind = Kind::detail;
    } else if (is_place || field.key == "notification-url") {
      read_source(field, file_.packages[*own.package], own);
    }
  }

  [[nodiscard]] std::string_view name_of(LineIndex line) const {
    return format_ == Format::gems && !fields_[line].parent ? fields_[line].value
                                                            : unquoted(fields_[line].key);
  }

  void read_requirement(LineIndex line, LockLine& own) const {
    const auto& [shape, key, value, parent] = fields_[line];
    LockedPackage wanted = {unquoted(key), value};
    if (format_ == Format::pnpm && has_item("specifier version", key))
      wanted.name = key_above(line);
    if (value.starts_with('{')) {
      if (key.empty()) wanted.name = inner_value(value, "name");
      const auto has = [&](const char* word) {
        return find_whole(fields_[line].value, word) != std::string_view::npos;
      };
      if (std::ranges::any_of(std::array{"git", "path", "url", "source", "directory", "editable"},
                              has))
        return;
      wanted.version = inner_value(value, "version");
    } else if (key.empty()) {
      wanted.name = take_field(wanted.version, ' ');
    }
    if (!is_range(wanted.version) ||
        (format_ == Format::toml && wanted.version.find("://") != value.npos))
      return;
    take_prefix(wanted.version, "npm:");
    // Only these two formats say here which of several versions is used.
    if ((format_ != Format::pnpm && !key.empty()) ||
        !is_version(wanted.version.substr(0, wanted.version.find('('))))
      wanted.version = {};
    own.kind = has_item(requirement_lists, wanted.name) && shape == Shape::opener
                   ? Kind::detail
                   : Kind::requirement;
    own.wanted = wanted;
  }

  void read_source(const Field& field, LockedPackage package, LockLine& own) const {
    const std::string name(package.name);
    const std::string version(package.version);
    std::string_view address = field.value;
    bool fits = true;
    if (field.key == "resolution") {
      // Without an address, it is the registry that the user has set.
      fits = address == name + "@npm:" + version ||
             (address.starts_with("{integrity: ") && address.find(',') == address.npos);
      address = {};
    } else if (field.key == "resolved") {
      address = take_field(address, '#');
      fits = take_suffix(
          address, '/' + name + "/-/" + std::string(file_name(name)) + '-' + version + ".tgz");
    } else if (const std::string_view url = inner_value(address, "url"),
               file = url.empty() ? inner_value(address, "file") : file_name(url);
               field.key != "source" && !file.empty()) {
      const auto normal = [](std::string_view text) {
        std::string lowered = lower_case(text);
        std::ranges::replace_if(
            lowered, [](char c) { return is_one_of(c, "-."); }, '_');
        return lowered;
      };
      fits = normal(file).starts_with(normal(name + '-' + version + '-')) &&
             find_whole(address, "path") == address.npos;
      // The rest of such an address is made of the file's hash.
      address = url.substr(0, url.find('/', url.find('/', url.find("//") + 2) + 1));
    } else if (format_ == Format::composer && address.find("ball/") != address.npos) {
      address = address.substr(0, address.rfind('/'));
    }
    own.kind = !fits ? Kind::odd_source : address.empty() ? Kind::detail : Kind::source;
    own.origin = address;
  }

  Format format_;
  std::vector<Field> fields_;
  LockFile file_;
  std::vector<LineIndex> starts_;  // Of each package.
  std::string_view remote_;
};

}  // namespace

std::optional<LockFile> read_lock_file(std::string_view file_name, const Text& text) {
  const std::optional<Format> format = format_of(file_name);
  if (!format) return std::nullopt;
  const Notation notation = format == Format::npm || format == Format::composer ? Notation::json
                            : format == Format::toml                            ? Notation::toml
                                                     : Notation::indented;
  std::optional<std::vector<Field>> fields = read_fields(text, notation);
  return fields ? LockReader(*format, std::move(*fields)).read() : std::nullopt;
}

}  // namespace swapdiff
