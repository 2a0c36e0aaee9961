// The table of messages: the words for each breach of a rule that needs no guess at its cause.
// The breaches that do need one are in advice.h.
#pragma once

#include <algorithm>
#include <string_view>

#include "support/diagnostics.h"

namespace duet::sema {

// The three parts share one list of arguments: `{}` takes the next, and `{1}` the second.
struct Message {
  Code code;
  std::string_view text;
  std::string_view help = {};
  std::string_view note = {};

  constexpr std::size_t arity() const {
    std::size_t count = 0;
    for (const std::string_view part : {text, help, note}) {
      for (std::size_t i = 0, next = 0; i < part.size(); ++i) {
        if (part[i] != '{') continue;
        count = std::max<std::size_t>(count, part[i + 1] == '}' ? ++next : part[i + 1] - '0' + 1);
      }
    }
    return count;
  }
};

namespace diag {

using enum Code;

constexpr std::string_view kDeclaredHere = "it is declared here";

// An entry is a code and a text, then a help and a note if it has them.
// clang-format off

// ---- The program and its names

constexpr Message kFileNotInHeading{ProgramParameter,
    "this uses '{}', which the program heading does not name",
    "write 'program {1}(input, output);'"};
constexpr Message kTwiceInHeading{ProgramParameter, "the heading names '{}' twice"};
constexpr Message kOnlyInHeading{ProgramParameter,
    "'{}' is in the heading, but is not declared as a variable",
    "declare it in the program's 'var' section, as in '{}: text;'"};
constexpr Message kPSystemFile{PSystemFile,
    "'{}' is not declared, so it is taken as the P-system's file",
    "ISO 7185 wants '{0}: text' among the variables, and '{1}({0})' before its use"};
constexpr Message kUsedBeforeDefinition{UsedBeforeDefinition,
    "'{}' is used here, before its definition in this scope",
    "a name has one meaning in the whole of a scope, so the outer one cannot be used",
    "it is defined here"};

// ---- Variables and initial values

constexpr Message kVariableTooLarge{TooLarge, "'{}' is too large: it needs {} MiB",
    "the variables of a block may take {2} MiB in all; use 'new' or a dynamic array"};
constexpr Message kSharedInitialValue{BadInitialValue,
    "an initial value can be given to only one variable at a time",
    "declare each of these variables on its own"};
constexpr Message kSetForArray{BadInitialValue, "this is written as a set, but an array is needed",
    "the values of an array go in round brackets, as in (1, 2)"};
constexpr Message kWrongAggregate{BadInitialValue, "this is written as {}, but {} is needed",
    "write an array as (1, 2), a record as (x: 1; y: 2) and a set as [1, 2]"};
constexpr Message kStringTooLong{BadInitialValue,
    "this string has {} bytes, but the array holds {}"};
constexpr Message kElementCount{BadInitialValue, "the array has {} elements, but this gives {}"};
constexpr Message kNoSuchField{UnknownField, "the record has no field '{}'"};
constexpr Message kFieldOutOfOrder{BadInitialValue, "the field '{}' is out of order",
    "give each field once, in the order of the record's declaration"};

// ---- Types

constexpr Message kRecursiveType{BadType, "the type '{}' cannot hold itself",
    "it can hold a pointer to another of its kind: '^{}'"};
constexpr Message kTypeTooLarge{TooLarge, "this type is too large to exist",
    "a type may take up to {} GiB; use narrower bounds"};
constexpr Message kNotOrdinalType{BadType, "{} must be of an ordinal type, and '{}' is not one",
    "the ordinal types are integers, char, boolean, enumerations and their subranges"};
constexpr Message kLengthOfNonString{BadType, "only 'string' can be given a length",
    "for an array, write 'array[1..{}] of {}'"};
constexpr Message kBadStringLength{BadType, "the length of a string must be from 1 to 255",
    "an 'ansistring' can be of any length"};
constexpr Message kMixedSubrange{BadType, "a range cannot run from {} to {}",
    "its ends must be of one ordinal type, as in 1..10 or 'a'..'z'"};
constexpr Message kEmptySubrange{BadType, "the range {} is empty: its lower end must come first"};
constexpr Message kSubrangeTooWide{TooLarge, "no integer type holds both ends of this range"};
constexpr Message kSetBeyondBytes{TooLarge, "a set cannot hold all of {}",
    "the members of a set must be numbered within 0..255, as 'byte' and 'char' are"};
constexpr Message kSetTooWide{TooLarge, kSetBeyondBytes.text, "a set may span up to {1} values"};
constexpr Message kFileOfFiles{BadType, "a file cannot hold files",
    "each component of a file has a fixed size, such as string[80] has"};
constexpr Message kFileOfManaged{BadType, "a file cannot hold long strings or dynamic arrays",
    kFileOfFiles.help};
constexpr Message kDuplicateField{DuplicateName, "the record already has a field '{}'", "",
    kDeclaredHere};
constexpr Message kManagedVariant{BadType, "a variant cannot hold long strings or dynamic arrays"};
constexpr Message kMissingVariant{BadCaseLabel, "no variant has the constant {}",
    "ISO 7185 wants a variant for every value of the tag; one may be empty, as '()'"};

// ---- Routines and their parameters

constexpr Message kForwardTwice{DuplicateName, "'{}' is declared forward twice", "",
    "this is the first time"};
constexpr Message kHeadingMismatch{HeadingMismatch,
    "this heading differs from the forward declaration of '{}'", "", "it was declared like this"};
constexpr Message kMissingBody{MissingBody, "'{}' is declared forward, but its body never comes"};
constexpr Message kDuplicateParameter{DuplicateName, "there is already a parameter '{}'", "",
    kDeclaredHere};
constexpr Message kFileByValue{BadType, "a file can only be passed as a 'var' parameter"};
constexpr Message kUnnamedParameterType{BadType,
    "the type of a parameter or a result must be a name",
    "give this type a name in a 'type' section, and use that name here"};
constexpr Message kUnnamedElementType{BadType, "the elements' type must be a name here"};
constexpr Message kMisplacedConformant{BadType,
    "a conformant array can only be the type of a parameter"};
constexpr Message kBoundsNotNames{BadType, "the bounds of a conformant array are new names",
    "write it as in 'array[low..high: integer] of real'"};
constexpr Message kNoResultType{BadType, "a function needs a result type",
    "add one, as in ': integer', or make this a procedure"};
constexpr Message kFileResult{BadType, "a function cannot return a file"};
constexpr Message kOpenArrayResult{BadType,
    "a function cannot return an array type that has no name"};

// ---- Expressions

constexpr Message kNotSingleValue{TypeMismatch, "a single value is needed here"};
constexpr Message kBeyondIntegers{OutOfRange, "this value is too large for any integer type"};
constexpr Message kBeyondInteger{OutOfRange,
    "this value is too large for an integer, whose limit is maxint"};
constexpr Message kBeyondReal{OutOfRange, "this value is too large for a real"};
constexpr Message kNotANumber{OutOfRange, "this value is not a number"};
constexpr Message kBadSignOperand{BadOperands, "'{}' cannot be applied to {}"};
constexpr Message kBadNotOperand{BadOperands, "'not' cannot be applied to {}",
    "'not' binds tightly: write 'not (a = b)'"};
constexpr Message kUnequalLengths{BadOperands,
    "a string of {} characters cannot be compared with one of {}",
    "ISO 7185 compares only strings of one length; pad the shorter with blanks"};
constexpr Message kNotOrdinalMember{TypeMismatch, "{} cannot be a member of a set",
    "a set holds ordinal values: integers, chars, booleans or enumerations"};
constexpr Message kInNeedsSet{BadOperands, "'in' needs a set on its right, but this is {}",
    "a set is written in square brackets, as [1, 2, 5..9]"};
constexpr Message kInString{BadOperands, kInNeedsSet.text,
    "to look for something in a string, use 'pos'"};
constexpr Message kWrongMember{BadOperands, "{} cannot be in a {}"};
constexpr Message kCastArguments{ArgumentCount, "a cast takes one value, not {}"};
constexpr Message kIndexedRoutine{BadSelector, "'{}' is a routine, so it cannot be indexed",
    "the arguments of a call go in round brackets"};

// ---- Constants that would make the program fail

constexpr Message kDivisionByZero{DivisionByZero, "this divides by zero"};
constexpr Message kNegativeModulus{OutOfRange, "the right operand of 'mod' must be positive"};
constexpr Message kOverflow{OutOfRange, "this value is beyond maxint"};
constexpr Message kOutsideRange{OutOfRange, "{} is outside the range {}"};
constexpr Message kOutsideBounds{OutOfRange, "the index {} is outside the bounds {}"};
constexpr Message kOutsideSet{OutOfRange, "this set can hold only {}"};

// Any of those, as a warning.
constexpr Message fails_if_reached(const Message& error) {
  return {FailsIfReached, error.text, "the program stops with an error if it ever gets here"};
}

// ---- Calls

constexpr Message kNoValue{NoValue, "'{}' is a procedure, so it gives no value",
    "call it as a statement of its own, or make it a function", kDeclaredHere};
constexpr Message kArgumentCount{ArgumentCount, "'{}' takes {}, but this call gives {}", "",
    kDeclaredHere};
constexpr Message kNotRoutineName{BadArgument, "'{}' takes the name of a routine"};
constexpr Message kBuiltinAsValue{BadArgument, "a predefined routine cannot be passed or stored",
    "write a routine of your own that calls '{}', and use that"};
constexpr Message kTagByReference{BadArgument,
    "the tag of a variant part cannot be passed as a 'var' parameter",
    "copy it to a variable of its own, and pass that"};
constexpr Message kPackedByReference{BadArgument,
    "a component of a packed variable cannot be passed as a 'var' parameter", kTagByReference.help};
constexpr Message kConformantByValue{BadArgument, "a conformant array cannot be passed on by value",
    "make '{}' a 'var' parameter"};
constexpr Message kUnsharedBounds{BadArgument,
    "this array must be of the same type as the one before it, since they share their bounds"};

// ---- Statements

constexpr Message kResultOutside{NotAVariable, "the result of '{}' can be set only inside it", "",
    kDeclaredHere};
constexpr Message kResultOfProcedure{NotAVariable,
    "'{}' is a procedure, so it has no result to set", "", kDeclaredHere};
constexpr Message kWithNeedsRecord{TypeMismatch, "'with' needs a record, but this is {}"};
constexpr Message kWithPointer{TypeMismatch, kWithNeedsRecord.text, "follow the pointer with '^'"};
constexpr Message kBadSelectorType{TypeMismatch, "'case' cannot choose by {}",
    "it needs an ordinal value, such as an integer or a char; use 'if' instead"};
constexpr Message kEmptyCaseRange{BadCaseLabel,
    "this range is empty: its lower end must come first"};
constexpr Message kDuplicateCaseLabel{BadCaseLabel, "{} is already a label of this case", "",
    "it is first used here"};
constexpr Message kControlNotLocal{ForVariable,
    "the variable of a 'for' loop must be declared in the 'var' section of the same block", "",
    "'{}' is declared here"};
constexpr Message kControlThreatened{ForVariable,
    "'{}' cannot control a 'for' loop: a routine in this block changes it"};
constexpr Message kControlNotOrdinal{ForVariable, "a 'for' loop cannot count with {}",
    "its variable must be ordinal, such as an integer or a char; or use 'while'"};
constexpr Message kControlChanged{ForVariable,
    "'{}' cannot be changed inside the 'for' loop that it controls",
    "use another variable, or a 'while' loop", "the loop is here"};
constexpr Message kNotIterable{TypeMismatch, "'for ... in' cannot go through {}",
    "it takes an array, a string, a set or the name of an ordinal type"};

// ---- Labels and jumps

constexpr Message kLabelDeclaredTwice{BadLabel, "the label {} is declared twice", "",
    "it is first declared here"};
constexpr Message kUndeclaredLabel{BadLabel, "the label {} is not declared",
    "write 'label {};' among the declarations"};
constexpr Message kNotALabel{BadLabel, "'{}' is followed by ':', but it is not a label",
    "remove the ':'; or, to make it a label, write 'label {};' among the declarations"};
constexpr Message kOuterLabel{BadLabel, "the label {} belongs to an outer block",
    "a label marks a statement of the block that declares it", kDeclaredHere};
constexpr Message kLabelDefinedTwice{BadLabel, "the label {} marks two statements", "",
    "this is the first"};
constexpr Message kUndefinedLabel{BadLabel, "no statement has the label {}",
    "write '{}:' before a statement of the block that declares it"};
constexpr Message kGotoEnters{BadGoto, "this goto jumps into the middle of another statement",
    "a goto may leave a statement, but not enter one", "the label is here"};
constexpr Message kNonLocalGotoEnters{BadGoto, kGotoEnters.text,
    "a goto out of a routine must land at the outermost level of a block", kGotoEnters.note};

// ---- Predefined routines

constexpr Message kBuiltinNoValue{NoValue, kNoValue.text, "call it as a statement of its own"};
constexpr Message kWrongArgument{BadArgument, "'{}' takes {}, but this is {}"};
constexpr Message kTypeAsArgument{BadArgument, "'{}' cannot be applied to the type '{}'",
    "it takes {2}"};
constexpr Message kWrongOutType{BadArgument,
    "'{}' needs a variable of type '{}', but this one is of type '{}'",
    "it sets the variable itself, so nothing can be converted"};
constexpr Message kExitWithValue{BadArgument, "only a function can give 'exit' a value",
    "write 'exit' alone; 'halt(n)' ends the program with a status"};
constexpr Message kOutsideLoop{BadGoto, "'{}' can only be used inside a loop",
    "'exit' leaves a routine, and an arm of a 'case' needs nothing to end it"};
constexpr Message kStringForFile{BadArgument, "'{}' takes a file, but this is a string",
    "give a file variable this name with 'assign(f, name)', and pass the variable"};
constexpr Message kNoLines{BadArgument, "'{}' needs a text file: a 'file of' has no lines",
    "use '{1}'"};
constexpr Message kReadIntoText{NotAVariable, "'{}' takes only variables",
    "print a prompt with 'write' first; the name of a variable has no quotes"};
constexpr Message kRealWidth{RealForInteger, "a width must be an integer, but it is a real",
    "the decimals come after a second ':', as in 'x:8:2'"};
constexpr Message kDecimalsOfNonReal{BadArgument, "only a real has decimals, and this is {}",
    "give just a width, as in '{1}'"};
constexpr Message kWidthOfComponent{BadArgument, "only a text file takes a width"};
constexpr Message kFormatValues{BadArgument, "'format' takes its values in square brackets",
    "write it as in format('%d of %s', [n, name])"};
constexpr Message kNoVariantPart{BadArgument,
    "there is no variant part for this tag to choose from"};
constexpr Message kNoSuchVariant{BadArgument, kMissingVariant.text};
constexpr Message kResizedOpenArray{BadArgument, "the length of an open array cannot be changed",
    "to take a dynamic array, a parameter needs a type named in a 'type' section"};
constexpr Message kTooManyLengths{ArgumentCount,
    "this gives more lengths than there are dimensions"};
constexpr Message kUnlikeElements{BadArgument, "'{}' needs two arrays with elements of one type"};

// clang-format on

}  // namespace diag
}  // namespace duet::sema
