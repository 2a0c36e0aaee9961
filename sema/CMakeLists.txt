duet_library(duet_sema BATCH 12
  SOURCES calls.cpp cases.cpp check.cpp conversions.cpp declarations.cpp describe.cpp
          expressions.cpp folding.cpp jumps.cpp loops.cpp names.cpp operators.cpp parameters.cpp
          records.cpp relations.cpp routines.cpp scopes.cpp sets.cpp standard_syntax.cpp
          statements.cpp tree.cpp type_denoters.cpp types.cpp variables.cpp
          advice/absent_names.cpp advice/expressions.cpp advice/free_pascal_layout.cpp
          advice/loop_threats.cpp advice/lost_changes.cpp advice/names.cpp
          advice/reaching_changes.cpp advice/reporter.cpp advice/result_flow.cpp
          advice/statements.cpp advice/types.cpp advice/unset_pointers.cpp advice/usage.cpp
          builtins/call.cpp builtins/control.cpp builtins/files.cpp builtins/library.cpp
          builtins/names.cpp builtins/numbers.cpp builtins/plain.cpp builtins/statistics.cpp
          builtins/strings.cpp builtins/structures.cpp builtins/table.cpp
  USES duet_ast)
