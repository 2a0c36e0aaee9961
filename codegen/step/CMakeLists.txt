# Of LLVM this needs only the IR library.
duet_library(duet_step BATCH 12
  SOURCES arithmetic.cpp decoder.cpp frame_layout.cpp globals.cpp handover.cpp interpreter.cpp
          recorder.cpp runtime_calls.cpp snapshot.cpp variable_finder.cpp
  USES duet_sema)
target_link_libraries(duet_step PRIVATE duet_lower duet_runtime)

# Sanitised and unoptimised too, it would be too slow to test.
target_compile_options(duet_step PRIVATE $<$<BOOL:${DUET_SANITIZE}>:-O1>)
