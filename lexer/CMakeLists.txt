duet_library(duet_lexer BATCH 8
  SOURCES comments.cpp lexer.cpp literals.cpp scanner.cpp
          advice/foreign.cpp advice/quotes.cpp directives/directives.cpp directives/includes.cpp
  USES duet_support)
