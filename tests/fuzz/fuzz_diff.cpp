// Every report is sound. The first byte picks the options, and 0x1F parts the contents.

#include <array>

#include "fuzz/check.h"
#include "library/soundness.h"
#include "swapdiff/diff.h"

namespace {

using namespace swapdiff;

// Random bytes hardly ever make a block worth moving, so in one mode each byte stands for a line.
std::string spelled_as_lines(std::string_view bytes) {
  constexpr std::array short_lines = {"", "}", "/*", " */", "else {", "import os"};
  std::string text;
  for (const char c : bytes) {
    const auto byte = static_cast<unsigned char>(c);
    const std::size_t line = byte % 64;
    if ((byte & 64) != 0) text += "  ";
    text += line < short_lines.size() ? short_lines.at(line)
                                      : "statement_number(" + std::to_string(line) + ", value);";
    text += (byte & 128) != 0 ? " // edited\n" : "\n";
  }
  return text;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const auto flag = [&](unsigned bit) { return (data[0] >> bit & 1U) != 0; };
  DiffOptions options;
  options.unit = flag(0) ? Unit::word : Unit::line;
  options.find_moves = !(flag(1) && flag(2));
  options.decoding = flag(3) ? Decoding::none : Decoding::detect;
  if (flag(4)) options.min_move_size = 1;

  std::vector<FilePair> pairs;
  std::string_view rest(reinterpret_cast<const char*>(data) + 1, size - 1);
  while (!rest.empty()) {
    FilePair& pair = pairs.emplace_back();
    pair.content_kind = ContentKind::text;
    for (std::optional<FileVersion>* version : {&pair.old_file, &pair.new_file}) {
      const std::string_view part = rest.substr(0, rest.find('\x1F'));
      rest.remove_prefix(std::min(part.size() + 1, rest.size()));
      version->emplace().content = Bytes(flag(5) ? std::string(part) : spelled_as_lines(part));
    }
  }
  const std::string broken = test::find_unsoundness(diff(std::move(pairs), options));
  test::check(broken.empty(), broken);
  return 0;
}
