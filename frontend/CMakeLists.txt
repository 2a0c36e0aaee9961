duet_library(duet_views BATCH 7
  SOURCES views/checked_tree.cpp views/completions.cpp views/usage.cpp views/diff.cpp
          views/passes.cpp views/step_changes.cpp views/steps.cpp
          views/comparison.cpp views/diagnostics.cpp views/json_writer.cpp views/output.cpp
          views/symbols.cpp views/tokens.cpp views/trace.cpp views/tree.cpp
  USES duet_parser duet_sema)

duet_library(duet_compilation SOURCES compilation.cpp USES duet_parser duet_sema)

duet_library(duet_frontend
  SOURCES breakpoints.cpp code_commands.cpp help.cpp source_commands.cpp
  USES duet_codegen duet_compilation duet_views)

# `duet help CODE` prints a section of one of these pages.
file(GLOB diagnostic_pages CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/docs/*diagnostics.md)
duet_embed(duet_frontend diagnostic_pages ${diagnostic_pages})

if(NOT TARGET duet_native)
  return()
endif()

# Only the executable links the tools. CLI11 is slow to compile, so both command lines are one batch.
add_executable(duet command_line.cpp commands.cpp main.cpp ../workbench/cli/command_line.cpp)
target_link_libraries(duet PRIVATE duet_frontend duet_web duet_workbench_commands CLI11::CLI11)
target_compile_definitions(duet PRIVATE DUET_VERSION="${PROJECT_VERSION}")
foreach(tool bison yacc)
  add_custom_command(TARGET duet POST_BUILD
    COMMAND ${CMAKE_COMMAND} -E create_symlink duet $<TARGET_FILE_DIR:duet>/duet-${tool} VERBATIM)
endforeach()
if(APPLE)
  target_link_options(duet PRIVATE -Wl,-dead_strip)
else()
  # LLVM's tables of pointers would take milliseconds to relocate at every start.
  target_link_options(duet PRIVATE -no-pie -Wl,--gc-sections -Wl,--as-needed)
endif()
set_target_properties(duet PROPERTIES UNITY_BUILD ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
