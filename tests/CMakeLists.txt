find_package(GTest REQUIRED)

# duet_test(NAME LABEL unit|system SOURCES file... [USES library...])
#
# A `unit` test calls the libraries, and also runs under the sanitizers. A `system` test starts
# build/duet or a peer such as Bison or Free Pascal.
function(duet_test name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "LABEL" "SOURCES;USES")
  add_executable(${name} ${arg_SOURCES})
  target_link_libraries(${name} PRIVATE duet_options GTest::gmock GTest::gtest_main ${arg_USES})
  # Optimising GoogleTest's macros takes much longer than running them.
  target_compile_options(${name} PRIVATE -O0)
  target_compile_definitions(${name} PRIVATE
    DUET_SOURCE_DIR="${PROJECT_SOURCE_DIR}" DUET_EXECUTABLE="${PROJECT_BINARY_DIR}/duet")
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1)
  set_tests_properties(${name} PROPERTIES LABELS ${arg_LABEL} TIMEOUT 900)
endfunction()

add_subdirectory(grammar)
