duet_library(duet_grammar_properties BATCH 2
  SOURCES language.cpp properties.cpp USES duet_workbench_commands)
duet_test(grammar_test LABEL unit SOURCES grammar_test.cpp USES duet_grammar_properties)

if(DUET_FUZZ)
  add_executable(grammar_fuzzer ../fuzz/grammar_fuzzer.cpp)
  target_link_libraries(grammar_fuzzer PRIVATE duet_grammar_properties)
  target_link_options(grammar_fuzzer PRIVATE -fsanitize=fuzzer)
endif()

foreach(subject bison commands docs generate)
  add_test(NAME grammar_${subject} COMMAND python3 -B -m unittest -q test_${subject}
           WORKING_DIRECTORY ${CMAKE_CURRENT_SOURCE_DIR})
  set_tests_properties(grammar_${subject} PROPERTIES
    LABELS system TIMEOUT 900 ENVIRONMENT "DUET=${PROJECT_BINARY_DIR}/duet;CXX=${CMAKE_CXX_COMPILER}")
endforeach()
