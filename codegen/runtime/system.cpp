// The library's plain requests to the system: about files by their names, and to end in error.
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cstdio>

#include "codegen/runtime/program.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

// A file's name with a zero byte after it, which every long string has.
class Path {
 public:
  Path(View name, Site site) { set_string(&string_, name, site); }
  Path(const Path&) = delete;
  Path& operator=(const Path&) = delete;
  ~Path() { replace(&string_, nullptr); }

  const char* text() const { return string_ != nullptr ? string_ : ""; }

 private:
  char* string_ = nullptr;
};

}  // namespace

void duet_runerror(Int number, Site site) {
  const int status = static_cast<int>(number);
  fail(site, std::min(status, 255), "the program called 'runerror' with the number %d", status);
}

Int duet_directoryexists(const char* name, Int length, Site site) {
  struct stat status{};
  return stat(Path({name, length}, site).text(), &status) == 0 && S_ISDIR(status.st_mode) ? 1 : 0;
}

Int duet_deletefile(const char* name, Int length, Site site) {
  return unlink(Path({name, length}, site).text()) == 0 ? 1 : 0;
}

Int duet_renamefile(const char* from, Int from_length, const char* to, Int to_length, Site site) {
  const Path old_path({from, from_length}, site);
  const Path new_path({to, to_length}, site);
  return std::rename(old_path.text(), new_path.text()) == 0 ? 1 : 0;
}

}  // namespace duet::runtime
