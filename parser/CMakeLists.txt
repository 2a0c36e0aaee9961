# What the two parsers share. Neither links to the other.
duet_library(duet_parser_shared BATCH 8
  SOURCES recovery/advice.cpp recovery/blocks.cpp recovery/diagnosis.cpp recovery/error_log.cpp
          recovery/expectation.cpp recovery/habits.cpp recovery/punctuation.cpp recovery/refusals.cpp
          recovery/site.cpp recovery/words.cpp trace.cpp tree_builder.cpp
  USES duet_lexer duet_ast)

add_subdirectory(descent)
add_subdirectory(lalr)

duet_library(duet_parser
  SOURCES comparison.cpp layout_warnings.cpp limits.cpp parse.cpp
  USES duet_descent duet_lalr)
