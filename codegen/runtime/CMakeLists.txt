# Linked into duet for `run`, and embedded in it for `build`. Built programs have no C++ library,
# and no sanitizer, so this takes neither duet_options nor anything that would need one.
add_library(duet_runtime STATIC
  annex_d.cpp components.cpp conversions.cpp counted.cpp dates.cpp faults.cpp files.cpp format.cpp
  format_float.cpp heap.cpp keyboard.cpp mathematics.cpp numerals.cpp program.cpp random.cpp
  reading.cpp references.cpp screen.cpp signals.cpp string_library.cpp strings.cpp system.cpp
  writing.cpp)
target_link_libraries(duet_runtime PRIVATE duet_warnings)
target_compile_options(duet_runtime PRIVATE
  -O2 -g0 -fno-exceptions -fno-rtti -fno-strict-aliasing -fno-math-errno -ffp-contract=off)
