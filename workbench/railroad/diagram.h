// Railroad diagrams, also called syntax diagrams. The rules of a nonterminal become a regular
// expression of sequences, choices and loops, and that is drawn as a track to be followed.
#pragma once

#include <span>
#include <vector>

#include "parser/generator/grammar.h"

namespace duet::grammar {

struct Track {
  enum class Kind {
    Box,       // a terminal or a nonterminal
    Sequence,  // with no parts, a plain line
    Choice,    // a plain line, if there is one, comes first
    Loop,      // parts[0], and then any number of times parts[1] and parts[0] again
  };

  Kind kind;
  Symbol symbol = kNoSymbol;
  std::vector<int> parts;  // indices of earlier tracks

  friend auto operator<=>(const Track&, const Track&) = default;
};

struct Diagram {
  Symbol nonterminal;
  int track;
};

struct DiagramSet {
  std::vector<Track> tracks;
  std::vector<Diagram> diagrams;  // in the order of the grammar
};

// What is drawn in the place where it is used, rather than in a diagram of its own.
enum class Inlining {
  Brackets,    // the nonterminals that stand for EBNF brackets and mid-rule actions
  SmallRules,  // also small rules that are used once, and tiny ones
};

// With no `wanted`, every nonterminal that is not drawn in place gets a diagram.
DiagramSet build_diagrams(const Grammar& grammar, Inlining inlining,
                          std::span<const Symbol> wanted = {});

// One SVG picture, with the diagrams one below the other.
std::string railroad_svg(const Grammar& grammar, const DiagramSet& diagram_set);

}  // namespace duet::grammar
