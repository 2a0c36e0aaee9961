# Linked into duet for `run`, and embedded in it for `build`. Built programs have no C++ library,
# so this takes nothing that would need one. Nor do they have the sanitizers' library, so a duet that
# is built with those can run programs but cannot link them.
add_library(duet_runtime STATIC
  annex_d.cpp callers.cpp components.cpp counted.cpp faults.cpp files.cpp heap.cpp numerals.cpp program.cpp
  reading.cpp references.cpp signals.cpp strings.cpp unset.cpp writing.cpp
  crt/keyboard.cpp crt/screen.cpp
  math/functions.cpp math/random.cpp math/statistics.cpp
  sysutils/conversions.cpp sysutils/dates.cpp sysutils/files.cpp sysutils/format.cpp
  sysutils/format_float.cpp sysutils/strings.cpp)
target_link_libraries(duet_runtime PRIVATE duet_options duet_system)

# A cross compiler is given the same flags, and also compiles all the files as one.
set_target_properties(duet_runtime PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS flags.txt)
file(READ flags.txt flags)
separate_arguments(flags UNIX_COMMAND "${flags}")
target_compile_options(duet_runtime PRIVATE ${flags})

# A packed record puts a file or a string at any address, and every target can load it from there.
# The option has to come after those of duet_options.
add_library(duet_unaligned INTERFACE)
target_compile_options(duet_unaligned INTERFACE $<$<BOOL:${DUET_SANITIZE}>:-fno-sanitize=alignment>)
target_link_libraries(duet_runtime PRIVATE duet_unaligned)
