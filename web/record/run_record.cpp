// Runs the program in the interpreter, and records its steps.
#include "codegen/stepping.h"
#include "frontend/views/steps.h"
#include "web/record/records.h"

namespace duet::web {

// From one step to the next most frames and heap variables stay the same. So each is kept once, as
// the text of the JSON that `duet step` has for it.
void record_run(JsonWriter& json, const sema::Program& program, const Sources& sources,
                const codegen::Options& options, const TokenWindow& window) {
  constexpr codegen::StepLimits kLimits{.steps = 2000, .bytes = 4 << 20, .is_unattended = true};
  TupleInterner<std::tuple<std::string>> boxes;
  const auto write_box = [&](const auto& write) {
    JsonWriter box;
    write(box);
    json.value(boxes.number({std::move(box).finish()}));
  };
  const auto write_step = [&](const codegen::Snapshot& step) {
    json.begin_array().value(window.token_at(step.place())).value(step.printed).begin_array();
    for (std::size_t i = 0; i < step.frames.size(); ++i)
      write_box([&](JsonWriter& box) { frontend::write_frame(box, step, i, sources); });
    json.end().begin_array();
    for (const codegen::Snapshot::HeapVariable& each : step.heap)
      write_box([&](JsonWriter& box) { frontend::write_heap_variable(box, each); });
    json.end().value(step.heap_count).end();
  };
  json.begin_object().key("steps").begin_array();
  const codegen::Ending ending = codegen::step_through(
      program, sources, options, {sources.files().front().path}, kLimits, write_step);
  frontend::write_ending(json.end().field("printed", ending.printed), ending);
  boxes.write(json.key("boxes"));
  json.end();
}

}  // namespace duet::web
