#pragma once

#include <string_view>

#include "document/document.h"

// A function was extracted if the place that its text left now calls it. Inlining is the same with
// the sides exchanged:
//
//   def pay(order):               def pay(order):
//       grams = weigh(order)          charge(postage(order))
//       charge(grams * RATE)
//
// Each stage that asks gives the place as closely as it knows it: the whole file, a hunk, or the
// body of a function.
namespace swapdiff {

/// Whether some text on `side` calls a function more often than its counterpart does.
[[nodiscard]] bool gains_call(Documents documents, Sides<ByteSpan> place, Side side,
                              std::string_view name);

/// "open" for "Reader::open", and "empty" for "empty?".
[[nodiscard]] std::string_view called_name(std::string_view name);

}  // namespace swapdiff
