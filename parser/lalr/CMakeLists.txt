set(tables ${PROJECT_BINARY_DIR}/generated/pascal_tables.h)
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/generated)
add_custom_command(
  OUTPUT ${tables}
  COMMAND duet_generate_tables ${CMAKE_CURRENT_SOURCE_DIR}/pascal.y ${tables}
          --namespace=duet::parser::tables
  DEPENDS duet_generate_tables pascal.y
  COMMENT "Generating the LALR(1) tables from pascal.y" VERBATIM)

duet_library(duet_lalr SOURCES lalr.cpp repair.cpp tracer.cpp ${tables} USES duet_parser_shared)
