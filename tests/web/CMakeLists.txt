# These drive Debian's Chromium through playwright-core, which `npm ci` installs in web/.
foreach(subject program grammar)
  add_test(NAME explain_${subject} COMMAND node ${CMAKE_CURRENT_SOURCE_DIR}/${subject}_test.js)
  set_tests_properties(explain_${subject} PROPERTIES
    LABELS system TIMEOUT 900 ENVIRONMENT "DUET=${PROJECT_BINARY_DIR}/duet")
endforeach()
