// The routines of the unit sysutils that act on files by their names.
#include <sys/stat.h>
#include <unistd.h>

#include <cstdio>

#include "codegen/runtime/program.h"
#include "codegen/runtime/strings.h"

namespace duet::runtime {
namespace {

// A file's name with a zero byte after it, which every long string has.
class CString {
 public:
  CString(View name, CallSite site) { set_string(&string_, name, site); }
  CString(const CString&) = delete;
  CString& operator=(const CString&) = delete;
  ~CString() { replace(&string_, nullptr); }

  const char* text() const { return string_ != nullptr ? string_ : ""; }

 private:
  char* string_ = nullptr;
};

}  // namespace

Int duet_directoryexists(const char* name, Int length, CallSite site) {
  struct stat status{};
  return stat(CString({name, length}, site).text(), &status) == 0 && S_ISDIR(status.st_mode) ? 1
                                                                                             : 0;
}

Int duet_deletefile(const char* name, Int length, CallSite site) {
  return unlink(CString({name, length}, site).text()) == 0 ? 1 : 0;
}

Int duet_renamefile(const char* from, Int from_length, const char* to, Int to_length,
                    CallSite site) {
  const CString old_path({from, from_length}, site);
  const CString new_path({to, to_length}, site);
  return std::rename(old_path.text(), new_path.text()) == 0 ? 1 : 0;
}

}  // namespace duet::runtime
