// Strings of both kinds. A short one is a length byte and its characters; a long one is counted.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

// The variable gives up its long string, and takes over the reference to another.
void replace(char** string, char* replacement);

void set_string(char** string, View text, CallSite site);
void append_string(char** string, View text, CallSite site);

// sysutils/strings.cpp: without the blanks and control characters at one end.
View trim_left(View text);
View trim_right(View text);

}  // namespace duet::runtime
