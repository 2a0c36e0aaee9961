// Puts off Ctrl-C, `kill` and the like while there is something to clear up, such as a temporary
// folder. When the last HeldSignals ends, a signal that has come takes its usual effect.
#pragma once

namespace duet {

class HeldSignals {
 public:
  HeldSignals();
  ~HeldSignals();
  HeldSignals(const HeldSignals&) = delete;
  HeldSignals& operator=(const HeldSignals&) = delete;

  // Whoever waits for something should then give up.
  static bool one_has_come();
};

}  // namespace duet
