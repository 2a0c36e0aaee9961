// Records what each phase of the compiler did, as the JSON that web/program/recorded.d.ts
// describes. Each function writes one value at the writer's current position.
#pragma once

#include <map>
#include <span>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "codegen/listing.h"
#include "codegen/stepping.h"
#include "frontend/compilation.h"
#include "parser/parse.h"
#include "sema/program.h"
#include "web/record/token_window.h"
#include "workbench/cli/options.h"

namespace duet::web {

// Numbers the distinct tuples that it is given, so that a recording spells each out only once.
template <class Tuple>
class TupleInterner {
 public:
  std::size_t number(const Tuple& tuple) {
    const auto [entry, is_new] = numbers_.try_emplace(tuple, in_order_.size());
    if (is_new) in_order_.push_back(&entry->first);
    return entry->second;
  }

  // An array of arrays.
  void write(JsonWriter& json) const {
    json.begin_array();
    for (const Tuple* tuple : in_order_) {
      json.begin_array();
      std::apply([&](const auto&... part) { (json.value(part), ...); }, *tuple);
      json.end();
    }
    json.end();
  }

 private:
  std::map<Tuple, std::size_t> numbers_;
  std::vector<const Tuple*> in_order_;
};

// front_end_record.cpp. Adds fields to an object. The compilation must not have been parsed yet.
struct FrontEndOutcome {
  bool parsers_agree;
  bool reaches_code = false;  // the program is whole and right, and not too long for a page
};
FrontEndOutcome record_front_end(JsonWriter& json, frontend::Compilation& compilation,
                                 const TokenWindow& window);

// tree_record.cpp
using StepOfNode = std::unordered_map<const ast::Node*, std::size_t>;
void record_forest(JsonWriter& json, std::span<const ast::Node* const> roots, const Names& names,
                   const TokenWindow& window, const StepOfNode& made_at = {});
void record_checked_tree(JsonWriter& json, const sema::Program& program, const TokenWindow& window);

// parser_record.cpp
void record_parser(JsonWriter& json, parser::Strategy strategy, const parser::Input& input,
                   const parser::Trace& trace, const parser::Outcome& outcome,
                   const TokenWindow& window);

// rule_record.cpp
void record_descent_rules(JsonWriter& json);
void record_lalr_items(JsonWriter& json, const parser::Trace& trace);

// sema_record.cpp
void record_sema(JsonWriter& json, const sema::Program& program, const Sources& sources,
                 const TokenWindow& window);

// code_record.cpp
inline constexpr std::size_t kMaxListedLines = 150'000;
void record_code(JsonWriter& json, const codegen::Listing::Ir& lowered,
                 const std::optional<codegen::Listing>& compiled, const TokenWindow& window);
inline constexpr std::size_t kMaxLinesOfPasses = 40'000;
void record_passes(JsonWriter& json, const codegen::PassHistory& history);

// run_record.cpp
void record_run(JsonWriter& json, std::span<const codegen::Snapshot> steps,
                const codegen::Ending& ending, const Sources& sources, const TokenWindow& window);

// grammar_record.cpp. The whole of web/grammar/recorded.d.ts. With no input, it parses a sample.
std::string record_grammar(const grammar::GrammarOptions& options,
                           grammar::GrammarAnalysis& analysis);

}  // namespace duet::web
