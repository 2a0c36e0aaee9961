# Of LLVM, this one is linked with the IR library alone, which shows that lowering and the
# interpreter need no more.
duet_test(lower_test LABEL unit
  SOURCES interpreter_test.cpp lower_test.cpp sanitizer_options.cpp
  USES duet_lower duet_step duet_compilation)

duet_test(optimiser_test LABEL unit
  SOURCES optimiser_test.cpp sanitizer_options.cpp USES duet_codegen duet_compilation)
