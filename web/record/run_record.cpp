// Records the steps of a run in the interpreter.
#include "frontend/views/steps.h"
#include "web/record/records.h"

namespace duet::web {

// From one step to the next most frames and heap variables stay the same. So each is kept once, as
// the text of the JSON that `duet step` has for it.
void record_run(JsonWriter& json, std::span<const codegen::Snapshot> steps,
                const codegen::Ending& ending, const Sources& sources, const TokenWindow& window) {
  TupleInterner<std::tuple<std::string>> boxes;
  const auto write_box = [&](const auto& write) {
    JsonWriter box;
    write(box);
    json.value(boxes.number({std::move(box).finish()}));
  };
  json.begin_object().key("steps").begin_array();
  for (const codegen::Snapshot& step : steps) {
    json.begin_array().value(window.token_at(step.place())).value(step.printed).begin_array();
    for (std::size_t i = 0; i < step.frames.size(); ++i)
      write_box([&](JsonWriter& box) { frontend::write_frame(box, step, i, sources); });
    json.end().begin_array();
    for (const codegen::Snapshot::HeapVariable& each : step.heap)
      write_box([&](JsonWriter& box) { frontend::write_heap_variable(box, each); });
    json.end().value(step.heap_count).end();
  }
  frontend::write_ending(json.end().field("printed", ending.printed), ending);
  boxes.write(json.key("boxes"));
  json.end();
}

}  // namespace duet::web
