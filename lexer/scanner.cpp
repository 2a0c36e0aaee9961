// What the lexer does before the first token and after the last. As in Wirth's compilers, the
// keywords are put into the table of names at the start, so one lookup serves for every word.
#include "lexer/scanner.h"

#include "support/system.h"

namespace duet::lexer {

Scanner::Scanner(const SourceFile& file, Dialect dialect, Switches switches, Context context)
    : context_(context),
      obeys_directives_(lexer::allows(dialect, kDirectives)),
      switches_(switches) {
  stream_.dialect = dialect;
  stream_.tokens.reserve(file.text.size() / 2 + 1);
  os::prefer_huge_pages(stream_.tokens.data(), stream_.tokens.capacity() * sizeof(Token));
  enter_file(file, file.text.data());

  context_.names.intern("?");  // Name 0, for the names that a parser's recovery inserts
  for (const TokenInfo& token : kTokenTable) {
    if (token.group == TokenGroup::Other || token.group == TokenGroup::Symbol) continue;
    const auto name = static_cast<std::size_t>(context_.names.intern(token.spelling));
    keywords_.resize(std::max(keywords_.size(), name + 1), TokenKind::Identifier);
    keywords_[name] = token.kind;
  }
}

TokenStream Scanner::finish() {
  if (!program_ended_) {
    check_conditionals_closed();
  } else if (!allows(kTextAfterProgram)) {
    skip_separators();
    if (next_ < end_) require(kTextAfterProgram, next_++);
  }
  replace_no_break_spaces();
  const Offset end = stream_.tokens.empty() ? file_->base : stream_.tokens.back().span.end;
  stream_.tokens.push_back({TokenKind::EndOfFile, {end, end}, 0});
  return std::move(stream_);
}

void Scanner::require(Extension extension, const char* start) {
  if (allows(extension) || !is_first_report(extension.description)) return;
  context_.diagnostics.add(extension_error(span_from(start), extension.description));
}

}  // namespace duet::lexer
