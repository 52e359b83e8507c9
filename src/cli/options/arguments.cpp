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

bool awaits_value(const std::string& word) {
  for (const FlagGroup& group : flag_groups()) {
    for (const Flag& flag : group.flags) {
      if (flag.needs_value() && (flag.name() == word || flag.first_name() == word)) return true;
    }
  }
  return false;
}

/// Rewrites those of git's spellings that CLI11 would read differently.
std::vector<std::string> respelled(std::string word) {
  if (word.ends_with("-prefix=")) return {word.substr(0, word.size() - 1), ""};
  if (word.starts_with("--") && word.find('=') == word.size() - 1)
    throw Error("missing value after '" + word + "'");
  if (word.starts_with("-M") && word.size() > 2) return {"--find-renames=" + word.substr(2)};
  if (word.starts_with("-C") && word.size() > 2) return {"--find-copies=" + word.substr(2)};
  if (is_count_shorthand(word)) word.insert(1, 1, 'n');
  return {word};
}

/// Takes out the options that are git's alone, and leaves the rest for CLI11.
std::vector<GitOptionUse> take_git_options(std::vector<std::string>& words) {
  std::vector<GitOptionUse> uses;
  const std::vector<std::string> all = std::exchange(words, {});
  for (auto word = all.begin(); word != all.end(); ++word) {
    const GitOption option = find_git_option(*word);
    const bool has_value = option.awaits_value || awaits_value(*word);
    if (has_value && word + 1 == all.end()) throw Error("missing value after '" + *word + "'");
    if (option.kind != nullptr) uses.push_back({option.kind, {}});
    std::vector<std::string>& into = option.kind != nullptr ? uses.back().words : words;
    for (std::string& each : option.kind != nullptr ? std::vector{*word} : respelled(*word))
      into.push_back(std::move(each));
    if (has_value) into.push_back(*++word);
  }
  return uses;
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
  arguments.git_options = take_git_options(words);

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
