# Scripts are joined in the order given, so each comes after those that it imports.
set(common dom.js rows.js canvas.js tree_picture.js layers.js graph_picture.js player.js frame.js)
set(program recording.js selection.js replay.js source_pane.js overview.js token_view.js parser_panel.js
            parsers_view.js tree_view.js symbol_view.js code_views.js flow_graph.js flow_view.js
            passes_view.js memory_picture.js run_view.js page.js main.js)
set(grammar model.js rules_pane.js sets_view.js automaton_view.js table_view.js trace_view.js
            conflicts_view.js page.js main.js)
set(regex picture.js tables.js views.js page.js main.js)

set(web ${CMAKE_CURRENT_SOURCE_DIR})
foreach(part common program grammar regex)
  list(TRANSFORM ${part} PREPEND ${web}/${part}/)
endforeach()

add_subdirectory(record)
add_subdirectory(engine)

duet_library(duet_web BATCH 2 SOURCES page.cpp program_page.cpp USES duet_record)
duet_embed(duet_web page_html ${web}/common/page.html)
duet_embed(duet_web page_style ${web}/common/page.css ${web}/common/figures.css)
duet_embed(duet_web common_script ${common})
duet_embed(duet_web program_script ${program})
duet_embed(duet_web grammar_script ${grammar})
duet_embed(duet_web regex_script ${regex})
