// No byte of a patch is lost, each view can draw it, and recolouring keeps its lines.

#include <algorithm>
#include <array>

#include "fuzz/check.h"
#include "input/patch/patch_layout.h"
#include "input/patch/patch_pairs.h"
#include "input/patch/patch_reader.h"
#include "render/terminal/passed_text.h"
#include "swapdiff/diff.h"

namespace {

using namespace swapdiff;

// Random bytes hardly ever make a patch, so each high byte stands for a piece of one.
std::string with_pieces(std::string_view bytes) {
  constexpr std::array pieces = {"diff --git a/f.c b/f.c\n",
                                 "diff --git \"a/\\303 x\" b/g.py\n",
                                 "index 1234567..89abcde 100644\n",
                                 "--- a/f.c\n+++ b/f.c\n",
                                 "--- /dev/null\n+++ b/f\n",
                                 "new file mode 120000\n",
                                 "deleted file mode 100644\n",
                                 "rename from f\nrename to g\n",
                                 "@@ -1 +1 @@\n",
                                 "@@ -3,2 +3,2 @@ f\n",
                                 "@@ -0,0 +1,2 @@\n",
                                 "@@ -9,2 +8,0 @@\n",
                                 "@@ -20,0 +19,2 @@\n",
                                 "@@ -30,3 +30,3 @@\n",
                                 " kept();\n",
                                 "-a statement(long, enough, to, move);\n",
                                 "+a statement(long, enough, to, move);\n",
                                 "-old(name);\n",
                                 "+new(name);\n",
                                 "\\ No newline at end of file\n",
                                 "commit 1234567\n",
                                 "* commit 1234567\n",
                                 "| ",
                                 "@@ -90000,2 +90000,2 @@\n",
                                 "@@ -0,0 +700 @@\n",
                                 "Index: f\n",
                                 "\x1b[32m",
                                 "\x1b[m",
                                 "\r\n",
                                 "\xef\xbb\xbf",
                                 "\xff\xfe",
                                 "Binary files a and b differ\n",
                                 "GIT binary patch\nliteral 0\n"};
  std::string text;
  for (const char byte : bytes) {
    const auto value = static_cast<unsigned char>(byte);
    text += value < 0x80 ? std::string(1, byte) : pieces.at(value % pieces.size());
  }
  return text;
}

void draw(const PatchPart& part, std::uint8_t choice) {
  const BlobStore blobs{
      [](const std::string&) { return Bytes("old(name);\nkept();\nkept();\nold(name);\n"); }, {}};
  constexpr std::array formats{Format::unified, Format::side_by_side, Format::html,
                               Format::summary};
  PatchLayout layout(part);
  layout.usual_context = 3;
  ViewOptions view;
  view.patch = &layout;
  view.format = formats.at(choice % formats.size());
  view.color = view.to_terminal = true;
  view.whole_functions = (choice & 4) != 0;
  DiffOptions options;
  options.unit = (choice & 8) != 0 ? Unit::word : Unit::line;
  Output ignored([](std::string_view) {});
  write_report(diff(pairs_from_patch(part, blobs, {}), options), nullptr, view, ignored);

  std::vector<FilePair> pairs;
  pairs.reserve(part.files.size());
  for (const FilePatch& file : part.files) pairs.push_back(pair_from_patch(file, {}, blobs));
  options.unit = Unit::line;
  options.decoding = Decoding::none;
  std::string shown;
  Output out([&](std::string_view text) { shown += text; });
  write_recolored(part, diff(pairs, options), {view, out});
  out.flush();
  test::check(std::ranges::count(shown, '\n') == std::ranges::count(part.input, '\n'),
              "a line out for each line in");

  options.find_moves = false;
  view.format = Format::patch;
  write_report(diff(pairs, options), nullptr, view, ignored);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  if (size == 0) return 0;
  const std::string patch = with_pieces({reinterpret_cast<const char*>(data) + 1, size - 1});
  std::string_view rest = patch;
  const auto more = [&](std::string& buffer) {
    const std::string_view piece = rest.substr(0, 1 + data[0]);
    rest.remove_prefix(piece.size());
    buffer += piece;
    return !piece.empty();
  };
  PatchReader reader(more, true);
  std::string all;
  while (const std::optional<PatchPart> part = reader.next()) {
    all += part->input;
    draw(*part, data[0]);
  }
  test::check(all == patch, "the parts are the input");
  return 0;
}
