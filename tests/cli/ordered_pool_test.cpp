#include "cli/ordered_pool.h"

#include <gtest/gtest.h>

#include <atomic>
#include <random>
#include <stdexcept>

namespace swapdiff {
namespace {

/// What a pool writes for tasks of very uneven size, of which one may throw.
std::string output_of_tasks(unsigned jobs, int count, int failing = -1) {
  std::string written;
  std::mt19937 random(7);
  try {
    OrderedPool pool(jobs, [&](std::string_view text) { written += text; });
    for (int index = 0; index < count; ++index) {
      const unsigned pieces = random() % 50 == 0 ? 3000 : random() % 4;
      pool.submit([=](Output& out) {
        const std::string piece = std::to_string(index) + std::string(100, '.');
        for (unsigned done = 0; done < pieces; ++done) out << piece;
        if (index == failing) throw std::runtime_error("task failed");
      });
    }
    pool.finish();
  } catch (const std::runtime_error& failure) {
    written += failure.what();
  }
  return written;
}

TEST(OrderedPool, WritesWhatOneThreadWould) {
  const std::string expected = output_of_tasks(1, 2000);
  for (const unsigned jobs : {2, 3, 8})
    EXPECT_TRUE(output_of_tasks(jobs, 2000) == expected) << jobs;
}

TEST(OrderedPool, StopsWhereOneThreadWould) {
  for (const int failing : {0, 700, 1999}) {
    const std::string expected = output_of_tasks(1, 2000, failing);
    EXPECT_TRUE(expected.ends_with("task failed"));
    EXPECT_TRUE(output_of_tasks(4, 2000, failing) == expected) << failing;
  }
}

TEST(OrderedPool, PassesOnAFailureOfTheSink) {
  OrderedPool pool(3, [](std::string_view) { throw std::length_error("full"); });
  const auto run_many = [&] {
    for (int index = 0; index < 5000; ++index) pool.submit([](Output& out) { out << "text"; });
    pool.finish();
  };
  EXPECT_THROW(run_many(), std::length_error);
}

TEST(OrderedPool, TakesABoundedAmountOfInput) {
  std::atomic<int> waiting = 0;
  int most_waiting = 0;
  OrderedPool pool(4, [&](std::string_view) {
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
    --waiting;
  });
  for (int index = 0; index < 40; ++index) {
    most_waiting = std::max(most_waiting, ++waiting);
    pool.submit([](Output& out) { out << "text"; }, std::size_t{8} << 20);
  }
  pool.finish();
  EXPECT_LE(most_waiting, 3);
}

TEST(OrderedPool, HoldsBackABoundedAmount) {
  constexpr std::int64_t piece_size = 1 << 20;
  const std::string piece(piece_size, 'x');
  std::atomic<std::int64_t> backlog = 0;
  std::int64_t largest_backlog = 0;
  OrderedPool pool(4, [&](std::string_view text) {
    largest_backlog = std::max<std::int64_t>(largest_backlog, backlog);
    backlog -= static_cast<std::int64_t>(text.size());
    std::this_thread::sleep_for(std::chrono::milliseconds(1));
  });
  for (int index = 0; index < 4; ++index) {
    pool.submit([&](Output& out) {
      for (int done = 0; done < 40; ++done) {
        backlog += piece_size;
        out << piece;
      }
    });
  }
  pool.finish();
  EXPECT_EQ(backlog, 0);
  EXPECT_LE(largest_backlog, 40 * piece_size);
}

}  // namespace
}  // namespace swapdiff
