find_package(nlohmann_json 3 REQUIRED)

swapdiff_add_test(review_test
  SOURCES . ../view/render.cpp ../view/random_code.cpp
  LIBRARIES swapdiff_review swapdiff_test_support nlohmann_json::nlohmann_json)
