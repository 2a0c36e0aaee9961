// The ways in which a grammar can be written down.
#pragma once

namespace duet::grammar {

enum class Notation {
  Guess,
  Bison,
  Bnf,   // as on a blackboard, where every bracket is a terminal
  Ebnf,  // the same, but { } repeats, [ ] is optional and ( ) groups
};

}  // namespace duet::grammar
