// On a large comparison, faulting memory in page by page takes a third of the time. So the program
// asks for large pages for each large block.

#include <sys/mman.h>

#include <cstdint>
#include <cstdlib>
#include <new>

void* operator new(std::size_t size) {
  constexpr std::size_t page = std::size_t{4} << 10;
  constexpr std::size_t large_page = std::size_t{2} << 20;
  char* memory = static_cast<char*>(std::malloc(size));
  if (memory == nullptr) throw std::bad_alloc();
#ifdef MADV_HUGEPAGE
  if (size >= large_page) {
    const std::size_t before = reinterpret_cast<std::uintptr_t>(memory) % page;
    madvise(memory - before, size + before, MADV_HUGEPAGE);
  }
#endif
  return memory;
}

void operator delete(void* memory) noexcept {
  std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept {
  std::free(memory);
}
