# Writes the source file that duet_embed asks for. It is run as a script during the build, with
# NAME, OUTPUT, FILES and perhaps ROOT.
set(hex "")
foreach(path IN LISTS FILES)
  file(READ ${path} bytes HEX)
  if(ROOT)
    file(RELATIVE_PATH name ${ROOT} ${path})
    string(HEX ${name} name)
    set(bytes "${name}00${bytes}00")
  endif()
  string(APPEND hex "${bytes}")
endforeach()
string(REGEX REPLACE "(..)" "\\\\x\\1" escaped "${hex}")
file(WRITE ${OUTPUT} "#include <string_view>
namespace duet::embedded {
std::string_view ${NAME}() {
  static constexpr char kBytes[] = \"${escaped}\";
  return {kBytes, sizeof kBytes - 1};
}
}
")
