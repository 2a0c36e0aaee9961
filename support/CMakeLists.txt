# The run-time library has this too, so it is built without exceptions or sanitizers.
add_library(duet_system OBJECT system.cpp)
target_link_libraries(duet_system PRIVATE duet_warnings)
target_compile_options(duet_system PRIVATE -fno-exceptions -g0)
target_compile_definitions(duet_system PRIVATE $<$<BOOL:${DUET_POSIX_ONLY}>:DUET_POSIX_ONLY>)

duet_library(duet_support BATCH 7
  SOURCES arena.cpp assert.cpp diagnostic_text.cpp diagnostics.cpp encoding.cpp files.cpp
          held_signals.cpp large_stack.cpp names.cpp process.cpp source.cpp spelling.cpp utf8.cpp
          worker.cpp
  USES duet_system ${fmt_library} Threads::Threads $<$<BOOL:${iconv_library}>:${iconv_library}>)
