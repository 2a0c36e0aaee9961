duet_library(duet_pipeline_properties SOURCES properties.cpp USES duet_codegen duet_compilation)
duet_test(pipeline_test LABEL unit SOURCES pipeline_test.cpp USES duet_pipeline_properties)

if(DUET_FUZZ)
  add_executable(source_fuzzer ../fuzz/source_fuzzer.cpp)
  target_link_libraries(source_fuzzer PRIVATE duet_pipeline_properties)
  target_link_options(source_fuzzer PRIVATE -fsanitize=fuzzer)
endif()
