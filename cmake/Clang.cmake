# The toolchain of the presets that need Clang. Debian's name for it ends in its release.
foreach(driver clang clang++)
  set(names ${driver}-19 ${driver}-20 ${driver}-21 ${driver}-22 ${driver})
  find_program(${driver}_path NAMES ${names} NAMES_PER_DIR REQUIRED)
endforeach()
set(CMAKE_C_COMPILER ${clang_path})
set(CMAKE_CXX_COMPILER ${clang++_path})
