duet_library(duet_grammar
  SOURCES
    # Reading and writing
    bison_reader.cpp bison_scanner.cpp blackboard_habits.cpp blackboard_page.cpp
    blackboard_reader.cpp blackboard_scanner.cpp builder.cpp grammar.cpp quoting.cpp reader.cpp
    sentence.cpp writer.cpp
    # Sets, automata and tables
    automaton.cpp digraph.cpp first_follow.cpp lalr.cpp ll_table.cpp lr1.cpp lr1_closure.cpp
    lr_table.cpp recursion.cpp workbench.cpp
    # Parses, examples and explanations
    ambiguity.cpp conflicts.cpp parse_tree.cpp paths.cpp sampler.cpp shortest.cpp trace.cpp
    # What is made from a grammar
    action_code.cpp cpp_emitter.cpp diagram.cpp draft.cpp transform.cpp
  USES duet_support)
duet_embed(duet_grammar parser_skeleton ${CMAKE_CURRENT_SOURCE_DIR}/parser_skeleton.inc)

add_executable(duet_generate_tables generate_tables.cpp)
target_link_libraries(duet_generate_tables PRIVATE duet_grammar)
