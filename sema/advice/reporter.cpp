#include "sema/advice/reporter.h"

#include <fmt/args.h>

#include "sema/describe.h"

namespace duet::sema {
namespace {

std::string fill_in(std::string_view pattern, std::initializer_list<std::string> arguments) {
  fmt::dynamic_format_arg_store<fmt::format_context> store;
  for (const std::string& argument : arguments) store.push_back(argument);
  return fmt::vformat(pattern, store);
}

}  // namespace

Diagnostic& Reporter::emit(Where where, const Message& message, Words arguments) {
  Diagnostic diagnostic{message.code, where.span, fill_in(message.text, arguments),
                        fill_in(message.help, arguments)};
  if (!message.note.empty()) diagnostic.notes = {{where.note, fill_in(message.note, arguments)}};
  return context_.diagnostics.add(std::move(diagnostic));
}

void Reporter::emit(Span span, Extension extension, Words arguments) {
  Diagnostic error = extension_error(span, fill_in(extension.name, arguments));
  if (!extension.help.empty()) error.help = extension.help;
  context_.diagnostics.add(std::move(error));
}

std::string_view Reporter::excerpt(Span span) const {
  constexpr std::size_t kMaxLength = 60;
  const std::string_view text = spelling(span);
  return text.size() <= kMaxLength && text.find('\n') == std::string_view::npos ? text : "...";
}

std::string Reporter::in_words(Span span) const { return std::string(excerpt(span)); }
std::string Reporter::in_words(const Type* type) { return a_value_of(*type); }
std::string Reporter::in_words(Operator op) { return std::string(ast::spelling(op)); }
std::string Reporter::in_words(std::uint64_t number) { return std::to_string(number); }
std::string Reporter::in_words(std::string_view text) { return std::string(text); }

}  // namespace duet::sema
