#include "render/json/json.h"

#include <nlohmann/json.hpp>

#include "document/definitions.h"
#include "document/encoding.h"
#include "report/queries.h"
#include "report/roles.h"
#include "system/format.h"
#include "wording/definitions.h"
#include "wording/glyph.h"
#include "wording/phrases.h"
#include "wording/totals.h"

namespace swapdiff {
namespace {

constexpr std::size_t longest_name = 200;

std::string_view spelled(bool value) {
  return value ? "true" : "false";
}

std::string_view kind_name(MoveKind kind) {
  if (kind == MoveKind::exact) return "exact";
  return kind == MoveKind::reindented ? "reindented" : "edited";
}

std::string_view aspect_name(Conversion::Aspect aspect) {
  if (aspect == Conversion::Aspect::line_ends) return "line-ends";
  return aspect == Conversion::Aspect::encoding ? "encoding" : "byte-order-mark";
}

std::string_view shift_name(StatementShift shift) {
  constexpr std::array names{"reordered", "entered-condition", "left-condition", "entered-loop",
                             "left-loop", "entered-try",       "left-try"};
  return names.at(static_cast<std::size_t>(shift));
}

/// Writes the report piece by piece: a tree of it could be many times the size of the files.
class JsonWriter {
 public:
  JsonWriter(const Report& report, Output& out) : report_(report), out_(out) {}

  void write(const Commit* commit) {
    out_ << R"({"version":1)";
    if (commit != nullptr && !commit->id.empty()) key("commit") << json_string(commit->id);
    if (commit != nullptr && !commit->compared_with.empty())
      key("parent") << json_string(commit->compared_with);
    key("unit") << (report_.unit == Unit::word ? R"("word")" : R"("line")");
    list("files", differing_files(report_), [&](const FileDiff* file) { write_file(*file); });
    std::size_t id = 0;
    list("moves", report_.moves, [&](const Move& move) { write_move(move, ++id); });
    id = 0;
    list("reorderings", report_.reorderings,
         [&](const Reordering& reordering) { write_reordering(reordering, ++id); });
    id = 0;
    list("copies", report_.copies, [&](const Copy& copy) { write_copy(copy, ++id); });
    id = 0;
    list("replacements", report_.replacements,
         [&](const Replacement& replacement) { write_replacement(replacement, ++id); });
    id = 0;
    list("repeats", report_.repeats, [&](const Repeat& repeat) {
      out_ << R"({"id":)" << ++id;
      write_places(repeat.places);
      out_ << '}';
    });
    write_definitions("definitions", false);
    write_definitions("values", true);
    write_dependencies();
    const ReadingCounts reading = reading_counts(tally_files(report_));
    key("reading") << R"({"changed":)" << reading.changed;
    key("to_read") << reading.to_read << "}}\n";
  }

 private:
  Output& key(std::string_view name) { return out_ << ",\"" << name << "\":"; }

  template <class Items, class WriteItem>
  void list(std::string_view name, const Items& items, WriteItem write_item) {
    key(name) << '[';
    std::string_view separator;
    for (const auto& item : items) {
      out_ << std::exchange(separator, ",");
      write_item(item);
    }
    out_ << ']';
  }

  void write_range_fields(const Range& range) {
    out_ << R"("line":)" << range.line << R"(,"count":)" << range.count << R"(,"offset":)"
         << range.offset << R"(,"bytes":)" << range.bytes;
  }

  void write_range(const Range& range) {
    out_ << '{';
    write_range_fields(range);
    out_ << '}';
  }

  void write_ranges(std::string_view name, const std::vector<Range>& ranges) {
    list(name, ranges, [&](const Range& range) { write_range(range); });
  }

  void write_path(std::string_view name, const std::optional<FileVersion>& version) {
    out_ << '"' << name << "\":" << (version ? json_string(version->path) : "null");
    if (!version || is_valid_utf8(version->path)) return;
    out_ << ",\"" << name << "_hex\":\"";
    for (const char byte : version->path) {
      out_ << formatted("{:02x}", static_cast<unsigned char>(byte));
    }
    out_ << '"';
  }

  void write_mode(std::string_view name, const std::optional<FileVersion>& version) {
    key(name) << (version ? '"' + octal(version->mode) + '"' : "null");
  }

  void write_distance(const std::optional<Distance>& distance) {
    key("distance");
    if (!distance) {
      out_ << "null";
      return;
    }
    out_ << R"({"swaps":)" << distance->swaps;
    key("swaps_lower_bound") << distance->swaps_lower_bound;
    key("insertions") << distance->insertions;
    key("deletions") << distance->deletions;
    key("optimal") << spelled(distance->optimal()) << '}';
  }

  void write_file(const FileDiff& file) {
    const FilePair& pair = file.pair;
    out_ << '{';
    write_path("old_path", pair.old_file);
    out_ << ',';
    write_path("new_path", pair.new_file);
    key("status") << json_string(name_of(pair.status));
    key("binary") << spelled(pair.content_kind == ContentKind::binary);
    key("engine") << (is_text(file) ? json_string(name_of(file.engine)) : "null");
    write_distance(file.distance);
    write_ranges("deleted", deleted_ranges(file));
    write_ranges("inserted", inserted_ranges(file));
    write_mode("old_mode", pair.old_file);
    write_mode("new_mode", pair.new_file);
    key("similarity") << (has_two_paths(pair) ? std::to_string(pair.similarity) : "null");
    key("too_large") << spelled(pair.content_kind == ContentKind::too_large);
    list("conversions", file.conversions, [&](const Conversion& conversion) {
      out_ << R"({"aspect":)" << json_string(aspect_name(conversion.aspect));
      key("from") << json_string(conversion.from);
      key("to") << json_string(conversion.to) << '}';
    });
    write_whitespace(file);
    write_layout(file.reading, {&file.old_text, &file.new_text});
    key("generated") << spelled(pair.generated);
    key("role") << json_string(role_names.at(static_cast<std::size_t>(role_of(pair))));
    key("to_read") << tally_file(report_, file).tally.to_read();
    if (pair.excerpts) key("partial") << "true";
    if (!pair.conflicts.empty())
      list("conflicts", pair.conflicts,
           [&](const std::string& each) { out_ << json_string(each); });
    out_ << '}';
  }

  void write_whitespace(const FileDiff& file) {
    std::vector<const Change*> changes;
    for (const Change& change : file.changes) {
      if (change.kind == ChangeKind::whitespace || change.kind == ChangeKind::indentation) {
        changes.push_back(&change);
      }
    }
    list("whitespace", changes, [&](const Change* change) {
      write_sides({&file.old_text, &file.new_text}, change->old_region, change->new_region);
    });
  }

  void write_layout(const Reading& reading, Sides<const Text*> texts) {
    std::vector<Stretch> layout = reading.mechanical;
    std::erase_if(layout, [](const Stretch& each) { return each.kind != StretchKind::layout; });
    list("layout", layout,
         [&](const Stretch& each) { write_sides(texts, each.old_region, each.new_region); });
  }

  void write_sides(Sides<const Text*> texts, const Region& before, const Region& after) {
    out_ << R"({"old":)";
    write_range(texts.old_side->range(before));
    key("new");
    write_range(texts.new_side->range(after));
    out_ << '}';
  }

  void write_ends(const MoveEnd& from, const MoveEnd& to) {
    out_ << R"("from":)";
    write_place(from, Side::old_side);
    key("to");
    write_place(to, Side::new_side);
  }

  void write_place(const MoveEnd& place, Side side, std::optional<std::string_view> name = {}) {
    const FileDiff& file = report_.file(place.file);
    const bool is_old = side == Side::old_side;
    out_ << '{';
    write_path("path", is_old ? file.pair.old_file : file.pair.new_file);
    out_ << ',';
    write_range_fields((is_old ? file.old_text : file.new_text).range(place.region));
    if (name) key("name") << json_string(*name);
    out_ << '}';
  }

  void write_places(const std::vector<Replacement::Place>& places) {
    list("places", places, [&](const Replacement::Place& place) {
      out_ << '{';
      write_ends(place.from, place.to);
      out_ << '}';
    });
  }

  void write_replacement(const Replacement& replacement, std::size_t id) {
    out_ << R"({"id":)" << id;
    key("old") << json_string(replacement.old_words);
    key("new") << json_string(replacement.new_words);
    key("count") << replacement.places.size();
    write_places(replacement.places);
    key("remaining_count") << replacement.remaining_count;
    list("remaining", replacement.remaining,
         [&](const MoveEnd& place) { write_place(place, Side::new_side); });
    out_ << '}';
  }

  void write_definitions(std::string_view name, bool of_values) {
    std::vector<const DefinitionChange*> chosen;
    for (const DefinitionChange& each : report_.definitions) {
      if (!is_hidden(report_, each) && is_value(each.kind) == of_values) chosen.push_back(&each);
    }
    list(name, chosen, [&](const DefinitionChange* each) { write_definition(*each); });
  }

  void write_dependencies() {
    const auto write_string = [&](const std::string& text) { out_ << json_string(text); };
    std::string_view separator;
    key("dependencies") << '[';
    for (const FileDiff* file : differing_files(report_)) {
      for (const Dependency& each : file->dependencies) {
        out_ << std::exchange(separator, ",") << '{';
        write_path("path", file->pair.new_file ? file->pair.new_file : file->pair.old_file);
        key("name") << json_string(each.name);
        list("old", each.old_versions, write_string);
        list("new", each.new_versions, write_string);
        out_ << '}';
      }
    }
    out_ << ']';
  }

  void write_definition(const DefinitionChange& definition) {
    out_ << R"({"change":")" << name_of(definition.verb) << '"';
    key("kind") << '"' << name_of(definition.kind) << '"';
    for (const Side side : both_sides) {
      key(side == Side::old_side ? "old" : "new");
      if (const auto& place = side == Side::old_side ? definition.from : definition.to) {
        write_place(*place, side, place->name);
      } else {
        out_ << "null";
      }
    }
    list("hosts", definition.hosts, [&](const std::string& host) { out_ << json_string(host); });
    list("shifts", definition.shifts,
         [&](StatementShift shift) { out_ << '"' << shift_name(shift) << '"'; });
    key("signature");
    if (const std::optional<SignatureChange>& signature = definition.signature) {
      out_ << R"({"old":)" << json_string(signature->old_text);
      key("new") << json_string(signature->new_text) << '}';
    } else {
      out_ << "null";
    }
    key("deleted") << definition.lines.deleted;
    key("inserted") << definition.lines.inserted;
    key("to_read") << definition.to_read << '}';
  }

  void write_blocks(const Move& move) {
    out_ << ',';
    write_ends(move.from, move.to);
    write_ranges("deleted", deleted_ranges(report_, move));
    write_ranges("inserted", inserted_ranges(report_, move));
    key("name") << json_string(move.name.substr(0, character_start(move.name, longest_name)));
  }

  void write_copy(const Copy& copy, std::size_t id) {
    out_ << R"({"id":)" << id;
    key("role") << (copy.role == CopyRole::added ? R"("added")" : R"("removed")");
    key("kind") << '"' << kind_name(copy.kind) << '"';
    write_blocks(copy);
    out_ << '}';
  }

  void write_move(const Move& move, std::size_t id) {
    out_ << R"({"id":)" << id;
    key("kind") << '"' << kind_name(move.kind) << '"';
    write_blocks(move);
    key("reordering") << (move.reordering ? std::to_string(number_of(*move.reordering)) : "null");
    write_layout(move.reading,
                 {&report_.file(move.from.file).old_text, &report_.file(move.to.file).new_text});
    out_ << '}';
  }

  void write_reordering(const Reordering& reordering, std::size_t id) {
    out_ << R"({"id":)" << id;
    out_ << ',';
    write_ends({reordering.file, reordering.old_region}, {reordering.file, reordering.new_region});
    out_ << '}';
  }

  const Report& report_;
  Output& out_;
};

}  // namespace

std::string json_string(std::string_view text) {
  return nlohmann::json(text).dump(-1, ' ', true, nlohmann::json::error_handler_t::replace);
}

void write_json(const Report& report, const Commit* commit, Output& out) {
  JsonWriter(report, out).write(commit);
}

}  // namespace swapdiff
