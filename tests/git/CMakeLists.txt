swapdiff_add_test(git_tests
  SOURCES .
  LIBRARIES swapdiff_git swapdiff_test_support)
