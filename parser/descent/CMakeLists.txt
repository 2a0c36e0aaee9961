duet_library(duet_descent
  SOURCES cursor.cpp declarations.cpp expressions.cpp statements.cpp types.cpp
  USES duet_parser_shared)
