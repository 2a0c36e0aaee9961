# The algorithms, which return data and print nothing.
duet_library(duet_workbench BATCH 10
  SOURCES notations/bnf_heuristics.cpp notations/bnf_layout.cpp notations/bnf_reader.cpp
          notations/bnf_scanner.cpp notations/notation.cpp notations/writer.cpp
          railroad/diagram.cpp standalone/standalone.cpp transforms/transform.cpp
          sentences/sampler.cpp sentences/sentence.cpp sentences/shortest.cpp analysis.cpp
          methods/ll_table.cpp methods/lr1.cpp parsing/parse_tree.cpp parsing/trace.cpp
          conflicts/ambiguity.cpp conflicts/explanation.cpp conflicts/paths.cpp
  USES duet_generator)
duet_embed(duet_workbench parser_skeleton
           ${CMAKE_CURRENT_SOURCE_DIR}/standalone/parser_skeleton.inc)

# The reports and the commands. cli/command_line.cpp is compiled with the executable.
duet_library(duet_workbench_commands BATCH 7
  SOURCES reports/analysis_report.cpp reports/automaton_report.cpp reports/conflicts_report.cpp
          reports/parse_report.cpp reports/table_report.cpp reports/document.cpp reports/dot.cpp
          reports/json.cpp reports/latex.cpp reports/tree_text.cpp reports/wording.cpp
          railroad/svg.cpp cli/commands.cpp cli/options.cpp
  USES duet_workbench duet_views)
duet_embed(duet_workbench_commands pascal_grammar ${PROJECT_SOURCE_DIR}/parser/lalr/pascal.y)
