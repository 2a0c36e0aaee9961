// Records what each phase of the compiler did, as the JSON that web/program/recorded.d.ts
// describes. Each function writes one value at the writer's current position.
#pragma once

#include <map>
#include <span>
#include <tuple>
#include <unordered_map>
#include <vector>

#include "codegen/listing.h"
#include "codegen/options.h"
#include "parser/parse.h"
#include "sema/program.h"
#include "web/record/token_window.h"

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
void record_code(JsonWriter& json, const codegen::Listing& listing, const TokenWindow& window);
inline constexpr std::size_t kMaxLinesOfPasses = 40'000;
void record_passes(JsonWriter& json, const codegen::PassHistory& history);

// run_record.cpp
void record_run(JsonWriter& json, const sema::Program& program, const Sources& sources,
                const codegen::Options& options, const TokenWindow& window);

}  // namespace duet::web
