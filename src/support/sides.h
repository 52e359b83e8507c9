#pragma once

#include <array>
#include <cstdint>

namespace swapdiff {

enum class Side : std::uint8_t { old_side, new_side };

inline constexpr std::array both_sides = {Side::old_side, Side::new_side};

[[nodiscard]] constexpr Side opposite(Side side) {
  return side == Side::old_side ? Side::new_side : Side::old_side;
}

/// One value for each side of a comparison, so that code can treat the sides alike.
template <class Value>
struct Sides {
  Value old_side{};
  Value new_side{};

  [[nodiscard]] constexpr Value& operator[](Side side) {
    return side == Side::old_side ? old_side : new_side;
  }
  [[nodiscard]] constexpr const Value& operator[](Side side) const {
    return side == Side::old_side ? old_side : new_side;
  }
};

}  // namespace swapdiff
