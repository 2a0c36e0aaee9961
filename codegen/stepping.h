// Running a program in the interpreter (step/), either straight through or a statement at a time.
// The interpreter executes the same IR as is compiled, and calls the same run-time library.
#pragma once

#include <cstddef>
#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "codegen/options.h"
#include "sema/program.h"
#include "support/source.h"

namespace duet::codegen {

// The program's memory just before a statement runs, with its values in Pascal's notation.
struct Snapshot {
  // Where a pointer or a `var` parameter leads: to `s[2].y`, the name is `s` and the part `[2].y`.
  struct Link {
    bool to_heap;
    std::size_t owner;  // the index of a frame, or the number of a heap variable
    std::string name;   // of the variable or the field; empty if a heap variable has no fields
    std::string part{};

    bool operator==(const Link&) const = default;
  };

  // A dynamic array whose elements an earlier variable has too.
  struct Sharing {
    std::string part;  // of the cell; empty if the cell is the array
    Link with;

    bool operator==(const Sharing&) const = default;
  };

  // A part of a value that has no parts of its own, or else all the rest of a very large array.
  struct Leaf {
    std::string part;
    std::string text;
    bool is_digest = false;  // the text is only a hash of the bytes

    bool operator==(const Leaf&) const = default;
  };

  // A variable, or a field of a heap variable.
  struct Cell {
    std::string name;
    std::string text;
    std::vector<Link> links{};
    std::vector<Sharing> shares{};
    std::vector<Leaf> leaves{};  // only with StepLimits::lists_parts
    bool is_parameter = false;
    bool by_reference = false;
  };

  struct Frame {
    std::string_view routine;
    std::size_t activation;                  // tells it from other calls that have had its index
    Offset place;                            // of the statement that it has come to
    Offset call;                             // that made it, unless it is the main block's
    std::optional<std::size_t> static_link;  // the dynamic link is always the frame before
    std::vector<Cell> variables;
  };

  struct HeapVariable {
    std::size_t number;  // from 1, in the order of the calls of `new`
    std::string type;
    Cell whole;                // with a name such as @1
    std::vector<Cell> fields;  // one with the name "^", unless it is a record
  };

  static constexpr std::size_t kMaxHeapShown = 100;

  std::size_t number = 0;          // of the step, from 1; those that were skipped count
  std::vector<Frame> frames;       // the main block's first
  std::vector<HeapVariable> heap;  // the oldest of them
  std::size_t heap_count = 0;
  std::string printed;  // since the step before

  Offset place() const { return frames.back().place; }
};

// How a run has ended, or why it has paused.
struct Ending {
  std::optional<int> status;  // none if the run was cut short, or has paused
  std::string error;          // the message of a run-time error
  std::string cut_short;      // why
  std::string printed;        // since the last step
  // These two are set only by a ResumableRun, which is then not over.
  bool wants_input = false;
  std::optional<std::int64_t> resume_after{};  // in milliseconds
};

struct StepLimits {
  std::size_t steps;
  std::size_t bytes;  // of all the snapshots' text
  // Nobody has asked for the program to run. So it is stopped before it uses a named file, or
  // waits for input that is not there, and it does not sleep.
  bool is_unattended = false;
  // If there are any, only the steps at these places are shown, and one that fails. In order.
  std::vector<Offset> breakpoints{};
  std::size_t skipped = 0;  // the limit on the others
  // Optional. Takes the output of steps that were skipped, before the program waits for input.
  std::function<void(std::string_view)> show_prompt{};
  bool lists_parts = false;  // cells have their leaves, by which two snapshots can be compared
};

using OnStep = std::function<void(Snapshot)>;

// Every place where a step can be, in order.
std::vector<Offset> places_of_steps(const sema::Program& program);

// A process can call only one of the four functions below, and only once. `arguments` begin with
// the program's name.
Ending interpret(const sema::Program& program, const Sources& sources, const Options& options,
                 std::vector<std::string> arguments);
Ending step_through(const sema::Program& program, const Sources& sources, const Options& options,
                    std::vector<std::string> arguments, const StepLimits& limits,
                    const OnStep& on_step);

// The same two for a host that must never wait, such as a browser. Each call of the result takes
// the program further: until it ends, sleeps, has had a slice of time, or needs input that is not
// there yet. Input must arrive in whole lines.
using ResumableRun = std::function<Ending()>;
ResumableRun start_interpreting(const sema::Program& program, const Sources& sources,
                                const Options& options, std::vector<std::string> arguments);
ResumableRun start_stepping(const sema::Program& program, const Sources& sources,
                            const Options& options, std::vector<std::string> arguments,
                            const StepLimits& limits, OnStep on_step);

}  // namespace duet::codegen
