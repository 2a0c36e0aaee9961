// How a rule reports a breach in one line: `report(span, diag::kNotIterable, type)`.
//
// The words are in messages.h. As in Clang, a rule gives only the place and the arguments, and each
// argument is put into words according to its C++ type.
#pragma once

#include <string>

#include "sema/advice/messages.h"
#include "sema/builder.h"
#include "sema/check.h"
#include "sema/extensions.h"

namespace duet::sema {

// A message that takes N arguments. One that takes another number does not compile.
template <std::size_t N>
struct MessageOf : Message {
  consteval MessageOf(const Message& message) : Message(message) { DUET_ASSERT(arity() == N); }
};

// Where a message points, and where its note does if it has one.
struct Where {
  Where(Span span, Span note = {}) : span(span), note(note) {}
  Span span;
  Span note;
};

class Reporter {
 public:
  Reporter(Program& program, Context context) : context_(context), builder_(program) {}

  template <class... Args>
  Diagnostic& report(Where where, MessageOf<sizeof...(Args)> message, const Args&... args) {
    return emit(where, message, {in_words(args)...});
  }

  // These report, and return what stands for the wrong expression, statement or type.
  template <class... Args>
  const Expr* error_expr(Where where, MessageOf<sizeof...(Args)> message, const Args&... args) {
    report(where, message, args...);
    return builder_.invalid(where.span);
  }
  template <class... Args>
  const Stmt* error_stmt(Where where, MessageOf<sizeof...(Args)> message, const Args&... args) {
    report(where, message, args...);
    return builder_.make_block(where.span);
  }
  template <class... Args>
  const Type* error_type(Where where, MessageOf<sizeof...(Args)> message, const Args&... args) {
    report(where, message, args...);
    return builder_.types.error;
  }
  // The same, for a function that returns null after an error.
  template <class... Args>
  std::nullptr_t error_null(Where where, MessageOf<sizeof...(Args)> message, const Args&... args) {
    report(where, message, args...);
    return nullptr;
  }

  // Reports the extension if the program is held to ISO 7185, and says whether it did.
  template <class... Args>
  bool refuses(Span span, Extension extension, const Args&... args) {
    if (is_iso_mode()) emit(span, extension, {in_words(args)...});
    return is_iso_mode();
  }

  std::string_view spelling(Span span) const { return context_.sources.text(span); }

  // The same, or "..." if that is too long to quote in a message.
  std::string_view excerpt(Span span) const;

 protected:
  using Words = std::initializer_list<std::string>;

  bool is_iso_mode() const { return !context_.dialect.extensions; }
  std::size_t error_count() const { return context_.diagnostics.error_count(); }

  Diagnostic& emit(Where where, const Message& message, Words arguments);
  void emit(Span span, Extension extension, Words arguments);

  std::string in_words(Span span) const;          // the text there
  static std::string in_words(const Type* type);  // "an integer"
  static std::string in_words(Operator op);       // "div"
  static std::string in_words(std::uint64_t number);
  static std::string in_words(std::string_view text);

  Context context_;
  TreeBuilder builder_;
};

}  // namespace duet::sema
