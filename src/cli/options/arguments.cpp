#include "cli/options/arguments.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <map>

#include "system/error.h"

namespace swapdiff {
namespace {

bool is_count_shorthand(const std::string& word) {
  return word.size() > 1 && word[0] == '-' &&
         word.find_first_not_of("0123456789", 1) == std::string::npos;
}

/// Whether a word could name the flag, alone, with a value or among other letters.
bool may_name(std::string_view word, const Flag& flag) {
  if (!word.starts_with('-')) return false;
  if (word.starts_with("--"))
    return flag.names.find(word.substr(0, word.find('='))) != std::string_view::npos;
  return word.find(flag.names[1], 1) != std::string_view::npos;
}

const Flag* find_flag(std::string_view name) {
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      if (flag.name() == name || flag.first_name() == name) return &flag;
    }
  }
  return nullptr;
}

/// Splits the first letter off "-wM50" or "-pSword", if the rest is not its value.
std::optional<std::string> take_first_of_cluster(std::string& word) {
  if (word.size() <= 2 || word[0] != '-' || word[1] == '-' || word[2] == '-') return std::nullopt;
  const std::string first = word.substr(0, 2);
  const Flag* flag = find_flag(first);
  const bool stands_alone = flag != nullptr ? flag->value.empty()
                                            : find_git_option(first).kind != nullptr &&
                                                  find_git_option(word).kind == nullptr;
  if (!stands_alone) return std::nullopt;
  word.erase(1, 1);
  return first;
}

/// Rewrites those of git's spellings that CLI11 would read differently.
std::vector<std::string> respelled(std::string word) {
  if (word.ends_with("-prefix=")) return {word.substr(0, word.size() - 1), ""};
  // CLI11 gives "true" for a flag alone, and that may name a directory too.
  if (word.starts_with("--relative=")) return {word.insert(word.find('='), "=")};
  if (word.starts_with("--") && word.find('=') == word.size() - 1)
    throw Error("missing value after '" + word + "'");
  if (word.starts_with("-M") && word.size() > 2) return {"--find-renames=" + word.substr(2)};
  if (word.starts_with("-C") && word.size() > 2) return {"--find-copies=" + word.substr(2)};
  if (is_count_shorthand(word)) word.insert(1, 1, 'n');
  return {word};
}

/// Takes out what is git's alone, and returns the rest for CLI11.
std::vector<std::string> take_git_options(std::vector<std::string> all, Arguments& arguments) {
  std::vector<std::string> words;
  std::vector<GitOptionUse>& uses = arguments.git_options;
  for (auto next = all.begin(); next != all.end();) {
    if (*next == "--end-of-options") {
      arguments.plain_operands.assign(next + 1, all.end());
      break;
    }
    const std::optional<std::string> first = take_first_of_cluster(*next);
    std::string word = first ? *first : *next++;
    // With no number, it only asks for the diff.
    if ((word == "-U" || word == "--unified") &&
        (next == all.end() || !is_count_shorthand('-' + *next)))
      word = "-p";
    const GitOption option = find_git_option(word);
    const Flag* flag = find_flag(word);
    const bool has_value = option.awaits_value || (flag != nullptr && flag->needs_value());
    if (has_value && next == all.end()) throw Error("missing value after '" + word + "'");
    if (option.kind != nullptr) uses.push_back({option.kind, {}});
    std::vector<std::string>& into = option.kind != nullptr ? uses.back().words : words;
    for (std::string& each : option.kind != nullptr ? std::vector{word} : respelled(word))
      into.push_back(std::move(each));
    if (has_value) into.push_back(*next++);
  }
  return words;
}

/// Declares only the flags that may occur. Declaring all would take several times as long as
/// comparing two small files.
std::map<const CLI::Option*, FlagUse> declare_flags(CLI::App& app,
                                                    const std::vector<std::string>& words) {
  std::map<const CLI::Option*, FlagUse> declared;
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      const auto names_it = [&](const std::string& word) { return may_name(word, flag); };
      if (std::none_of(words.begin(), words.end(), names_it)) continue;
      const std::string names(flag.names);
      CLI::Option* option = flag.needs_value() ? app.add_option(names) : app.add_flag(names);
      declared[option] = {&group, &flag, {}};
    }
  }
  return declared;
}

}  // namespace

Arguments split_arguments(std::vector<std::string> words) {
  Arguments arguments;
  if (const auto mark = std::find(words.begin(), words.end(), "--"); mark != words.end()) {
    arguments.selection.pathspecs.emplace(mark + 1, words.end());
    words.erase(mark, words.end());
  }
  words = take_git_options(std::move(words), arguments);

  CLI::App app;
  app.set_help_flag();
  app.allow_extras();  // Declared operands would be split at commas if they stood in brackets.
  app.option_defaults()->take_all();
  const auto declared = declare_flags(app, words);
  try {
    app.parse(std::vector<std::string>(words.rbegin(), words.rend()));
  } catch (const CLI::ArgumentMismatch&) {
    throw Error("missing value after '" + words.back() + "'");
  }

  std::map<const CLI::Option*, std::size_t> uses;
  for (const CLI::Option* option : app.parse_order()) {
    FlagUse use = declared.at(option);
    use.value = option->results().at(uses[option]++);
    if (use.flag->value.empty() && use.value != Flag::no_value) {
      throw Error("option '" + std::string(use.flag->name()) + "' takes no value");
    }
    arguments.flags.push_back(std::move(use));
  }
  arguments.selection.operands = app.remaining();
  for (const std::string& operand : arguments.selection.operands) {
    if (operand.size() > 1 && operand[0] == '-') throw Error("unknown option '" + operand + "'");
  }
  return arguments;
}

}  // namespace swapdiff
