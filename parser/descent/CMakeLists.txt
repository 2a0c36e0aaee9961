duet_library(duet_descent BATCH 8
  SOURCES recovery.cpp declarations.cpp expressions.cpp statements.cpp types.cpp
  USES duet_parser_shared)
