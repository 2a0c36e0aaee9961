duet_library(duet_support
  SOURCES arena.cpp assert.cpp diagnostic_text.cpp diagnostics.cpp encoding.cpp files.cpp large_stack.cpp
          names.cpp process.cpp source.cpp spelling.cpp utf8.cpp
  USES fmt::fmt Threads::Threads)
