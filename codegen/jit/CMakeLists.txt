duet_library(duet_jit BATCH 6
  SOURCES background.cpp loader.cpp region_copier.cpp regions.cpp run.cpp tiers.cpp
  USES duet_sema)
target_link_libraries(duet_jit PRIVATE duet_lower duet_native duet_step duet_runtime duet_llvm)
