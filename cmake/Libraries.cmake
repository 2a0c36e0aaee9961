# Finds the libraries that duet is built with, and says plainly which are missing.

# duet_require(PACKAGE DESCRIPTION [find_package's arguments])
set(duet_missing "")
macro(duet_require package description)
  find_package(${package} ${ARGN} QUIET)
  if(NOT ${package}_FOUND)
    string(APPEND duet_missing "\n  ${description}")
  endif()
endmacro()

# Systems keep their releases of LLVM side by side, off the usual paths.
file(GLOB llvm_homes /usr/lib/llvm-19 /usr/lib/llvm-[2-9][0-9] /usr/lib64/llvm19
     /usr/lib64/llvm[2-9][0-9] /opt/homebrew/opt/llvm /usr/local/opt/llvm)
duet_require(LLVM "LLVM 19 or later, with its headers and CMake files" CONFIG HINTS ${llvm_homes})
if(LLVM_FOUND AND LLVM_VERSION_MAJOR LESS 19)
  string(APPEND duet_missing "\n  LLVM 19 or later (${LLVM_DIR} has ${LLVM_PACKAGE_VERSION})")
  unset(LLVM_DIR CACHE)
endif()
duet_require(fmt "fmt 9 or later" 9)
duet_require(CLI11 "CLI11 2.1 or later" 2.1)
duet_require(Threads "POSIX threads")
find_library(iconv_library iconv)  # which is part of the C library on most systems
if(DUET_TESTS)
  duet_require(GTest "GoogleTest with GoogleMock, for the tests" CONFIG)
  duet_require(nlohmann_json "nlohmann/json, for the tests")
endif()
if(duet_missing)
  message(FATAL_ERROR "duet cannot be built without:${duet_missing}\n"
          "Run ./dev build, which installs them or says how to. For a library in a place of your "
          "own, give CMake -DCMAKE_PREFIX_PATH=FOLDER.")
endif()

# ---- LLVM's back ends. codegen/targets.h says which target needs which.

set(DUET_BACK_ENDS X86 AArch64 RISCV CACHE STRING "LLVM's back ends to link, if it has them")
set(back_end_components "")
set(back_end_table "")
foreach(back_end IN LISTS DUET_BACK_ENDS)
  if(back_end IN_LIST LLVM_TARGETS_TO_BUILD)
    list(APPEND back_end_components ${back_end}CodeGen)
    string(APPEND back_end_table "DUET_BACK_END(${back_end})\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/generated/back_ends.def CONTENT "${back_end_table}")

# ---- duet_llvm_ir is LLVM's IR library alone, and duet_llvm adds the optimiser and the back ends.

# Linked statically, duet starts in a quarter of the time. Some systems have only the shared library.
if(DUET_SHARED_LLVM OR NOT TARGET LLVMCore)
  if(NOT TARGET LLVM)
    message(FATAL_ERROR "The LLVM in ${LLVM_DIR} has no shared library.")
  endif()
  set(llvm_ir_libraries LLVM)
  set(llvm_libraries LLVM)
else()
  set(llvm_ir_libraries LLVMCore)
  llvm_map_components_to_libnames(llvm_libraries jitlink orctargetprocess passes ${back_end_components})
endif()
add_library(duet_llvm_ir INTERFACE)
target_include_directories(duet_llvm_ir SYSTEM INTERFACE ${LLVM_INCLUDE_DIRS})
target_link_libraries(duet_llvm_ir INTERFACE ${llvm_ir_libraries})
add_library(duet_llvm INTERFACE)
target_link_libraries(duet_llvm INTERFACE ${llvm_libraries} duet_llvm_ir)

# ---- A self-contained duet needs only the C library.

if(DUET_SELF_CONTAINED)
  set(fmt_library fmt::fmt-header-only)
  find_library(static_zlib libz.a REQUIRED)
  find_library(static_zstd libzstd.a REQUIRED)
  get_target_property(needed LLVMSupport INTERFACE_LINK_LIBRARIES)
  list(TRANSFORM needed REPLACE "^ZLIB::ZLIB$" ${static_zlib})
  list(TRANSFORM needed REPLACE "^zstd::.*" ${static_zstd})
  set_target_properties(LLVMSupport PROPERTIES INTERFACE_LINK_LIBRARIES "${needed}")
  if(NOT APPLE)
    add_link_options(-static-libstdc++ -static-libgcc)
  endif()
else()
  set(fmt_library fmt::fmt)
endif()
