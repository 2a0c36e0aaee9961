# Of LLVM, this one is linked with the IR library alone, which shows that lowering needs no more.
duet_test(lower_test LABEL unit
  SOURCES lower_test.cpp sanitizer_options.cpp USES duet_lower duet_compilation)

duet_test(optimiser_test LABEL unit
  SOURCES optimiser_test.cpp sanitizer_options.cpp USES duet_codegen duet_compilation)
