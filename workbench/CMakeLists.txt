# The algorithms, which return data and print nothing.
duet_library(duet_workbench BATCH 16
  SOURCES notations/bnf_ambiguities.cpp notations/bnf_heuristics.cpp notations/bnf_layout.cpp
          notations/bnf_reader.cpp notations/bnf_scanner.cpp notations/foreign.cpp
          notations/notation.cpp notations/writer.cpp
          notations/normalise/characters.cpp notations/normalise/markup.cpp
          notations/normalise/normalise.cpp notations/normalise/surroundings.cpp
          notations/normalise/tracked_line.cpp
          notations/normalise/wrong_encoding.cpp
          sentences/sampler.cpp sentences/sentence.cpp sentences/shortest.cpp
          analysis.cpp methods/ll_table.cpp methods/lr1.cpp methods/rounds.cpp
          parsing/parse_tree.cpp parsing/trace.cpp railroad/diagram.cpp transforms/transform.cpp
          conflicts/ambiguity.cpp conflicts/explanation.cpp conflicts/paths.cpp
          conflicts/precedence.cpp
  USES duet_generator)

duet_library(duet_lexing BATCH 12
  SOURCES lexing/automata.cpp lexing/character_set.cpp lexing/matching.cpp lexing/minimise.cpp
          lexing/pattern_parser.cpp lexing/pattern_scanner.cpp lexing/rule_checks.cpp
          lexing/subsets.cpp lexing/thompson.cpp
          lexing/lex/actions.cpp lexing/lex/c_code.cpp lexing/lex/conditions.cpp
          lexing/lex/rule_reader.cpp lexing/reader.cpp
          lexing/textbook/choice.cpp lexing/textbook/definitions.cpp lexing/textbook/operators.cpp
          lexing/textbook/plain_text.cpp lexing/textbook/signs.cpp lexing/textbook/textbook.cpp
  USES duet_workbench)

# The reports and the commands. cli/command_line.cpp is compiled with the executable.
duet_library(duet_workbench_commands BATCH 12
  SOURCES reports/analysis_report.cpp reports/automaton_report.cpp reports/conflicts_report.cpp
          reports/parse_report.cpp reports/steps_report.cpp reports/table_report.cpp
          reports/document.cpp reports/dot.cpp reports/json.cpp reports/latex.cpp
          reports/tree_text.cpp reports/wording.cpp
          railroad/svg.cpp cli/commands.cpp cli/options.cpp cli/regex_command.cpp
          lexing/reports/dot.cpp lexing/reports/json.cpp lexing/reports/text.cpp
          lexing/reports/wording.cpp
          standalone/descent.cpp standalone/standalone.cpp standalone/yacc_interface.cpp
          standalone/yacc/files.cpp standalone/yacc/loops.cpp standalone/yacc/report.cpp
          standalone/yacc/settings.cpp standalone/yacc/symbols.cpp standalone/yacc/table.cpp
          standalone/yacc/header.cpp standalone/yacc/warnings.cpp standalone/yacc/writer.cpp
  USES duet_workbench duet_lexing duet_views)
duet_embed(duet_workbench_commands pascal_grammar ${PROJECT_SOURCE_DIR}/parser/lalr/pascal.y)
foreach(name parser_interface parser_skeleton descent_skeleton)
  duet_embed(duet_workbench_commands ${name} ${CMAKE_CURRENT_SOURCE_DIR}/standalone/${name}.inc)
endforeach()
foreach(name yacc_support yacc_skeleton)
  duet_embed(duet_workbench_commands ${name} ${CMAKE_CURRENT_SOURCE_DIR}/standalone/yacc/${name}.inc)
endforeach()
