// The state of the lexer, shared by the files that scan words, literals, comments and directives.
#pragma once

#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "lexer/lexer.h"
#include "support/ascii.h"

namespace duet::lexer {

class Scanner {
 public:
  Scanner(const SourceFile& file, Dialect dialect, Switches switches, Context context);
  TokenStream run();

 private:
  // lexer.cpp
  void token();
  void word();
  TokenKind keyword(Name name) const;
  void symbol();
  void take(TokenKind kind, int length);
  void add(TokenKind kind, const char* start, std::uint32_t value = 0);
  bool last_is(TokenKind kind) const;
  void check_text_after_program();
  void require_extension(const char* start, std::string_view feature);

  // literals.cpp
  void number();
  void based_number(int base);
  void string();
  bool quoted_text(std::string& text);
  void character_code(std::string& text);
  void add_string(const char* start, std::string_view text);
  void review_strings();

  // quotes.cpp: quotes that do not pair up
  static const char* closing_quote_on_later_line(std::string_view text, char mark = '\'');
  bool is_apostrophe(const char* quote);
  void report_apostrophe();
  void unclosed_string(const char* opening);
  void report_quote(Code code, Span span, std::string_view message, std::string_view help);

  // foreign.cpp: what other languages and word processors leave in a Pascal program
  bool foreign_spelling();
  bool foreign_quotes();
  bool wide_space();
  void accented_word(const char* start);
  bool hash_line();
  void stray_character();

  // comments.cpp
  void skip_blanks_and_comments();
  void comment();
  const char* comment_end(const char* start) const;

  // directives.cpp
  void directive(std::string_view text, Span span);
  bool conditional_directive(std::string_view name, std::string_view argument, Span span);
  bool set_switches(std::string_view list);
  bool set_switch(std::string_view name, bool on);
  void set_mode(std::string_view mode, Span span);
  void include(std::string_view name, Span span);
  void enter(const SourceFile& file, const char* position);
  bool leave_included_file();
  void skip_excluded_text();
  bool excluding() const { return !conditionals_.empty() && !conditionals_.back().active; }

  Offset offset(const char* position) const {
    return file_->base + (position - file_->text.data());
  }
  Span span_from(const char* start) const { return {offset(start), offset(next_)}; }
  std::string_view rest() const { return {next_, end_}; }
  std::string_view rest_of_line() const { return rest().substr(0, rest().find('\n')); }

  struct Includer {
    const SourceFile* file;
    const char* resume_at;
  };
  struct Conditional {
    Span span;
    bool active;
    bool settled;  // no later branch can be active
  };

  Context context_;
  TokenStream stream_;
  const SourceFile* file_ = nullptr;
  const char* next_ = nullptr;
  const char* end_ = nullptr;  // where a '\0' stands, so looking one character ahead is safe
  bool finished_ = false;

  std::vector<TokenKind> keywords_;              // by Name
  std::set<std::string, std::less<>> reported_;  // for mistakes that are worth saying only once
  Span line_with_bad_quotes_{};
  bool wide_spaces_ = false;

  const bool obeys_directives_;
  Switches switches_;
  std::vector<Includer> includers_;
  std::vector<Conditional> conditionals_;
  std::set<std::string, std::less<>> defined_{"duet", "fpc", "linux", "unix", "cpu64"};
};

}  // namespace duet::lexer
