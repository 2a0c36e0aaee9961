# What the two parsers share. Neither links to the other.
duet_library(duet_parser_shared BATCH 8
  SOURCES trace.cpp tree_builder.cpp checks/limits.cpp
          recovery/cascades.cpp recovery/diagnosis.cpp recovery/error_context.cpp
          recovery/error_log.cpp recovery/expectation.cpp
          recovery/heuristics/advice.cpp recovery/heuristics/blocks.cpp
          recovery/heuristics/foreign.cpp recovery/heuristics/keywords.cpp
          recovery/heuristics/punctuation.cpp recovery/heuristics/unsupported.cpp
  USES duet_lexer duet_ast)

add_subdirectory(descent)
add_subdirectory(lalr)

duet_library(duet_parser SOURCES comparison.cpp parse.cpp checks/layout.cpp
  USES duet_descent duet_lalr)
