swapdiff_add_test(library_test
  SOURCES .
  LIBRARIES swapdiff_test_support)
