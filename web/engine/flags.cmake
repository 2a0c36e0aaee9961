# What all code in the engine is compiled and linked with, LLVM's too.
#
# Sema lays out pointers in 8 bytes, and the interpreter shares its memory with the run-time
# library, so C++ must have such pointers too. MEMORY64=2 gives them, in an ordinary 32-bit module
# that every browser loads.
set(engine_flags -sMEMORY64=2 -fwasm-exceptions -sSUPPORT_LONGJMP=wasm)
add_compile_options(${engine_flags})
add_link_options(${engine_flags})
