find_package(CLI11 2 REQUIRED)

add_library(swapdiff_cli STATIC
  arguments.cpp
  command_line.cpp
  console.cpp
  diff_command.cpp
  distance_command.cpp
  earlier_hook.cpp
  flags.cpp
  hook_file.cpp
  install_command.cpp
  ordered_pool.cpp
  pager.cpp
  plan.cpp
  progress.cpp
  resources.cpp
  terminal.cpp
  values.cpp)
target_link_libraries(swapdiff_cli
  PUBLIC swapdiff_source swapdiff_git swapdiff_view Threads::Threads
  PRIVATE CLI11::CLI11)
# CLI11 takes long to compile, and would hold up each rebuild of its neighbours.
set_source_files_properties(arguments.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
swapdiff_embed(swapdiff_cli ${PROJECT_SOURCE_DIR}/git-hooks/pre-commit pre_commit_hook.inc)

add_executable(git-swapdiff main.cpp)
target_link_libraries(git-swapdiff PRIVATE swapdiff_cli)
target_compile_definitions(git-swapdiff PRIVATE SWAPDIFF_VERSION="${PROJECT_VERSION}")

# Loading the shared C++ runtime takes longer than comparing two small files.
include(CheckLinkerFlag)
set(quick_start -static-libstdc++ -static-libgcc LINKER:--as-needed,--gc-sections)
check_linker_flag(CXX "${quick_start}" SWAPDIFF_CAN_LINK_RUNTIME)
if(SWAPDIFF_CAN_LINK_RUNTIME AND NOT SWAPDIFF_SANITIZE)
  target_link_options(git-swapdiff PRIVATE ${quick_start})
endif()
