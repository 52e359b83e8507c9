# swapdiff_add_fuzzer(NAME RUNS [LIBRARY...]). As a test, it makes that many runs from a fixed seed.
function(swapdiff_add_fuzzer name runs)
  add_executable(${name} ${name}.cpp)
  target_include_directories(${name} PRIVATE ${PROJECT_SOURCE_DIR}/tests ${PROJECT_SOURCE_DIR}/src)
  target_link_libraries(${name} PRIVATE swapdiff ${ARGN})
  target_link_options(${name} PRIVATE -fsanitize=fuzzer)
  target_precompile_headers(${name} REUSE_FROM swapdiff)
  add_test(NAME Fuzz.${name}
           COMMAND ${name} -seed=1 -runs=${runs} -max_len=400 -len_control=10 -timeout=60 -verbosity=0)
endfunction()

swapdiff_add_fuzzer(fuzz_text 20000)
swapdiff_add_fuzzer(fuzz_lexer 8000)
swapdiff_add_fuzzer(fuzz_symbols 2000)
swapdiff_add_fuzzer(fuzz_diff 1000)
swapdiff_add_fuzzer(fuzz_patch 8000 swapdiff_input swapdiff_view)
target_sources(fuzz_diff PRIVATE ../library/soundness.cpp)
