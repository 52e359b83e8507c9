#pragma once

#include <vector>

#include "swapdiff/file_pair.h"

namespace swapdiff::test {

/// Three files of C, rich in braces and blank lines, before and after some random refactorings.
[[nodiscard]] std::vector<FilePair> random_code_change(unsigned seed);

}  // namespace swapdiff::test
