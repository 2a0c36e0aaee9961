# Scripts are joined in the order given, so each comes after those that it imports.
set(common dom.js rows.js canvas.js tree_picture.js layers.js graph_picture.js transport.js frame.js)
set(program recording.js choice.js replay.js source_pane.js overview.js token_view.js parser_panel.js
            parsers_view.js tree_view.js symbol_view.js code_views.js flow_view.js main.js)
set(grammar study.js rules_pane.js sets_view.js automaton_view.js table_view.js trace_view.js
            conflicts_view.js main.js)

set(web ${CMAKE_CURRENT_SOURCE_DIR}/web)
foreach(part common program grammar)
  list(TRANSFORM ${part} PREPEND ${web}/${part}/)
endforeach()

duet_library(duet_page SOURCES page.cpp USES duet_support)
duet_embed(duet_page page_html ${web}/page.html)
duet_embed(duet_page page_style ${web}/page.css ${web}/figures.css)
duet_embed(duet_page common_script ${common})

target_sources(duet_grammar_cli PRIVATE grammar_page.cpp)
target_link_libraries(duet_grammar_cli PUBLIC duet_page)
duet_embed(duet_page grammar_script ${grammar})

duet_library(duet_explain BATCH 7
  SOURCES code_record.cpp command.cpp excerpt.cpp meaning_record.cpp parser_record.cpp
          rule_record.cpp tree_record.cpp
  USES duet_codegen duet_compilation duet_grammar_cli duet_page duet_views)
duet_embed(duet_page program_script ${program})

# The page quotes each function's rule from the comment above it.
file(GLOB descent_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/parser/descent/*.cpp)
duet_embed(duet_explain descent_sources ${descent_sources})
