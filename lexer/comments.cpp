// What lies between tokens: blanks, and comments in their three forms.
#include "lexer/scanner.h"

namespace duet::lexer {

void Scanner::skip_blanks_and_comments() {
  while (next_ < end_) {
    const char c = *next_;
    if (c == ' ' || (c >= '\t' && c <= '\r')) {
      ++next_;
    } else if (c == '{' || (c == '(' && next_[1] == '*')) {
      comment();
    } else if (c == '/' && next_[1] == '/') {
      next_ += 2;
      require_extension(next_ - 2, "a '//' comment");
      next_ += rest_of_line().size();
    } else if (excluding()) {
      skip_excluded_text();
    } else if (is_ascii(c) || !wide_space()) {
      return;
    }
  }
}

void Scanner::comment() {
  const char* start = next_;
  const bool braces = *start == '{';
  const char* text = next_ += braces ? 1 : 2;
  const char* end = comment_end(start);
  if (end == nullptr) {
    const std::string_view closer = braces ? "}" : "*)";
    Diagnostic& error = context_.diagnostics.report(Code::UnclosedComment, span_from(start),
                                                    "this comment is never closed");
    if (rest().find(closer) == std::string_view::npos) {
      error.with_help("end it with '{}'", closer);
    } else {
      error.with_help("comments nest, so each later '{}' closes a later comment", closer);
    }
    next_ = end_;
    stream_.cut_short = true;
    return;
  }
  next_ = end;
  if (*text == '$' && obeys_directives_) {
    directive({text + 1, end - (end[-1] == '}' ? 1 : 2)}, span_from(start));
  }
}

// Just past the comment's closing bracket, or null if there is none.
const char* Scanner::comment_end(const char* start) const {
  const bool braces = *start == '{';
  const bool nest = stream_.dialect.comments_nest;
  const bool mixed = !stream_.dialect.extensions;  // ISO 7185 lets *) close {, and } close (*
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
