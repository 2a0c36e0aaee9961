// What duet accepts by default and ISO 7185 lacks, each under the name that its error gives it.
//
// A rule asks in one line: `if (refuses(span, ext::kCast)) ...`. Where both modes have a rule, in
// different forms, the choice is a field of support/dialect.h instead.
#pragma once

#include <string_view>

namespace duet::sema {

struct Extension {
  std::string_view name;
  std::string_view help = {};  // in place of the usual one
};

namespace ext {

// Those that the syntax alone shows. standard_syntax.cpp looks for them before any checking.
constexpr Extension kNoHeading{"leaving out the 'program' heading"};
constexpr Extension kSectionOrder{"declaring things in this order",
                                  "the order is label, const, type, var, and then the routines"};
constexpr Extension kRepeatedSection{"a second section of one kind", kSectionOrder.help};
constexpr Extension kNamedLabel{"a named label"};
constexpr Extension kSecondLabel{"a second label on a statement"};
constexpr Extension kConstantExpression{"a constant expression"};
constexpr Extension kTypedConstant{"a typed constant"};
constexpr Extension kInitialValue{"an initial value for a variable"};
constexpr Extension kSizedString{"a string type with a length"};
constexpr Extension kUnboundedArray{"an array with no bounds"};
constexpr Extension kPackedConformant{"a packed conformant array of several dimensions"};
constexpr Extension kUnnamedTagType{"a tag type that is not a name"};
constexpr Extension kProceduralType{"a procedural type"};
constexpr Extension kEmptyParameters{"an empty list of parameters"};
constexpr Extension kConstParameter{"a 'const' parameter"};
constexpr Extension kOutParameter{"an 'out' parameter"};
constexpr Extension kInline{"the directive 'inline'"};
constexpr Extension kCompoundAssignment{"assigning with an operator such as '+='"};
constexpr Extension kCaseRange{"a range as a case constant"};
constexpr Extension kCaseElse{"an 'else' part in a case statement"};
constexpr Extension kForIn{"'for ... in'"};
constexpr Extension kPower{"the operator '**'"};
constexpr Extension kAddressOf{"the operator '@'"};
constexpr Extension kInnerSign{"a sign after an operator"};
constexpr Extension kChainedComparison{"a comparison of a comparison, without brackets,"};
constexpr Extension kEmptyArguments{"an empty list of arguments"};

// Those that only names, types or values show.
constexpr Extension kLibraryName{"'{}'"};
constexpr Extension kLargeLabel{"a label above 9999"};
constexpr Extension kRepeatedHeading{"repeating the heading of a forward routine"};
constexpr Extension kStructuredResult{"a structured result"};
constexpr Extension kDiscardedResult{"calling a function as a statement"};
constexpr Extension kCast{"a cast"};
constexpr Extension kArrayConstructor{"an array written out in brackets"};
constexpr Extension kFileInBrackets{"a file in brackets"};
constexpr Extension kPartOfValue{"selecting from a value that is not a variable"};
constexpr Extension kBitwiseNot{"'not' of an integer"};
constexpr Extension kBitwiseOperator{"'{}' of two integers"};
constexpr Extension kConcatenation{"joining strings with '+'"};
constexpr Extension kEmptyTransfer{"'{0}' with nothing to {0}"};
constexpr Extension kReading{"reading {}"};
constexpr Extension kWritingEnumeration{"writing an enumeration"};
constexpr Extension kWritingArray{"writing an array that is not a packed array[1..n] of char"};

}  // namespace ext
}  // namespace duet::sema
