// What the workbench finds, as JSON. Each function writes one object, wherever the writer stands,
// so that a larger document can embed it. docs/grammar-reference.md lists the keys.
#pragma once

#include <span>

#include "workbench/reports/reports.h"
#include "frontend/views/json_writer.h"
#include "workbench/sentences/sampler.h"

namespace duet::grammar {

using frontend::JsonWriter;

void write_grammar(JsonWriter& json, const Grammar& grammar);
void write_analysis(JsonWriter& json, Workbench& workbench, std::span<const Method> methods);
void write_automaton(JsonWriter& json, Workbench& workbench, const AutomatonOptions& options);
void write_table(JsonWriter& json, Workbench& workbench, Method method);
void write_parse(JsonWriter& json, const Grammar& grammar, Method method, const Trace& trace,
                 ParseParts parts);
void write_conflicts(JsonWriter& json, Workbench& workbench, Method method,
                     const ConflictLimits& limits);
void write_samples(JsonWriter& json, const Grammar& grammar, std::span<const Sample> samples);

}  // namespace duet::grammar
