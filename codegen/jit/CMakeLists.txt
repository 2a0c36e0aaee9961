duet_library(duet_jit BATCH 7
  SOURCES baseline.cpp copier.cpp hot_region.cpp loader.cpp regions.cpp run.cpp tiers.cpp
  USES duet_sema)
target_link_libraries(duet_jit PRIVATE duet_lower duet_native duet_step duet_runtime duet_llvm ${CMAKE_DL_LIBS})
