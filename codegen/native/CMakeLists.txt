# Static and by component, duet starts in a quarter of the time that it takes with libLLVM.so.
llvm_map_components_to_libnames(llvm_libraries orcjit passes X86CodeGen)

duet_library(duet_native BATCH 6
  SOURCES back_end.cpp jit.cpp linker.cpp listing.cpp localise_globals.cpp module.cpp optimiser.cpp
          splitting.cpp stubs.cpp workload.cpp
  USES duet_sema)
target_link_libraries(duet_native PRIVATE duet_lower duet_runtime ${llvm_libraries})
duet_embed(duet_native runtime_archive $<TARGET_FILE:duet_runtime> DEPENDS duet_runtime)
