swapdiff_add_test(git_tests
  SOURCES attributes_test.cpp damage_test.cpp history_test.cpp oracle.cpp pathspec_test.cpp
          renames_test.cpp repository_kinds_test.cpp revisions_test.cpp work_tree_test.cpp
  LIBRARIES swapdiff_git swapdiff_test_support)
