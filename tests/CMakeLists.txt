add_custom_target(unit_tests)
add_custom_target(system_tests)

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
  add_dependencies(${arg_LABEL}_tests ${name})
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1)
  set_tests_properties(${name} PROPERTIES LABELS ${arg_LABEL} TIMEOUT 900)
endfunction()

# script_test(NAME command... [NEEDS peer...])
#
# A system test that is a script, run in the current folder. It is skipped if a peer is absent.
function(script_test name interpreter)
  cmake_parse_arguments(PARSE_ARGV 2 arg "" "" "NEEDS")
  add_test(NAME ${name} WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR}
    COMMAND ${PROJECT_SOURCE_DIR}/tests/needs.sh ${name} ${interpreter} ${arg_NEEDS}
            -- ${interpreter} ${arg_UNPARSED_ARGUMENTS})
  set(environment DUET=${PROJECT_BINARY_DIR}/duet CXX=${CMAKE_CXX_COMPILER}
      XDG_CACHE_HOME=${PROJECT_BINARY_DIR}/cache PYTHONDONTWRITEBYTECODE=1)
  set_tests_properties(${name} PROPERTIES
    LABELS system TIMEOUT 900 SKIP_RETURN_CODE 77 ENVIRONMENT "${environment}")
endfunction()
set(unittest python3 -m unittest -q)

add_subdirectory(codegen)
add_subdirectory(docs)
add_subdirectory(golden)
add_subdirectory(pipeline)
add_subdirectory(programs)
add_subdirectory(sema)
add_subdirectory(web)
add_subdirectory(workbench)

duet_test(syntax_test LABEL unit
  SOURCES support/support_test.cpp lexer/lexer_test.cpp parser/agreement_test.cpp
          parser/limits_test.cpp parser/mistakes_test.cpp parser/trace_test.cpp
          parser/trees_test.cpp
  USES duet_parser duet_workbench)
# GoogleTest's headers take longer to compile than the tests do.
set_target_properties(syntax_test PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 4)

duet_test(frontend_test LABEL system
  SOURCES frontend/commands_test.cpp frontend/diagnostics_test.cpp
  USES duet_frontend nlohmann_json::nlohmann_json)
add_dependencies(frontend_test duet)
