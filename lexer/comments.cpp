// What lies between tokens: blanks, line ends and comments. They separate tokens and are then
// thrown away. Comments that nest are not a regular language, so the lexer counts their depth.
#include "lexer/scanner.h"

namespace duet::lexer {

// ISO 7185 6.1.8: any number of token separators may stand between two tokens.
void Scanner::skip_separators() {
  while (next_ < end_) {
    const char c = *next_;
    if (c == ' ' || (c >= '\t' && c <= '\r')) {
      ++next_;
    } else if (c == '{' || (c == '(' && next_[1] == '*')) {
      skip_comment();
    } else if (c == '/' && next_[1] == '/') {
      next_ += 2;
      require(kLineComment, next_ - 2);
      skip_rest_of_line();
    } else if (is_excluded()) {
      skip_excluded_text();
    } else if (is_ascii(c) || !skip_unicode_space()) {
      return;
    }
  }
}

// ISO 7185 6.1.8: comment = ( "{" | "(*" ) commentary ( "}" | "*)" )
void Scanner::skip_comment() {
  const char* start = next_;
  const char* text = next_ += *start == '{' ? 1 : 2;
  const char* end = find_comment_end(start);
  if (end == nullptr) return recover_unclosed_comment(start);
  next_ = end;
  if (*text == '$' && obeys_directives_) {
    obey_directive({text + 1, end - (end[-1] == '}' ? 1 : 2)}, span_from(start));
  }
}

// Just past the comment's closing bracket, or null if there is none.
const char* Scanner::find_comment_end(const char* start) const {
  const bool braces = *start == '{';
  const bool nest = stream_.dialect.comments_nest;
  const bool mixed = !allows(kMatchedComments);  // then *) may close {, and } may close (*
  int depth = 1;
  for (const char* c = start + (braces ? 1 : 2); c < end_; ++c) {
    if (*c == '}' && (braces || mixed)) {
      --depth;
    } else if (*c == '*' && c[1] == ')' && (!braces || mixed)) {
      --depth;
      ++c;
    } else if (nest && braces && *c == '{') {
      ++depth;
    } else if (nest && !braces && *c == '(' && c[1] == '*' && c[2] != ')') {
      ++depth;
      ++c;
    }
    if (depth == 0) return c + 1;
  }
  return nullptr;
}

}  // namespace duet::lexer
