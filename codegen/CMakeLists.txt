add_subdirectory(runtime)

# The unversioned llvm-config may belong to another release.
find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)

# Static and by component, duet starts in a quarter of the time that it takes with libLLVM.so.
llvm_map_components_to_libnames(llvm_libraries orcjit passes X86CodeGen)

duet_library(duet_codegen BATCH 7
  SOURCES annex_d.cpp assignments.cpp back_end.cpp calls.cpp checks.cpp constants.cpp debug_info.cpp
          emitter.cpp expressions.cpp heap.cpp holding.cpp integers.cpp jit.cpp linker.cpp listing.cpp loops.cpp
          lowering.cpp module.cpp optimiser.cpp places.cpp reals.cpp references.cpp representation.cpp
          runtime_library.cpp sets.cpp splitting.cpp statements.cpp strings.cpp stubs.cpp
          unset.cpp workload.cpp
  USES duet_sema)
target_include_directories(duet_codegen SYSTEM PRIVATE ${LLVM_INCLUDE_DIRS})
target_link_libraries(duet_codegen PRIVATE duet_runtime ${llvm_libraries})
duet_embed(duet_codegen runtime_archive $<TARGET_FILE:duet_runtime> DEPENDS duet_runtime)
