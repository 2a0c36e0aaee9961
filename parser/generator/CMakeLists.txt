duet_library(duet_generator BATCH 7
  SOURCES grammar.cpp digraph.cpp recursion.cpp first_follow.cpp lr0.cpp lalr.cpp lr_table.cpp
          read/bison_reader.cpp read/bison_scanner.cpp read/builder.cpp read/checks.cpp
          read/quoting.cpp emit/action_code.cpp emit/code_writer.cpp emit/cpp_emitter.cpp
  USES duet_support)

# A build for another machine brings a generator that runs on this one.
if(NOT TARGET duet_generate_tables)
  add_executable(duet_generate_tables main.cpp)
  target_link_libraries(duet_generate_tables PRIVATE duet_generator)
endif()
