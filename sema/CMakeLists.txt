duet_library(duet_sema BATCH 8
  SOURCES absent_names.cpp calls.cpp cases.cpp check.cpp comparisons.cpp conversions.cpp
          declarations.cpp describe.cpp expressions.cpp free_pascal_layout.cpp invocation.cpp
          jumps.cpp loop_threats.cpp loops.cpp names.cpp operators.cpp predefined.cpp
          predefined_control.cpp predefined_files.cpp predefined_library.cpp predefined_numbers.cpp
          predefined_strings.cpp predefined_structures.cpp records.cpp relations.cpp result_flow.cpp
          routines.cpp scopes.cpp sets.cpp standard_syntax.cpp statements.cpp tree.cpp
          type_denoters.cpp types.cpp usage.cpp variables.cpp
  USES duet_ast)
