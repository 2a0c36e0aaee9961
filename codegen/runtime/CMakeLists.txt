# Linked into duet for `run`, and embedded in it for `build`. Built programs have no C++ library,
# and no sanitizer, so this takes neither duet_options nor anything that would need one.
add_library(duet_runtime STATIC
  annex_d.cpp components.cpp counted.cpp faults.cpp files.cpp heap.cpp numerals.cpp program.cpp
  reading.cpp references.cpp signals.cpp strings.cpp unset.cpp writing.cpp
  crt/keyboard.cpp crt/screen.cpp
  math/functions.cpp math/random.cpp
  sysutils/conversions.cpp sysutils/dates.cpp sysutils/files.cpp sysutils/format.cpp
  sysutils/format_float.cpp sysutils/strings.cpp)
target_link_libraries(duet_runtime PRIVATE duet_warnings)
target_compile_options(duet_runtime PRIVATE
  -O2 -g0 -fno-exceptions -fno-rtti -fno-strict-aliasing -fno-math-errno -ffp-contract=off)
