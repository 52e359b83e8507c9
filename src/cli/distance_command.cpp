#include "cli/distance_command.h"

#include <unistd.h>

#include <algorithm>
#include <charconv>
#include <limits>

#include "config/repository_location.h"
#include "git/repository.h"
#include "render/distance/distance_view.h"
#include "system/error.h"
#include "system/file.h"

namespace swapdiff {
namespace {

constexpr unsigned most_decimals = 9;

/// A number as typed, so that sums of it are exact.
class Decimal {
 public:
  Decimal(std::string_view flag, const std::string& text) : name_(std::string(flag) + " " + text) {
    const std::size_t point = std::min(text.find('.'), text.size());
    digits_ = text.substr(0, point) + text.substr(std::min(point + 1, text.size()));
    decimals_ = static_cast<unsigned>(digits_.size() - point);
    if (digits_.empty() || digits_.find_first_not_of("0123456789") != std::string::npos ||
        decimals_ > most_decimals) {
      throw Error(std::string(flag) + " needs a number such as 2 or 0.5, with at most " +
                  std::to_string(most_decimals) + " decimals, not '" + text + "'");
    }
  }

  [[nodiscard]] unsigned decimals() const { return decimals_; }

  /// The number times 10 to the power of `decimals`, rounded down.
  [[nodiscard]] std::uint64_t scaled(unsigned decimals) const {
    std::string digits = '0' + digits_;
    digits.resize(digits.size() + decimals - decimals_, '0');
    std::uint64_t value = 0;
    if (std::from_chars(digits.data(), digits.data() + digits.size(), value).ec != std::errc()) {
      throw Error(name_ + " is too large");
    }
    return value;
  }

 private:
  std::string name_;
  std::string digits_;
  unsigned decimals_ = 0;
};

WorkBudget to_budget(const std::string& effort) {
  static_assert(WorkBudget{}.steps % 1'000'000 == 0);
  const std::uint64_t millionths = Decimal("--effort", effort).scaled(6);
  const std::uint64_t millions = WorkBudget{}.steps / 1'000'000;
  return {std::min(millionths, std::numeric_limits<std::uint64_t>::max() / millions) * millions};
}

/// Reads operands. It opens the repository only for one that is not a file.
class OperandReader {
 public:
  OperandReader(const DistanceCommand& command, const Config& config)
      : strings_(command.strings), config_(config) {}

  Text read(const std::string& operand) {
    if (strings_) return Text(Bytes(operand));
    Bytes content = read_content(operand);
    if (content.view().size() > Text::max_size) throw Error("'" + operand + "' is too large");
    return Text(std::move(content));
  }

 private:
  Bytes read_content(const std::string& operand) {
    if (operand == "-") return read_file("/dev/stdin");
    if (access(operand.c_str(), F_OK) == 0) return read_file(operand);
    if (!locate_repository()) {
      throw Error("no such file '" + operand + "'; --strings compares the arguments themselves");
    }
    try {
      if (!repository_) repository_.emplace(config_);
      return repository_->read_blob(operand);
    } catch (const Error& error) {
      throw Error("no such file '" + operand + "', and " + error.what());
    }
  }

  bool strings_;
  const Config& config_;
  std::optional<Repository> repository_;
};

}  // namespace

void run_distance(const DistanceCommand& command, const Config& config, Output& out) {
  const Decimal swap_cost("--swap-cost", command.swap_cost);
  const Decimal insert_cost("--insert-cost", command.insert_cost);
  DistanceReport report;
  report.decimals = std::max(swap_cost.decimals(), insert_cost.decimals());
  const Costs costs{swap_cost.scaled(report.decimals), insert_cost.scaled(report.decimals)};
  const WorkBudget budget = to_budget(command.effort);

  if (!command.strings && command.old_operand == "-" && command.new_operand == "-") {
    throw Error("only one of OLD and NEW can be standard input");
  }
  OperandReader reader(command, config);
  const Text old_text = reader.read(command.old_operand);
  const Text new_text = reader.read(command.new_operand);
  report.unit = command.unit.value_or(command.strings ? Unit::character : Unit::line);
  report.symbols = to_symbols(old_text, new_text, report.unit);

  const SymbolView old_symbols = report.symbols.old_symbols;
  const SymbolView new_symbols = report.symbols.new_symbols;
  report.outcome =
      correct(old_symbols, new_symbols, budget, command.plain ? Method::plain : Method::full);
  if (const auto* correction = std::get_if<Correction>(&report.outcome)) {
    const auto weighted = weigh(correction->distance, costs);
    if (!weighted) throw Error("the distance exceeds 64 bits; lower --swap-cost or --insert-cost");
    report.weighted = *weighted;
  }
  if (command.explain) report.difficulty = measure_difficulty(old_symbols, new_symbols);

  const auto write = command.json ? write_distance_json : write_distance_text;
  write(report, {command.matching, command.script}, out);
}

}  // namespace swapdiff
