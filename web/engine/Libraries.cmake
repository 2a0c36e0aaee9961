# In place of cmake/Libraries.cmake, when Emscripten compiles. web/site/tools.sh sets these:
#
#   DUET_TABLE_GENERATOR   a duet_generate_tables that runs on this machine
#   DUET_FMT_HEADERS       a folder that holds fmt/, and no header of the C library
#   DUET_LLVM_BUILD        where llvm/CMakeLists.txt was built
include(${CMAKE_CURRENT_LIST_DIR}/flags.cmake)

add_executable(duet_generate_tables IMPORTED GLOBAL)
set_target_properties(duet_generate_tables PROPERTIES IMPORTED_LOCATION ${DUET_TABLE_GENERATOR})

add_library(Threads::Threads INTERFACE IMPORTED)

set(fmt_library duet_fmt)
add_library(duet_fmt INTERFACE)
target_include_directories(duet_fmt SYSTEM INTERFACE ${DUET_FMT_HEADERS})
target_compile_definitions(duet_fmt INTERFACE FMT_HEADER_ONLY)

add_library(duet_llvm_ir INTERFACE)
target_include_directories(duet_llvm_ir SYSTEM INTERFACE
  ${DUET_LLVM_BUILD}/include ${DUET_LLVM_BUILD}/headers)
target_link_libraries(duet_llvm_ir INTERFACE ${DUET_LLVM_BUILD}/libllvm_ir.a)
