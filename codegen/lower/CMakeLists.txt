# Of LLVM this needs only the IR library: no passes and no target.
duet_library(duet_lower BATCH 8
  SOURCES alias_tags.cpp
          assignments.cpp calls.cpp constants.cpp designators.cpp emitter.cpp expressions.cpp
          heap.cpp integers.cpp intervals.cpp jumps.cpp listing.cpp module_emitter.cpp reals.cpp
          routines.cpp runtime_library.cpp sets.cpp statements.cpp strings.cpp types.cpp
          checks/annex_d.cpp checks/checks.cpp checks/pointers.cpp checks/reference_analysis.cpp
          checks/references.cpp checks/subrange_analysis.cpp checks/unset.cpp
          debug/debug_info.cpp debug/events.cpp debug/variables.cpp
  USES duet_sema duet_llvm_ir)
