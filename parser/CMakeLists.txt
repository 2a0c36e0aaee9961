# What the two parsers share. Neither links to the other.
duet_library(duet_parser_shared BATCH 8
  SOURCES recovery/heuristics/advice.cpp recovery/heuristics/blocks.cpp recovery/diagnosis.cpp recovery/error_log.cpp
          recovery/expectation.cpp recovery/heuristics/foreign.cpp recovery/heuristics/punctuation.cpp recovery/heuristics/unsupported.cpp
          recovery/error_context.cpp recovery/heuristics/keywords.cpp trace.cpp tree_builder.cpp
  USES duet_lexer duet_ast)

add_subdirectory(descent)
add_subdirectory(lalr)

duet_library(duet_parser
  SOURCES comparison.cpp checks/layout.cpp checks/limits.cpp parse.cpp
  USES duet_descent duet_lalr)
