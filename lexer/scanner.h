// The state of the lexer: a pointer that moves through the text, and the tokens made so far.
// Each `scan_` function is called at the first character of its token, and leaves the pointer just
// past the last. Each `recover_` function reports a lexical error and guesses how to go on.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "lexer/extensions.h"
#include "lexer/lexer.h"
#include "support/ascii.h"

namespace duet::lexer {

class Scanner {
 public:
  Scanner(const SourceFile& file, Dialect dialect, Switches switches, Context context);
  TokenStream scan();

 private:
  // lexer.cpp
  void scan_token();
  void scan_word();
  TokenKind kind_of_word(Name name) const;
  void scan_symbol();

  // literals.cpp
  void scan_number();
  void scan_based_number(int base);
  void scan_string();
  bool scan_quoted_text(std::string& text);
  void scan_character_code(std::string& text);
  void add_string(const char* start, std::string_view text);

  // comments.cpp
  void skip_separators();
  void skip_comment();
  const char* find_comment_end(const char* start) const;

  // scanner.cpp
  TokenStream finish();
  void require(Extension extension, const char* start);  // an error, if the dialect lacks it

  // directives/
  void obey_directive(std::string_view text, Span span);
  bool obey_conditional(std::string_view name, std::string_view argument, Span span);
  bool is_excluded() const { return !conditionals_.empty() && !conditionals_.back().active; }
  void skip_excluded_text();
  void check_conditionals_closed();
  bool set_switches(std::string_view list);
  bool set_switch(std::string_view name, bool on);
  void set_mode(std::string_view mode, Span span);
  void include_file(std::string_view name, Span span);
  void enter_file(const SourceFile& file, const char* position);
  bool leave_included_file();

  // advice/foreign.cpp
  bool is_c_operator() const;
  void recover_bad_symbol();
  bool recover_c_comment();
  bool recover_foreign_operator();
  bool recover_foreign_quotes();
  bool recover_hash_comment();
  void recover_stray_character();
  void recover_accented_word(const char* start);
  bool skip_unicode_space();
  void replace_no_break_spaces();
  void warn_of_guessed_encoding(const char* start);

  // advice/quotes.cpp
  static const char* closing_quote_on_later_line(std::string_view text, char mark = '\'');
  bool is_apostrophe(const char* quote);
  void report_apostrophe();
  void recover_unclosed_string(const char* opening);
  void recover_unclosed_comment(const char* start);
  void report_quote(Code code, Span span, std::string_view message, std::string_view help);

  // Adds the token that runs from `start` to the pointer.
  void add_token(TokenKind kind, const char* start, std::uint32_t value = 0) {
    stream_.tokens.push_back({kind, span_from(start), value});
  }
  // Makes a token of the next `length` characters.
  void take(TokenKind kind, int length) {
    next_ += length;
    add_token(kind, next_ - length);
  }
  bool last_is(TokenKind kind) const {
    return !stream_.tokens.empty() && stream_.tokens.back().kind == kind;
  }
  bool allows(Extension extension) const { return lexer::allows(stream_.dialect, extension); }

  Offset offset(const char* position) const {
    return file_->base + (position - file_->text.data());
  }
  Span span_from(const char* start) const { return {offset(start), offset(next_)}; }
  std::string_view rest() const { return {next_, end_}; }
  void skip_rest_of_line() { next_ += rest().substr(0, rest().find('\n')).size(); }

  template <class... Args>
  Diagnostic& report(Code code, Span span, fmt::format_string<Args...> format, Args&&... args) {
    return context_.diagnostics.report(code, span, format, std::forward<Args>(args)...);
  }
  bool is_first_report(std::string_view subject) { return reported_.emplace(subject).second; }
  bool give_up_after_many_errors() {
    if (context_.diagnostics.error_count() < 10 * Diagnostics::kMaxKept) return false;
    stream_.cut_short = true;
    return true;
  }

  Context context_;
  TokenStream stream_;
  std::vector<TokenKind> keywords_;  // by Name
  const SourceFile* file_ = nullptr;
  const char* next_ = nullptr;
  const char* end_ = nullptr;  // a '\0' stands here as a sentinel, so `next_[1]` is safe to read
  bool program_ended_ = false;

  // For directives/
  struct Includer {
    const SourceFile* file;
    const char* resume_at;
  };
  struct Conditional {
    Span span;
    bool active;
    bool branch_taken;  // so no later branch can be active
  };
  const bool obeys_directives_;  // even after {$mode iso}
  Switches switches_;
  std::vector<Includer> includers_;
  std::vector<Conditional> conditionals_;
  std::set<std::string, std::less<>> defined_{"duet", "fpc", "linux", "unix", "cpu64"};

  // For advice/
  std::set<std::string, std::less<>> reported_;  // the subjects of errors that are given only once
  Span line_with_bad_quotes_{};
  bool has_no_break_spaces_ = false;
};

}  // namespace duet::lexer
