add_test(NAME golden COMMAND python3 -B ${CMAKE_CURRENT_SOURCE_DIR}/golden.py)
set_tests_properties(golden PROPERTIES
  LABELS system TIMEOUT 900 ENVIRONMENT "DUET=${PROJECT_BINARY_DIR}/duet")
