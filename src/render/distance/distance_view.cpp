#include "render/distance/distance_view.h"

#include <string>

#include "render/json/json.h"
#include "system/format.h"
#include "wording/escape.h"
#include "wording/phrases.h"

namespace swapdiff {
namespace {

/// Exact, and with no zeros at the end of a fraction.
std::string decimal(std::uint64_t units, unsigned decimals) {
  std::string text = formatted("{:0{}}", units, decimals + 1);
  text.insert(text.size() - decimals, 1, '.');
  text.erase(text.find_last_not_of('0') + 1);
  if (text.back() == '.') text.pop_back();
  return text;
}

std::string_view old_spelling(const SymbolPair& symbols, Position position) {
  return symbols.spellings[symbols.old_symbols[position]];
}

std::string_view new_spelling(const SymbolPair& symbols, Position position) {
  return symbols.spellings[symbols.new_symbols[position]];
}

bool has_line_end(std::string_view line) {
  return line.ends_with('\n') || line.ends_with('\r');
}

std::uint64_t states_of(const DistanceReport& report) {
  const auto* correction = std::get_if<Correction>(&report.outcome);
  return correction != nullptr ? correction->states : 0;
}

class TextWriter {
 public:
  TextWriter(const DistanceReport& report, Output& out) : report_(report), out_(out) {}

  void write(DistanceViewOptions options) {
    const auto* correction = std::get_if<Correction>(&report_.outcome);
    if (correction != nullptr) {
      write_distance(correction->distance);
    } else {
      write_obstacle(std::get<Obstacle>(report_.outcome));
    }
    if (report_.difficulty) write_difficulty(*report_.difficulty);
    if (correction == nullptr) return;
    if (options.matching) write_matching(*correction);
    if (options.script) {
      for_each_operation(*correction, [&](const Operation& step) { write_operation(step); });
    }
  }

 private:
  /// A line's plain end is understood. Any other is shown, because it makes a different symbol.
  [[nodiscard]] std::string quoted(std::string_view spelling) const {
    if (report_.unit != Unit::line) return '"' + printable(spelling) + '"';
    const bool has_end = has_line_end(spelling);
    if (spelling.ends_with('\n')) spelling.remove_suffix(1);
    return '"' + printable(spelling) + (has_end ? "\"" : "\" (no line end)");
  }

  void write_distance(const Distance& distance) {
    const auto [cost, lower_bound] = report_.weighted;
    const std::string resizing = distance.deletions > 0 ? counted(distance.deletions, "deletion")
                                                        : counted(distance.insertions, "insertion");
    out_ << (cost == lower_bound ? "distance " : "distance at most ")
         << decimal(cost, report_.decimals) << ": " << counted(distance.swaps, "swap") << ", "
         << resizing << '\n';
    if (distance.optimal()) return;
    out_ << "not proven: at least " << decimal(lower_bound, report_.decimals) << ", with "
         << counted(distance.swaps_lower_bound, "swap") << "; --effort searches longer\n";
  }

  void write_obstacle(const Obstacle& obstacle) {
    const auto explain = [&](const Surplus& surplus, std::string_view spelling,
                             std::string_view need) {
      out_ << quoted(spelling) << " would have to be " << need << ": " << surplus.old_count
           << " in OLD, " << surplus.new_count << " in NEW\n";
    };
    out_ << "distance infinite\n";
    explain(obstacle.in_old, old_spelling(report_.symbols, obstacle.in_old.position), "deleted");
    explain(obstacle.in_new, new_spelling(report_.symbols, obstacle.in_new.position), "inserted");
    // Otherwise a line would seem to be missing from a file that plainly has it.
    const auto note_open_end = [&](std::string_view side, const std::vector<Symbol>& lines) {
      if (has_line_end(report_.symbols.spellings[lines.back()])) return;
      out_ << "a line end is part of its line, and " << side << " does not end in one\n";
    };
    const SymbolPair& symbols = report_.symbols;
    if (report_.unit == Unit::line && symbols.old_symbols.back() != symbols.new_symbols.back()) {
      note_open_end("OLD", symbols.old_symbols);
      note_open_end("NEW", symbols.new_symbols);
    }
  }

  void write_difficulty(const Difficulty& difficulty) {
    const auto row = [&](std::string_view name, const auto& value) {
      out_ << formatted("{:<24}{}\n", name, value);
    };
    row("shorter length (n)", difficulty.shorter_size);
    row("longer length (m)", difficulty.longer_size);
    row("alphabet (d)", difficulty.alphabet_size);
    row("effective alphabet", difficulty.effective_alphabet);
    row("largest imbalance (g)", difficulty.imbalance);
    row("paper's table bound", difficulty.table_bound
                                   ? std::to_string(*difficulty.table_bound)
                                   : formatted("10^{:.1f}", difficulty.table_bound_log10));
    row("states visited", states_of(report_));
  }

  void write_matching(const Correction& correction) {
    out_ << "matching";
    for (const Position target : correction.matching) {
      if (target == Correction::deleted) {
        out_ << " -";
      } else {
        out_ << ' ' << target;
      }
    }
    out_ << '\n';
  }

  void write_operation(const Operation& step) {
    const SymbolPair& symbols = report_.symbols;
    if (step.kind == Operation::Kind::insertion) {
      out_ << "insert " << step.at << ' ' << quoted(new_spelling(symbols, step.at));
    } else if (step.kind == Operation::Kind::deletion) {
      out_ << "delete " << step.at << ' ' << quoted(old_spelling(symbols, step.origin));
    } else {
      out_ << "swap " << step.at << ' ' << quoted(old_spelling(symbols, step.origin)) << ' '
           << quoted(old_spelling(symbols, step.next_origin));
    }
    out_ << '\n';
  }

  const DistanceReport& report_;
  Output& out_;
};

class DistanceJson {
 public:
  DistanceJson(const DistanceReport& report, Output& out) : report_(report), out_(out) {}

  void write(DistanceViewOptions options) {
    const auto* correction = std::get_if<Correction>(&report_.outcome);
    out_ << R"({"version":1,"unit":")" << unit_name() << '"';
    if (correction != nullptr) {
      write_distance(correction->distance);
    } else {
      write_obstacle(std::get<Obstacle>(report_.outcome));
    }
    if (report_.difficulty) write_difficulty(*report_.difficulty);
    if (options.matching) write_matching(correction);
    if (options.script) write_script(correction);
    out_ << "}\n";
  }

 private:
  [[nodiscard]] std::string_view unit_name() const {
    if (report_.unit == Unit::line) return "line";
    return report_.unit == Unit::word ? "word" : "char";
  }

  void write_distance(const Distance& distance) {
    out_ << formatted(
        R"(,"engine":"{}","distance":{},"distance_lower_bound":{},"swaps":{},)"
        R"("swaps_lower_bound":{},"insertions":{},"deletions":{},"optimal":{},"infinite":false)",
        distance.deletions > 0 ? "swap-delete" : "swap-insert",
        decimal(report_.weighted.cost, report_.decimals),
        decimal(report_.weighted.lower_bound, report_.decimals), distance.swaps,
        distance.swaps_lower_bound, distance.insertions, distance.deletions, distance.optimal());
  }

  void write_obstacle(const Obstacle& obstacle) {
    const auto explain = [&](std::string_view name, const Surplus& surplus,
                             std::string_view spelling) {
      out_ << formatted(R"(,"{}":{{"symbol":{},"position":{},"old_count":{},"new_count":{}}})",
                        name, json_string(spelling), surplus.position, surplus.old_count,
                        surplus.new_count);
    };
    out_ << R"(,"engine":null,"distance":null,"distance_lower_bound":null,"swaps":null,)"
            R"("swaps_lower_bound":null,"insertions":null,"deletions":null,"optimal":true,)"
            R"("infinite":true)";
    const SymbolPair& symbols = report_.symbols;
    explain("old_surplus", obstacle.in_old, old_spelling(symbols, obstacle.in_old.position));
    explain("new_surplus", obstacle.in_new, new_spelling(symbols, obstacle.in_new.position));
  }

  void write_difficulty(const Difficulty& difficulty) {
    out_ << formatted(R"(,"explain":{{"n":{},"m":{},"d":{},"effective_alphabet":{},"g":{},)"
                      R"("table_bound":{},"table_bound_log10":{:.3f},"states":{}}})",
                      difficulty.shorter_size, difficulty.longer_size, difficulty.alphabet_size,
                      difficulty.effective_alphabet, difficulty.imbalance,
                      difficulty.table_bound ? std::to_string(*difficulty.table_bound) : "null",
                      difficulty.table_bound_log10, states_of(report_));
  }

  /// Returns false, having written null, where there is no correction to list.
  bool open_list(std::string_view name, const Correction* correction) {
    out_ << ",\"" << name << (correction != nullptr ? "\":[" : "\":null");
    return correction != nullptr;
  }

  void write_matching(const Correction* correction) {
    if (!open_list("matching", correction)) return;
    std::string_view separator;
    for (const Position target : correction->matching) {
      out_ << std::exchange(separator, ",");
      if (target == Correction::deleted) {
        out_ << "null";
      } else {
        out_ << target;
      }
    }
    out_ << ']';
  }

  void write_script(const Correction* correction) {
    if (!open_list("script", correction)) return;
    std::string_view separator;
    for_each_operation(*correction, [&](const Operation& step) {
      out_ << std::exchange(separator, ",");
      if (step.kind == Operation::Kind::swap) {
        out_ << R"({"op":"swap","at":)" << step.at << '}';
        return;
      }
      const bool inserts = step.kind == Operation::Kind::insertion;
      out_ << (inserts ? R"({"op":"insert","at":)" : R"({"op":"delete","at":)") << step.at
           << R"(,"symbol":)"
           << json_string(inserts ? new_spelling(report_.symbols, step.at)
                                  : old_spelling(report_.symbols, step.origin))
           << '}';
    });
    out_ << ']';
  }

  const DistanceReport& report_;
  Output& out_;
};

}  // namespace

void write_distance_text(const DistanceReport& report, DistanceViewOptions options, Output& out) {
  TextWriter(report, out).write(options);
}

void write_distance_json(const DistanceReport& report, DistanceViewOptions options, Output& out) {
  DistanceJson(report, out).write(options);
}

}  // namespace swapdiff
