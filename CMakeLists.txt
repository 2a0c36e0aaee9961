cmake_minimum_required(VERSION 3.25)
project(duet VERSION 0.1.0 LANGUAGES C CXX
        DESCRIPTION "A Pascal compiler with two parsers, made to be read and watched")

option(DUET_TESTS "Build the tests" OFF)
option(DUET_WERROR "Treat compiler warnings as errors" OFF)
option(DUET_SANITIZE "Build with AddressSanitizer and UndefinedBehaviorSanitizer" OFF)
option(DUET_FUZZ "Build the libFuzzer targets (needs Clang)" OFF)
option(DUET_SHARED_LLVM "Link with LLVM's shared library even if there are static ones" OFF)
option(DUET_SELF_CONTAINED "Link every library but the C library statically" OFF)
option(DUET_POSIX_ONLY "Use nothing that is particular to Linux, as on other systems" OFF)

if(NOT CMAKE_BUILD_TYPE)
  set(CMAKE_BUILD_TYPE Release CACHE STRING "Build type" FORCE)
endif()
set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_SCAN_FOR_MODULES OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)

# Emscripten builds only the playground's engine, which has no optimiser and no back end.
if(EMSCRIPTEN)
  include(web/engine/Libraries.cmake)
else()
  include(cmake/Libraries.cmake)
endif()
include(cmake/Targets.cmake)

add_subdirectory(support)
add_subdirectory(lexer)
add_subdirectory(ast)
add_subdirectory(parser/generator)
add_subdirectory(parser)
add_subdirectory(sema)
add_subdirectory(codegen)
add_subdirectory(frontend)

# The tools depend on the compiler, and never the other way round.
add_subdirectory(workbench)
add_subdirectory(web)

if(TARGET duet)
  include(cmake/Package.cmake)
endif()

if(DUET_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
