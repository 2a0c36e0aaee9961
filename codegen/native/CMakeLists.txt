duet_library(duet_native BATCH 7
  SOURCES assembly_text.cpp back_end.cpp call_table.cpp check_hoisting.cpp cold_code.cpp linker.cpp
          localise_globals.cpp module.cpp optimiser.cpp partitions.cpp pass_recorder.cpp splitting.cpp
          stubs.cpp target_machine.cpp
  USES duet_sema)
target_link_libraries(duet_native PRIVATE duet_lower duet_runtime duet_llvm)

duet_embed(duet_native runtime_archive $<TARGET_FILE:duet_runtime> DEPENDS duet_runtime)
file(GLOB_RECURSE runtime_sources CONFIGURE_DEPENDS ../runtime/*.cpp ../runtime/*.h ../runtime/flags.txt)
foreach(name system.cpp system.h runtime_functions.def runtime_functions.h)
  list(APPEND runtime_sources ${PROJECT_SOURCE_DIR}/support/${name})
endforeach()
duet_embed(duet_native runtime_sources ${runtime_sources} WITH_PATHS)
