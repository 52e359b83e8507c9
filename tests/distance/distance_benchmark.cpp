// The plain DP against the full solver, as the length n, the alphabet d and the imbalance g grow.
// `proven` is 0 where the default budget ended first.

#include <benchmark/benchmark.h>

#include <numeric>

#include "distance/cases.h"
#include "swapdiff/swap_insert.h"

namespace swapdiff::test {
namespace {

std::uint32_t argument(const benchmark::State& state) {
  return static_cast<std::uint32_t>(state.range(0));
}

void measure(benchmark::State& state, const Case& problem, Method method, WorkBudget budget = {}) {
  SwapInsertResult result;
  while (state.KeepRunning()) {
    result = swap_insert(problem.shorter, problem.longer, budget, method).value();
  }
  state.counters["states"] = static_cast<double>(result.states);
  state.counters["swaps"] = static_cast<double>(result.distance.swaps);
  state.counters["proven"] = result.distance.optimal() ? 1 : 0;
}

void shuffled_n(benchmark::State& state, Method method) {
  measure(state, CaseMaker(1).imbalanced(argument(state), 4, 3), method);
}

void shuffled_d(benchmark::State& state, Method method) {
  measure(state, CaseMaker(1).imbalanced(240, argument(state), 2), method);
}

void shuffled_g(benchmark::State& state, Method method) {
  measure(state, CaseMaker(1).imbalanced(240, 4, argument(state)), method);
}

void edited_text_n(benchmark::State& state, Method method) {
  measure(state, CaseMaker(1).edited_text(argument(state), 2000, 20), method);
}

void moved_blocks_n(benchmark::State& state) {
  Case problem{Sequence(argument(state)), {}};
  std::iota(problem.shorter.begin(), problem.shorter.end(), 0);
  problem.longer = problem.shorter;
  CaseMaker maker(1);
  for (int block = 0; block < 100; ++block) maker.move_block(problem.longer, 100, argument(state));
  measure(state, problem, Method::full);
}

/// As inside a diff.
void small_budget_n(benchmark::State& state) {
  measure(state, CaseMaker(1).edited_text(argument(state), 2000, 20), Method::full, {1'000'000});
}

void register_all() {
  const auto add = [](const std::string& name, std::initializer_list<int> values, auto... call) {
    auto* family = benchmark::RegisterBenchmark(name.c_str(), call...);
    family->Unit(benchmark::kMillisecond);
    for (const int value : values) family->Arg(value);
  };
  for (const Method method : {Method::plain, Method::full}) {
    const std::string by = method == Method::plain ? "/plain" : "/full";
    add("shuffled_n" + by, {100, 1'000, 10'000}, shuffled_n, method);
    add("shuffled_d" + by, {4, 8, 16, 40}, shuffled_d, method);
    add("shuffled_g" + by, {2, 8, 32}, shuffled_g, method);
    add("edited_text_n" + by, {1'000, 10'000, 100'000}, edited_text_n, method);
  }
  add("moved_blocks_n", {10, 100'000, 1'000'000}, moved_blocks_n);
  add("small_budget_n", {10, 1'000, 100'000, 1'000'000}, small_budget_n);
}

}  // namespace
}  // namespace swapdiff::test

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 2;
  swapdiff::test::register_all();
  benchmark::RunSpecifiedBenchmarks();
}
