# The unversioned llvm-config may belong to another release.
find_package(LLVM 19.1 REQUIRED CONFIG HINTS /usr/lib/llvm-19)

add_subdirectory(runtime)
add_subdirectory(lower)
add_subdirectory(native)

# What the rest of duet links with, to use module.h, linker.h and listing.h.
add_library(duet_codegen INTERFACE)
target_link_libraries(duet_codegen INTERFACE duet_native)
