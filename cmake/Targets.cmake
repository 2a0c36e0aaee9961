# The options that every target shares, and the functions that declare targets.

add_library(duet_warnings INTERFACE)
target_include_directories(duet_warnings INTERFACE ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR})
target_compile_options(duet_warnings INTERFACE
  -Wall -Wextra -Wno-missing-field-initializers -ffunction-sections -fdata-sections
  # Constants must fold to the same values on every processor.
  -fsigned-char -ffp-contract=off
  $<$<BOOL:${DUET_WERROR}>:-Werror>
  # GCC 12 reports an overlap that cannot happen in std::string's operator+ (GCC bug 105329).
  $<$<CXX_COMPILER_ID:GNU>:-Wno-restrict>
  # Clang reports a deprecated call inside libstdc++ 12's own std::stable_sort.
  $<$<CXX_COMPILER_ID:Clang>:-Wno-deprecated-declarations>)

add_library(duet_options INTERFACE)
target_link_libraries(duet_options INTERFACE duet_warnings)
if(DUET_SANITIZE)
  target_compile_options(duet_options INTERFACE
    -fsanitize=address,undefined -fno-sanitize-recover=all -fno-omit-frame-pointer
    -fno-sanitize=function)  # which wants a mark before each function, and a program's have none
  target_link_options(duet_options INTERFACE -fsanitize=address,undefined)
endif()
if(DUET_FUZZ)
  target_compile_options(duet_options INTERFACE -fsanitize=fuzzer-no-link)
  target_link_options(duet_options INTERFACE -fsanitize=fuzzer-no-link)
endif()

# duet_library(NAME [BATCH count] SOURCES file... [USES library...])
#
# Reading the headers takes longer than compiling most files, so BATCH compiles that many at once.
# Their private names must then differ.
function(duet_library name)
  cmake_parse_arguments(PARSE_ARGV 1 arg "" "BATCH" "SOURCES;USES")
  add_library(${name} STATIC ${arg_SOURCES})
  if(arg_BATCH)
    set_target_properties(${name} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE ${arg_BATCH})
  endif()
  target_link_libraries(${name} PUBLIC duet_options ${arg_USES})
endfunction()

# duet_embed(TARGET NAME FILE... [WITH_PATHS] [DEPENDS target...])
#
# Puts the bytes of the FILEs into TARGET as `std::string_view duet::embedded::NAME()`, which the
# code that needs it declares. WITH_PATHS puts each file's path before it, and a zero byte after both.
function(duet_embed target name)
  cmake_parse_arguments(PARSE_ARGV 2 arg "WITH_PATHS" "" "DEPENDS")
  set(source ${PROJECT_BINARY_DIR}/generated/embedded_${name}.cpp)
  set(script ${PROJECT_SOURCE_DIR}/cmake/Embed.cmake)
  add_custom_command(OUTPUT ${source}
    COMMAND ${CMAKE_COMMAND} -DNAME=${name} -DOUTPUT=${source} "-DFILES=${arg_UNPARSED_ARGUMENTS}"
            -DROOT=$<$<BOOL:${arg_WITH_PATHS}>:${PROJECT_SOURCE_DIR}> -P ${script}
    DEPENDS ${script} ${arg_UNPARSED_ARGUMENTS} ${arg_DEPENDS}
    COMMENT "Embedding ${name}" VERBATIM)
  # So a change to an embedded file does not recompile a whole batch.
  set_source_files_properties(${source} PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)
  target_sources(${target} PRIVATE ${source})
endfunction()
