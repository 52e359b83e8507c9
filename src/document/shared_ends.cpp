#include "document/shared_ends.h"

#include <algorithm>
#include <cstring>

namespace swapdiff {
namespace {

constexpr std::size_t stride = 256;

std::size_t common_suffix(std::string_view one, std::string_view other) {
  const std::size_t limit = std::min(one.size(), other.size());
  std::size_t size = 0;
  while (limit - size >= stride && std::memcmp(&one[one.size() - size - stride],
                                               &other[other.size() - size - stride], stride) == 0) {
    size += stride;
  }
  while (size < limit && one[one.size() - size - 1] == other[other.size() - size - 1]) ++size;
  return size;
}

}  // namespace

std::size_t common_prefix(std::string_view one, std::string_view other) {
  const std::size_t limit = std::min(one.size(), other.size());
  std::size_t size = 0;
  while (limit - size >= stride && std::memcmp(&one[size], &other[size], stride) == 0) {
    size += stride;
  }
  while (size < limit && one[size] == other[size]) ++size;
  return size;
}

SharedEnds shared_ends(std::string_view one, std::string_view other) {
  const std::size_t prefix = common_prefix(one, other);
  return {prefix, common_suffix(one.substr(prefix), other.substr(prefix))};
}

}  // namespace swapdiff
