# What the two parsers share. Neither links to the other.
duet_library(duet_parser_shared BATCH 8
  SOURCES errors/advice.cpp errors/blocks.cpp errors/diagnosis.cpp errors/error_log.cpp
          errors/expectation.cpp errors/habits.cpp errors/punctuation.cpp errors/refusals.cpp
          errors/site.cpp errors/words.cpp trace.cpp tree_builder.cpp
  USES duet_lexer duet_ast)

add_subdirectory(descent)
add_subdirectory(lalr)

duet_library(duet_parser
  SOURCES comparison.cpp layout_warnings.cpp limits.cpp parse.cpp
  USES duet_descent duet_lalr)
