// Chooses the notation of a pattern or a file, and hands it to that notation's reader.
#include "parser/generator/read/reader.h"

#include "support/failure.h"
#include "workbench/lexing/lex/lex_file.h"
#include "workbench/lexing/textbook/textbook.h"

namespace duet::lexing {
namespace {

template <class Read>
std::optional<Lexicon> or_report(Diagnostics& diagnostics, Read read) {
  try {
    return read();
  } catch (const grammar::SyntaxError& error) {
    diagnostics.add(error.diagnostic);
    return std::nullopt;
  }
}

void refuse_if(bool is_wrong, const char* message) {
  if (is_wrong) throw Failure(ExitStatus::BadUsage, message);
}

// They may be in LaTeX, or in the letters of a PDF.
bool holds_definitions(std::string_view text) {
  const std::string_view first_line = text.substr(0, text.find('\n'));
  const bool has_action = first_line.find(';', first_line.find("return ")) != text.npos;
  if (has_sections(text) || has_action) return false;
  if (begins_with_definition(text, true)) return true;
  try {
    Sources sources("raw");
    Diagnostics ignored;
    const PatternText plain = plain_text(sources.add("", std::string(text)), ignored);
    return begins_with_definition(plain.text(), true);
  } catch (const grammar::SyntaxError&) {
    return false;
  }
}

}  // namespace

bool holds_token_rules(std::string_view text) {
  return has_sections(text) || (text.find('\0') == text.npos && holds_definitions(text));
}

std::optional<Lexicon> read_pattern(const SourceFile& file, Diagnostics& diagnostics,
                                    const ReadOptions& options) {
  return or_report(diagnostics, [&] {
    const bool is_guess = options.notation == PatternNotation::Guess;
    if (options.notation == PatternNotation::Textbook || (is_guess && selects_textbook(file.text)))
      return read_textbook(file, options, diagnostics);
    refuse_if(options.start.has_value(), "--start is for token rules and regular definitions");
    const bool may_doubt = is_guess && !warn_if_textbook_differs(file, diagnostics);
    Lexicon lexicon;
    lexicon.rules.push_back(parse_pattern({file, file.text},
                                          may_doubt ? PatternForm::Doubted : PatternForm::Single,
                                          lexicon, diagnostics));
    if (options.alphabet != nullptr)
      apply_alphabet(read_alphabet(*options.alphabet), lexicon, diagnostics);
    return lexicon;
  });
}

std::optional<Lexicon> read_token_rules(const SourceFile& file, Diagnostics& diagnostics,
                                        const ReadOptions& options) {
  return or_report(diagnostics, [&] {
    const bool is_textbook = options.notation == PatternNotation::Textbook;
    refuse_if(is_textbook && has_sections(file.text), "a file with %% is in the notation of lex");
    if (is_textbook || (options.notation == PatternNotation::Guess && holds_definitions(file.text)))
      return read_textbook(file, options, diagnostics);
    refuse_if(options.alphabet != nullptr, "--alphabet is not for a file of lex's rules");
    Lexicon lexicon = read_lex_file(file, diagnostics);
    if (options.start) start_in(*options.start, lexicon);
    return lexicon;
  });
}

}  // namespace duet::lexing
