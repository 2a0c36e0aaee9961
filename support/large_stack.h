// Every phase recurses over the tree, and a sum of 100,000 terms is a tree 100,000 deep. Rather
// than contort each phase, the compiler runs on a stack with room for the deepest tree allowed.
#pragma once

#include <functional>

namespace duet {

// Runs `work` and waits for it. An exception that it throws comes out here. As in a plain call, a
// signal's handler interrupts the work, and never runs beside it.
void run_on_large_stack(const std::function<void()>& work);

}  // namespace duet
