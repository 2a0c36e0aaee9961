duet_library(duet_lexer BATCH 8
  SOURCES comments.cpp directives/directives.cpp advice/foreign.cpp lexer.cpp literals.cpp advice/quotes.cpp
  USES duet_support)
