// Fills the placeholders of common/page.html with the style sheets, the scripts and the recording.
#include "web/page.h"

#include <algorithm>

#include "support/assert.h"
#include "web/record/records.h"

namespace duet::embedded {
std::string_view page_html();
std::string_view page_style();
std::string_view common_script();
std::string_view program_script();
std::string_view grammar_script();
std::string_view regex_script();
}  // namespace duet::embedded

namespace duet::web {
namespace {

// The scripts are ES modules, for the sake of their readers and checkers. Without their imports,
// which take one line each, they make a single module.
std::string without_imports(std::string_view scripts) {
  std::string joined;
  while (!scripts.empty()) {
    const std::string_view line =
        scripts.substr(0, std::min(scripts.find('\n'), scripts.size() - 1) + 1);
    if (!line.starts_with("import ")) joined += line;
    scripts.remove_prefix(line.size());
  }
  return joined;
}

// Only a '<' can end a script element, and in JSON it can only stand inside a string.
std::string safe_in_script(std::string_view json) {
  std::string safe;
  for (const char c : json) c == '<' ? safe.append("\\u003c") : safe.append(1, c);
  return safe;
}

void fill(std::string& html, std::string_view placeholder, std::string_view content) {
  const std::size_t position = html.find(placeholder);
  DUET_ASSERT(position != std::string::npos);
  html.replace(position, placeholder.size(), content);
}

}  // namespace

std::string make_page(Page page, std::string_view recorded_json) {
  std::string html(embedded::page_html());
  fill(html, "/*STYLE*/", embedded::page_style());
  fill(html, "/*SCRIPT*/",
       without_imports(embedded::common_script()) +
           without_imports(page == Page::Program   ? embedded::program_script()
                           : page == Page::Grammar ? embedded::grammar_script()
                                                   : embedded::regex_script()));
  // Last, because it holds the user's text, which may look like a placeholder.
  fill(html, "/*RECORDING*/", safe_in_script(recorded_json));
  return html;
}

std::string grammar_page(const grammar::GrammarOptions& options,
                         grammar::GrammarAnalysis& analysis) {
  return make_page(Page::Grammar, record_grammar(options, analysis));
}

}  // namespace duet::web
