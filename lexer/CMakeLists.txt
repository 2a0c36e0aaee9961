duet_library(duet_lexer
  SOURCES comments.cpp directives.cpp foreign.cpp lexer.cpp literals.cpp
  USES duet_support)
