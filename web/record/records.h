// What each phase did, as the JSON that web/program/recorded.d.ts describes. Each function writes
// one value, wherever the writer stands.
#pragma once

#include <span>
#include <unordered_map>

#include "codegen/listing.h"
#include "web/record/token_window.h"
#include "parser/parse.h"
#include "sema/program.h"

namespace duet::frontend {

// tree_record.cpp
using StepOfNode = std::unordered_map<const ast::Node*, std::size_t>;
void record_forest(JsonWriter& json, std::span<const ast::Node* const> roots, const Names& names,
                   const Excerpt& excerpt, const StepOfNode& made_at = {});

// parser_record.cpp
void record_parser(JsonWriter& json, parser::Strategy strategy, const parser::Input& input,
                   const parser::Trace& trace, const parser::Outcome& outcome,
                   const Excerpt& excerpt);

// rule_record.cpp
void record_descent_rules(JsonWriter& json);
void record_lalr_items(JsonWriter& json, const parser::Trace& trace);

// meaning_record.cpp
void record_meaning(JsonWriter& json, const sema::Program& program, const Sources& sources,
                    const Excerpt& excerpt);

// code_record.cpp
inline constexpr std::size_t kMaxListedLines = 150'000;
void record_code(JsonWriter& json, const codegen::Listing& listing, const Excerpt& excerpt);

}  // namespace duet::frontend
