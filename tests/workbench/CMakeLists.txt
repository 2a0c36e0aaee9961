duet_library(duet_grammar_properties BATCH 2
  SOURCES language.cpp properties.cpp USES duet_workbench_commands)
duet_test(grammar_test LABEL unit SOURCES grammar_test.cpp USES duet_grammar_properties)
duet_test(regex_test LABEL unit SOURCES regex_test.cpp USES duet_lexing duet_lexer)
target_compile_definitions(regex_test PRIVATE DUET_RANDOM_PATTERNS=$<IF:$<BOOL:${DUET_SANITIZE}>,500,10000>)

if(DUET_FUZZ)
  add_executable(grammar_fuzzer ../fuzz/grammar_fuzzer.cpp)
  target_link_libraries(grammar_fuzzer PRIVATE duet_grammar_properties)
  target_link_options(grammar_fuzzer PRIVATE -fsanitize=fuzzer)
endif()

script_test(grammar_bison ${unittest} test_bison NEEDS bison)
script_test(grammar_commands ${unittest} test_commands NEEDS dot)
script_test(grammar_docs ${unittest} test_docs NEEDS dot cc flex)
script_test(grammar_generate ${unittest} test_generate)
script_test(grammar_yacc ${unittest} test_yacc NEEDS cc bison)
script_test(regex_commands ${unittest} test_regex NEEDS dot)
script_test(regex_against_flex ${unittest} test_flex NEEDS cc flex)
