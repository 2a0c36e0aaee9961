duet_library(duet_grammar_cli
  SOURCES analysis_report.cpp automaton_report.cpp commands.cpp conflicts_report.cpp document.cpp
          grammar_main.cpp json.cpp latex.cpp parse_report.cpp pictures.cpp railroad.cpp
          request.cpp table_report.cpp tree_text.cpp wording.cpp
  USES duet_grammar duet_views)
duet_embed(duet_grammar_cli pascal_grammar ${PROJECT_SOURCE_DIR}/parser/lalr/pascal.y)
