// Blocks that count the references to them: long strings, dynamic arrays and files.
#pragma once

#include "codegen/runtime/interface.h"

namespace duet::runtime {

inline Counted& header_of(void* block) { return static_cast<Counted*>(block)[-1]; }
inline Int length_of(char* block) { return block != nullptr ? header_of(block).length : 0; }

// With one reference, and room for `capacity` elements and a zero byte. All of it is zero if asked.
char* new_counted(Int capacity, Int element_size, bool zeroed, CallSite site);

// Drops a reference, and says whether it was the last, in which case `free_counted` must follow.
bool drop_reference(void* block);
void free_counted(void* block);

}  // namespace duet::runtime
