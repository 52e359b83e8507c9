#include "view/random_code.h"

#include <algorithm>
#include <random>
#include <regex>
#include <string>

#include "view/render.h"

namespace swapdiff::test {
namespace {

class RandomCode {
 public:
  explicit RandomCode(unsigned seed) : random_(seed) {}

  std::vector<FilePair> pairs() {
    std::vector<File> before(3);
    for (File& file : before) {
      for (std::size_t count = 2 + below(4); count > 0; --count) file.push_back(new_function());
    }
    std::vector<File> after = before;
    for (std::size_t count = 1 + below(6); count > 0; --count) edit(after);
    const bool renames = below(3) == 0;
    std::vector<FilePair> pairs;
    for (std::size_t index = 0; index < before.size(); ++index) {
      std::string text = text_of(after[index]);
      if (renames) text = std::regex_replace(text, std::regex("\\bshared\\b"), "common");
      pairs.push_back(modified(std::to_string(index) + ".c", text_of(before[index]), text));
    }
    return pairs;
  }

 private:
  struct Function {
    std::string name;
    std::vector<std::string> statements;
  };
  using File = std::vector<Function>;

  std::size_t below(std::size_t limit) { return random_() % limit; }
  std::string new_name() { return "step_number_" + std::to_string(++names_); }

  std::string wrapped(const std::string& statement) {
    return "  if (" + new_name() + ") {\n" + indented(statement, "  ") + "  }\n";
  }

  std::string new_statement() {
    const std::size_t choice = below(10);
    if (choice == 0) return "\n";
    if (choice == 1) return "  go();\n";
    if (choice < 4) return wrapped(new_statement());
    return "  " + new_name() + (choice == 4 ? "(shared, " : "(input, ") + new_name() + ");\n";
  }

  Function new_function() {
    Function made = {new_name(), {}};
    for (std::size_t count = 2 + below(12); count > 0; --count)
      made.statements.push_back(new_statement());
    return made;
  }

  static std::string text_of(const File& file) {
    std::string text;
    for (const Function& each : file) {
      text += "void " + each.name + "(int input) {\n";
      for (const std::string& statement : each.statements) text += statement;
      text += "}\n\n";
    }
    return text;
  }

  template <class Item>
  auto any_of(std::vector<Item>& items, std::size_t extra = 0) {
    return items.begin() + static_cast<std::ptrdiff_t>(below(items.size() + extra));
  }

  void edit(std::vector<File>& files) {
    File& file = *any_of(files);
    const auto chosen = any_of(file);
    const std::size_t choice = below(10);
    if (choice > 2) return edit_statements(chosen->statements, any_of(*any_of(files))->statements);
    Function taken = choice == 0 ? new_function() : *chosen;
    if (choice == 1 && file.size() > 1) file.erase(chosen);
    if (below(2) == 0) edit_statements(taken.statements, taken.statements);
    for (std::size_t count = choice == 0 ? 2 : 1; count > 0; --count) {
      File& target = *any_of(files);
      target.insert(any_of(target, 1), taken);
    }
  }

  void edit_statements(std::vector<std::string>& own, std::vector<std::string>& other) {
    const auto chosen = any_of(own);
    const std::size_t choice = below(6);
    if (choice == 0) *chosen = new_statement();
    if (choice == 1) *chosen = wrapped(*chosen);
    if (choice == 2) *chosen = std::regex_replace(*chosen, std::regex(", "), ",\n      ");
    if (choice == 3) std::shuffle(own.begin(), own.end(), random_);
    if (choice < 4 || own.size() == 1) return;
    const std::string taken = *chosen;
    own.erase(chosen);
    std::vector<std::string>& target = choice == 4 ? own : other;
    target.insert(any_of(target, 1), taken);
  }

  std::mt19937 random_;
  int names_ = 0;
};

}  // namespace

std::vector<FilePair> random_code_change(unsigned seed) {
  return RandomCode(seed).pairs();
}

}  // namespace swapdiff::test
