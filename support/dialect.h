// Everything in which the two modes differ, and the switches that directives turn on and off.
// A rule that both have, in different forms, has its own field. `extensions` stands for the rest,
// which sema/extensions.h lists by name.
#pragma once

#include <iterator>
#include <map>

#include "support/span.h"

namespace duet {

struct Dialect {
  // Lexer and parsers
  bool extensions;        // what ISO 7185 lacks is accepted
  bool comments_nest;     // { a { b } c } is one comment
  bool sign_covers_term;  // -i mod 3 is -(i mod 3)

  // Static rules
  bool bare_name_is_result;     // inside its function; otherwise the name is a recursive call
  bool strict_types;            // packing, string lengths and variant constants must match exactly
  bool strict_scopes;           // a name means one thing in the whole of a block
  bool strict_control;          // where a goto may land; what may touch a `for` variable
  bool has_library;             // Free Pascal's predefined names, beyond those of the standard
  bool has_result_variable;     // a function may call its result `result`
  bool brackets_keep_variable;  // (x) is still the variable x; otherwise only its value
  bool comparisons_chain;       // a = b and c = d, all boolean, is (a = (b and c)) = d
  bool routines_are_values;     // any expression may give a routine; otherwise only its name
  bool case_of_strings;         // a string may be the selector of a case

  // Meaning
  bool wide_arithmetic;  // in 64 bits; otherwise every operation is checked against maxint
  bool mod_is_positive;  // -7 mod 2 is 1
  bool round_half_away;  // round(2.5) is 3; otherwise halves go to the even neighbour
  bool ord_gives_byte;   // of a char or a boolean; otherwise an integer
  bool standard_files;   // unnamed files, header files and the standard's formats
  bool annex_d_checks;   // undefined values, inactive variants, an unmatched case, and the like
  int max_set_elements;  // from the first possible member of a set to the last
};

inline constexpr Dialect kFreePascal{
    .extensions = true,
    .comments_nest = true,
    .sign_covers_term = false,
    .bare_name_is_result = true,
    .strict_types = false,
    .strict_scopes = false,
    .strict_control = false,
    .has_library = true,
    .has_result_variable = true,
    .brackets_keep_variable = true,
    .comparisons_chain = true,
    .routines_are_values = true,
    .case_of_strings = true,
    .wide_arithmetic = true,
    .mod_is_positive = false,
    .round_half_away = false,
    .ord_gives_byte = true,
    .standard_files = false,
    .annex_d_checks = false,
    .max_set_elements = 256,
};

inline constexpr Dialect kIso7185{
    .extensions = false,
    .comments_nest = false,
    .sign_covers_term = true,
    .bare_name_is_result = false,
    .strict_types = true,
    .strict_scopes = true,
    .strict_control = true,
    .has_library = false,
    .has_result_variable = false,
    .brackets_keep_variable = false,
    .comparisons_chain = false,
    .routines_are_values = false,
    .case_of_strings = false,
    .wide_arithmetic = false,
    .mod_is_positive = true,
    .round_half_away = true,
    .ord_gives_byte = false,
    .standard_files = true,
    .annex_d_checks = true,
    .max_set_elements = 4096,
};

struct Switches {
  bool range_checks = true;     // $R
  bool overflow_checks = true;  // $Q
  bool io_checks = true;        // $I
  bool long_strings = false;    // $H
  bool full_booleans = false;   // $B
};

// The switches in force at each place in the source.
class SwitchMap {
 public:
  void set_from(Offset offset, Switches switches) { changes_[offset] = switches; }
  Switches at(Offset offset) const { return std::prev(changes_.upper_bound(offset))->second; }

 private:
  std::map<Offset, Switches> changes_{{0, Switches{}}};
};

}  // namespace duet
