duet_library(duet_record BATCH 9
  SOURCES code_record.cpp front_end_record.cpp grammar_record.cpp parser_record.cpp rule_record.cpp
          run_record.cpp sema_record.cpp token_window.cpp tree_record.cpp
  USES duet_codegen duet_compilation duet_views duet_workbench_commands)

# The page quotes each function's rule from the comment above it.
file(GLOB descent_sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/parser/descent/*.cpp)
duet_embed(duet_record descent_sources ${descent_sources})
