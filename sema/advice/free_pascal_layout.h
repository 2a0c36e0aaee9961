// Where Free Pascal lays a type out differently from duet, which matters to a `file of` that type.
//
// duet aligns a packed record to 1 byte. Free Pascal aligns it as strictly as its fields allow, so
// inside a record that is not packed, it may put padding where duet puts none.
#pragma once

#include "sema/types.h"

namespace duet::sema {

// The innermost record in `type` whose size or offsets differ in Free Pascal, or null.
const Type* record_laid_out_differently(const Type& type);

}  // namespace duet::sema
