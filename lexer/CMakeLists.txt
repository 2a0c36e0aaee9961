duet_library(duet_lexer BATCH 8
  SOURCES comments.cpp directives.cpp foreign.cpp lexer.cpp literals.cpp quotes.cpp
  USES duet_support)
