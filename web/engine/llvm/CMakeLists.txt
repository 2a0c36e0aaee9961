# Compiles LLVM 19's IR library to WebAssembly. LLVM's own build takes several times as long, for it
# probes the system, generates headers and compiles all of its Support library. This takes the
# headers of an installed LLVM, which are generated already, and only the files that are linked.
#
#   LLVM_HEADERS   the folder that holds llvm/IR/Module.h
#   LLVM_SOURCE    the folder llvm/ of LLVM's source
cmake_minimum_required(VERSION 3.25)
project(llvm_ir LANGUAGES C CXX)
include(../flags.cmake)

# The configuration: a plain Unix, with no threads and no compression.
set(configuration ${PROJECT_BINARY_DIR}/include/llvm/Config)
file(READ ${LLVM_HEADERS}/llvm/Config/llvm-config.h public)
string(REGEX REPLACE "(#define LLVM_ENABLE_(THREADS|ZLIB|ZSTD)) 1" "\\1 0" public "${public}")
string(REGEX REPLACE "#define LLVM_WITH_Z3[^\n]*" "" public "${public}")
file(CONFIGURE OUTPUT ${configuration}/llvm-config.h CONTENT "${public}" @ONLY)
foreach(feature DLADDR DLFCN_H ERRNO_H FCNTL_H GETPAGESIZE PREAD SIGNAL_H STRERROR_R SYSCONF
                SYS_MMAN_H SYS_RESOURCE_H SYS_STAT_H SYS_TIME_H SYS_TYPES_H UNISTD_H)
  set(HAVE_${feature} 1)
endforeach()
set(PACKAGE_NAME LLVM)
set(PACKAGE_VERSION wasm)
configure_file(${LLVM_SOURCE}/include/llvm/Config/config.h.cmake ${configuration}/config.h)

# The list is what `wasm-ld --why-extract` reports when the engine is linked with all of them.
set(support
  ABIBreak APFloat APInt Chrono CommandLine ConvertUTF ConvertUTFWrapper CrashRecoveryContext Debug
  DebugCounter Errno Error ErrorHandling FloatingPointMode FoldingSet FormatVariadic FormattedStream
  GraphWriter InstructionCost JSON KnownBits LineIterator ManagedStatic MemAlloc MemoryBuffer
  NativeFormatting PrettyStackTrace RandomNumberGenerator Regex
  Signposts SmallPtrSet SmallVector SourceMgr Statistic StringExtras StringMap StringRef StringSaver
  Threading TimeProfiler Timer ToolOutputFile Twine TypeSize Unicode VersionTuple VirtualFileSystem
  WithColor YAMLParser YAMLTraits raw_ostream xxhash)
list(TRANSFORM support REPLACE ".+" Support/\\0.cpp)

# library(NAME BATCH pattern...): reading the headers takes most of the time, so files are compiled
# that many at once.
function(library name batch)
  list(TRANSFORM ARGN PREPEND ${LLVM_SOURCE}/lib/ OUTPUT_VARIABLE patterns)
  file(GLOB sources ${patterns})
  add_library(${name} OBJECT ${sources})
  target_include_directories(${name} SYSTEM PRIVATE ${PROJECT_BINARY_DIR}/include ${LLVM_HEADERS})
  target_compile_options(${name} PRIVATE -w -Os -DNDEBUG
    $<$<COMPILE_LANGUAGE:CXX>:-std=c++17 -fno-exceptions>)
  set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${batch})
endfunction()

library(ir 14 IR/*.cpp)
library(support 20 ${support})
library(remarks 20 Remarks/*RemarkParser.cpp Remarks/*RemarkSerializer.cpp Remarks/RemarkFormat.cpp
        Remarks/RemarkStr*.cpp Bitstream/Reader/*.cpp)
library(others 1 Support/reg*.c Demangle/*.cpp BinaryFormat/Dwarf.cpp TargetParser/ARM*.cpp
        TargetParser/Triple.cpp Support/Path.cpp Support/Process.cpp Support/Program.cpp
        Support/Signals.cpp Support/MD5.cpp)
add_library(llvm_ir STATIC)
target_link_libraries(llvm_ir PRIVATE ir support remarks others)
