// The lines of a text cover its stored bytes exactly, whatever those are.

#include "fuzz/check.h"
#include "swapdiff/text.h"

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
  using namespace swapdiff;
  for (const Decoding decoding : {Decoding::detect, Decoding::none}) {
    const Text text(Bytes({reinterpret_cast<const char*>(data), size}, nullptr), decoding);
    std::uint64_t stored = text.bom_size();
    std::string joined;
    for (LineIndex line = 0; line < text.line_count(); ++line) {
      const Region region = text.region(LineSpan{line, line + 1});
      test::check(text.region(region.bytes) == region, "a line's bytes lead back to the line");
      test::check(text.range(region).offset == stored, "each line starts where the last ended");
      stored += text.range(region).bytes;
      joined.append(text.line(line)).append(text.line_end(line));
    }
    test::check(stored == size, "the lines cover the stored bytes");
    test::check(joined == text.str(), "the lines and their ends are the text");
  }
  return 0;
}
