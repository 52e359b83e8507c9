#include <swapdiff/diff.h>

#include <cstdio>
#include <string>

int main() {
  const std::string moved = "this line is the one that goes to the end\n";
  const std::string kept =
      "the first line that stays where it is\n"
      "the second line that stays where it is\n";
  const swapdiff::Report report = swapdiff::diff(moved + kept, kept + moved);
  std::printf("moves: %zu\n", report.moves.size());
  return report.moves.size() == 1 ? 0 : 1;
}
