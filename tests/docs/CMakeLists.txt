add_test(NAME manual COMMAND python3 -B -m unittest -q test_manual
         WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
set_tests_properties(manual PROPERTIES
  LABELS system TIMEOUT 900 ENVIRONMENT "DUET=${PROJECT_BINARY_DIR}/duet")
