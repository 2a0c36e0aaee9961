duet_library(duet_descent BATCH 8
  SOURCES declarations.cpp expressions.cpp recovery.cpp statements.cpp tracer.cpp types.cpp
  USES duet_parser_shared)
