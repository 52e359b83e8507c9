swapdiff_add_test(library_test
  SOURCES copies_test.cpp edited_moves_test.cpp examples.cpp
          false_moves_test.cpp forms_test.cpp layout_test.cpp moves_test.cpp myers_test.cpp
          names_test.cpp refactorings_test.cpp replacements_test.cpp
          sliding_test.cpp soundness.cpp soundness_test.cpp
          text_test.cpp words_test.cpp
  LIBRARIES swapdiff_test_support)
