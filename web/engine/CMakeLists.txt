if(NOT EMSCRIPTEN)
  # Nothing links this. It is declared so that the linter finds the files.
  duet_library(duet_engine SOURCES engine.cpp program_requests.cpp USES duet_record duet_frontend)
  set_target_properties(duet_engine PROPERTIES EXCLUDE_FROM_ALL ON)
  return()
endif()

add_executable(engine engine.cpp no_processes.c program_requests.cpp)
target_link_libraries(engine PRIVATE duet_record duet_frontend)
set_target_properties(engine PROPERTIES UNITY_BUILD ON SUFFIX .mjs
                      RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR})
target_link_options(engine PRIVATE
  --no-entry -sEXPORTED_FUNCTIONS=_duet_answer -sEXPORTED_RUNTIME_METHODS=FS -sFORCE_FILESYSTEM
  -sMODULARIZE -sEXPORT_ES6 -sENVIRONMENT=worker -sINCOMING_MODULE_JS_API=instantiateWasm,noFSInit
  -Wno-unused-command-line-argument  # Emscripten honours noFSInit, but leaves it off its list
  -sDYNAMIC_EXECUTION=0 -sINITIAL_MEMORY=48MB -sALLOW_MEMORY_GROWTH -sMAXIMUM_MEMORY=2GB
  # This stack holds the variables whose addresses are taken. The browser's own runs out sooner.
  -sSTACK_SIZE=32MB -Wl,--stack-first)
