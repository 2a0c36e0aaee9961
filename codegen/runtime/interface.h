// The run-time system's binary interface: the data layouts and the functions that compiled programs
// and the runtime agree on. The runtime needs only libc and libm.
#pragma once

#include <cstdint>

#include "support/runtime_functions.h"

namespace duet::runtime {

using Int = std::int64_t;

// The place in the source from which the runtime is called, packed in decimal: 120005 is line 12,
// column 5. It is negative where `{$I-}` leaves I/O errors to `ioresult`.
enum class CallSite : Int {};
inline constexpr Int kSiteLine = 10'000;
inline constexpr Int kSiteWideColumn = 1'000'000'000'000;  // counts a column's ten thousands
inline constexpr Int kSiteFile = 10'000'000'000'000'000;

// How the faults are to show an ordinal: as one of these, as null for a signed number, or as the
// names of an enumeration with a blank after each.
inline constexpr char kAsChar[] = "'";
inline constexpr char kAsUnsigned[] = "+";

// When reads of unset variables are checked, a variable that has no value is filled with this byte.
// A program may also compute such a value. It then sets a flag, one for each size of value, and
// that check ends.
inline constexpr unsigned char kUndefinedByte = 0xF7;
inline constexpr int kDefinedFlags = 4;  // for 1, 2, 4 and 8 bytes

struct View {
  const char* text;
  Int length;
};

// A long string, dynamic array or file is a pointer to just after one of these, or null if empty.
struct Counted {
  Int references;  // negative in a constant
  Int capacity;    // in bytes
  Int length;
};

// Where the counted references are in a value. `count` entries follow it.
struct Layout {
  enum class Kind : Int { String, Array, File, Nested };
  struct Entry {
    Kind kind;
    Int offset;
    Int repeats;
    const Layout* inner;  // of an array's elements, or of what is nested
  };
  Int size;
  Int count;
};

// With checks on, a pointer from `new` has a generation in its top bits, and the variable has its
// own just before it. `dispose` changes the variable's, which every copy of the pointer then shows.
inline constexpr int kGenerationShift = 48;
inline constexpr int kGenerationOffset = -2;

// A debugger cannot follow such a pointer, so under -g only this mark on the variable is checked.
inline constexpr std::uint32_t kDisposedMark = 0xDEAD'F7EE;
inline constexpr int kMarkOffset = -8;

// A `with` statement or a `var` parameter keeps the address of a variable. While that variable
// could be moved or freed, the runtime has one of these for it, and corrects the address or makes
// it null. They lie on the stack, and form a list.
struct Reference {
  char** address;
  Reference* older;
};

// What a program tells duet_start of itself. A pointer is null if the program has no use for it.
struct Setup {
  const char* source_files;  // each name ends in a zero byte
  Int standard_files;        // the files are those of ISO 7185
  Int annex_d_checks;
  Int frame_bytes;   // of all the routines together
  Int fixed_bytes;   // of the global variables and the largest frame
  Int time_limit;    // in milliseconds, or 0
  Int memory_limit;  // in bytes, or 0
  char* defined_flags;
  Reference** newest_reference;
  volatile char* time_is_up;
};

// For each object file, the place in the source of every call in its machine code. It is read only
// after a run-time error, to list the callers.
struct CallTable {
  static constexpr std::uint32_t kNoPlace = ~std::uint32_t{0};

  struct Place {
    std::uint32_t routine;  // an offset in `names`
    std::uint32_t file;     // likewise
    std::uint32_t line;
    std::uint32_t caller;  // if the routine was inlined here, the index of that call's place
  };

  // The calls from `start` to the next range are all at one place.
  struct Range {
    const void* start;
    std::uint32_t place;
    bool begins_routine;
    bool is_optimised;
    bool has_tail_calls;  // a call may have become a jump, and left no frame
  };

  CallTable* older;
  Int count;
  const Range* ranges;
  const Place* places;
  const char* names;  // each ends in a zero byte
};

extern "C" void duet_add_call_table(CallTable* table);

struct File;

// Goes to stderr when the program ends, however it ends. `duet run` puts its warnings here.
extern const char* deferred_warnings;

// What the optimiser may assume of a function.
enum class Effect {
  Pure,       // touches no memory
  Reads,      // its arguments' memory and the runtime's own, and changes nothing
  Private,    // changes only those
  Allocates,  // is Private, and returns memory that nothing else points to
  Any,        // may change any memory that it has ever been shown
  CallsBack,  // into the program
  Ends,       // the program
  Fails,      // ends the program, and is unlikely
};

extern "C" {
// NOLINTNEXTLINE(bugprone-macro-parentheses): these are parts of a declaration
#define DUET_RUNTIME(name, effect, result, parameters) result duet_##name parameters;
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
}

}  // namespace duet::runtime
