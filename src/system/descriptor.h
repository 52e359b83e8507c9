#pragma once

#include <string>
#include <string_view>
#include <utility>

namespace swapdiff {

/// An open file descriptor, closed with its owner.
class Descriptor {
 public:
  Descriptor() = default;
  explicit Descriptor(int number) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() { close(); }

  [[nodiscard]] int get() const { return number_; }
  [[nodiscard]] bool is_open() const { return number_ >= 0; }
  void close();

 private:
  int number_ = -1;
};

/// A child process inherits neither end unless it is given one as a standard stream.
struct Pipe {
  Pipe();

  Descriptor read_end;
  Descriptor write_end;
};

/// Waits for input and appends some of it. Returns false at its end.
bool read_more(int descriptor, std::string& buffer);

/// Returns false, with `errno` set, if not all could be written.
[[nodiscard]] bool write_all(int descriptor, std::string_view bytes);

/// Throws an Error that reads "`what`: " and then the cause in `errno`.
[[noreturn]] void throw_system_error(const std::string& what);

}  // namespace swapdiff
