add_subdirectory(runtime)
add_subdirectory(lower)
add_subdirectory(step)

# What the rest of duet links with, to use the headers of this folder.
add_library(duet_codegen INTERFACE)
target_link_libraries(duet_codegen INTERFACE duet_step)
if(TARGET duet_llvm)
  add_subdirectory(native)
  add_subdirectory(jit)
  target_link_libraries(duet_codegen INTERFACE duet_native duet_jit)
endif()
