// With Options::events, the IR tells whoever runs it what the Pascal program is doing. It calls the
// function kEventFunction(event, subject, first, second), which only the interpreter defines. A
// subject that is a routine, a variable or a type is the address of sema's own object.
#pragma once

namespace duet::codegen {

// No Pascal name has a blank.
inline constexpr const char* kEventFunction = "duet event";

// clang-format off
enum class Event {
  //            subject         first             second
  Enter,      // the routine     its frame struct  its static link
  Declare,    // the variable    its slot
  Statement,  // its offset
  Call,       // its offset
  Unset,      // a size          the first byte that has no value
  New,        // the type        the variable      the pointer to it
  Dispose,    //                 the variable
  Leave,
};
// clang-format on

}  // namespace duet::codegen
