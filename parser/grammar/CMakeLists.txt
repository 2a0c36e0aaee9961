duet_library(duet_grammar
  SOURCES action_code.cpp automaton.cpp bison_reader.cpp bison_scanner.cpp builder.cpp
          cpp_emitter.cpp digraph.cpp grammar.cpp lalr.cpp lr_table.cpp quoting.cpp reader.cpp
          sampler.cpp shortest.cpp
  USES duet_support)

add_executable(duet_generate_tables generate_tables.cpp)
target_link_libraries(duet_generate_tables PRIVATE duet_grammar)
