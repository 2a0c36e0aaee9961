/* A desk calculator with variables. It reads one line at a time:
 *
 *   duet grammar generate examples/calculator/calculator.y --namespace=calc -o calculator.cpp
 *   c++ -std=c++17 calculator.cpp -o calculator
 *   echo '2 ^ 3 ^ 2 - 12' | ./calculator
 */

%code requires {
#include <cctype>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>

using Variable = std::pair<const std::string, double>;
}

%union {
  double number;
  Variable* variable;
}

%token <number> NUMBER "number"
%token <variable> NAME "name"
%token NEWLINE "end of line"
%type <number> expression

%left '+' '-'
%left '*' '/'
%precedence SIGN
%right '^'

%parse-param {int& mistakes}

%%

lines
  : %empty
  | lines line NEWLINE
  ;

line
  : %empty
  | error                            { ++mistakes; }
  | expression                       { std::printf("%.15g\n", $expression); }
  | NAME '=' expression              { $NAME->second = $expression; }
  ;

expression
  : NUMBER
  | NAME                             { $$ = $1->second; }
  | '(' expression ')'               { $$ = $2; }
  | '-' expression %prec SIGN        { $$ = -$2; }
  | expression '+' expression        { $$ = $1 + $3; }
  | expression '-' expression        { $$ = $1 - $3; }
  | expression '*' expression        { $$ = $1 * $3; }
  | expression '^' expression        { $$ = std::pow($1, $3); }
  | expression '/' expression
      {
        if ($3 == 0) {
          std::fprintf(stderr, "%d:%d: this divisor is zero\n", @3.first_line, @3.first_column);
        }
        $$ = $1 / $3;
      }
  ;

%%

class Lexer {
 public:
  calc::Token operator()() {
    if (next_ == line_.size() && !read_line()) return {calc::kEnd};
    next_ = line_.find_first_not_of(" \t\r", next_);
    calc::Token token;
    token.location.first_line = token.location.last_line = line_number_;
    token.location.first_column = static_cast<int>(next_) + 1;
    scan(token);
    token.location.last_column = static_cast<int>(next_) + 1;
    return token;
  }

 private:
  bool read_line() {
    line_.clear();
    int c = 0;
    while ((c = std::getchar()) != EOF && c != '\n') line_ += static_cast<char>(c);
    if (c == EOF && line_.empty()) return false;
    line_ += '\n';
    next_ = 0;
    ++line_number_;
    return true;
  }

  unsigned char peek() const { return line_[next_]; }

  void scan(calc::Token& token) {
    const std::size_t first = next_;
    if (std::isdigit(peek())) {
      char* end = nullptr;
      token.terminal = calc::terminal("NUMBER");
      token.value.number = std::strtod(&line_[first], &end);
      next_ = end - line_.data();
    } else if (std::isalpha(peek())) {
      while (std::isalnum(peek())) ++next_;
      token.terminal = calc::terminal("NAME");
      token.value.variable = &*variables_.try_emplace(line_.substr(first, next_ - first)).first;
    } else {
      const char c = line_[next_++];
      token.terminal = c == '\n' ? calc::terminal("NEWLINE") : calc::terminal(c);
    }
  }

  std::string line_;
  std::size_t next_ = 0;
  int line_number_ = 0;
  std::map<std::string, double> variables_;
};

int main() {
  const auto report = [](const calc::SyntaxError& error) {
    const calc::Location& place = error.found.location;
    std::fprintf(stderr, "%d:%d: %s\n", place.first_line, place.first_column,
                 error.message().c_str());
  };
  int mistakes = 0;
  return calc::parse(Lexer(), report, mistakes) && mistakes == 0 ? 0 : 1;
}
