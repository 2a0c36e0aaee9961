// Steps through a program: follows its events, and pauses for a snapshot at each statement.
#include <fmt/format.h>
#include <poll.h>
#include <unistd.h>

#include <algorithm>

#include "codegen/lower/module_emitter.h"
#include "codegen/runtime/file.h"
#include "codegen/runtime/program.h"
#include "codegen/step/state.h"
#include "support/files.h"

namespace duet::codegen::step {
namespace {

std::size_t size_of(const std::vector<Snapshot::Cell>& cells) {
  constexpr std::size_t kOverhead = 16;
  std::size_t bytes = 4 * kOverhead;
  for (const Snapshot::Cell& cell : cells)
    bytes += cell.name.size() + cell.text.size() +
             kOverhead * (1 + 2 * (cell.links.size() + cell.shares.size()));
  return bytes;
}

class Recorder final : public Observer {
 public:
  Recorder(const sema::Program& program, const Sources& sources, const Options& options,
           std::vector<std::string> arguments, StepLimits limits, Waiting waiting)
      : limits_(std::move(limits)),
        keeps_error_output_(limits_.is_unattended || waiting == Waiting::Pauses),
        interpreter_(program, sources, options, std::move(arguments), this, waiting) {}

  // Until the run is over, or wants input.
  Ending record(const OnStep& on_step) {
    using Stop = Interpreter::Stop;
    Stop stop = interpreter_.run();
    for (; stop == Stop::AtEvent || stop == Stop::ForTime; stop = interpreter_.run()) {
      if (stop == Stop::ForTime) continue;
      if (shown_ == limits_.steps && cut_short_.empty())
        cut_short_ = fmt::format("the limit is {} steps", shown_);
      if (bytes_ > limits_.bytes) cut_short_ = too_large();
      if (!cut_short_.empty()) break;
      on_step(snapshot());
      ++shown_;
    }
    Ending ending = interpreter_.ending(stop);
    if (!ending.wants_input) {
      is_running_ = false;
      runtime::finish_output();
    }
    // An error may come in a step that was skipped, or after a call has returned to a statement
    // that began many steps ago.
    if (!ending.error.empty() && (has_returned_ || is_skipping_) && !state_.frames.empty()) {
      if (has_returned_) ++steps_;
      on_step(snapshot());
    }
    ending.cut_short = ending.wants_input ? "the program waits for input" : cut_short_;
    ending.printed = printed_;
    return ending;
  }

 private:
  std::string too_large() const {
    return fmt::format("the recording has reached its limit of {} MB", limits_.bytes >> 20);
  }

  Snapshot snapshot() {
    Snapshot snapshot = take_snapshot(state_, interpreter_, limits_.lists_parts);
    snapshot.number = steps_;
    snapshot.printed = std::exchange(printed_, {});
    for (const Snapshot::Frame& frame : snapshot.frames) bytes_ += size_of(frame.variables);
    for (const Snapshot::HeapVariable& each : snapshot.heap) bytes_ += 2 * size_of(each.fields);
    return snapshot;
  }

  // Returns whether to go on without a pause.
  bool begin_step(Offset place) {
    // Without snapshots nothing else would bound the frames that are recorded.
    constexpr std::size_t kMaxDepth = 100'000;
    state_.frames.back().place = place;
    ++steps_;
    has_returned_ = false;
    is_skipping_ =
        !limits_.breakpoints.empty() && !std::ranges::binary_search(limits_.breakpoints, place);
    if (!is_skipping_) return false;
    if (steps_ - shown_ > limits_.skipped)
      cut_short_ = fmt::format("the limit is {} skipped steps", limits_.skipped);
    if (state_.frames.size() > kMaxDepth)
      cut_short_ = fmt::format("the limit is {} calls in progress", kMaxDepth);
    return cut_short_.empty();
  }

  // A routine of the main block is passed no static link, since globals have fixed addresses. In
  // the textbook's picture its link leads to the main block all the same.
  std::optional<std::size_t> frame_linked_to(const sema::Routine& routine, Word link) const {
    if (routine.is_main()) return std::nullopt;
    std::size_t index = routine.is_nested() ? state_.frames.size() - 1 : 0;
    while (index > 0 && state_.frames[index].record != link) --index;
    return index;
  }

  bool on_event(Event event, Word subject, Word first, Word second) override {
    switch (event) {
      case Event::Enter: {
        const auto* routine = at<const sema::Routine>(subject);
        state_.frames.push_back(
            {routine, first, frame_linked_to(*routine, second), ++activations_, latest_call_});
        break;
      }
      case Event::Declare:
        state_.frames.back().slots[at<const sema::Variable>(subject)] = first;
        break;
      case Event::Statement: return begin_step(subject);
      case Event::Call: latest_call_ = subject; break;
      case Event::Unset: state_.unset.add(first, first + subject); break;
      case Event::New:
        state_.heap_numbers[first] = ++allocations_;
        state_.heap[allocations_] = {at<const sema::Type>(subject), first, second};
        break;
      case Event::Dispose: state_.heap.erase(state_.heap_numbers[first]); break;
      case Event::Leave:
        state_.frames.pop_back();
        has_returned_ = true;
        break;
    }
    return true;
  }

  void on_store(Word target, Word size) override { state_.unset.remove(target, target + size); }
  void on_copy(Word target, Word source, Word size) override {
    state_.unset.copy(target, source, size);
  }

  void on_output(int descriptor, std::string_view text) override {
    if (descriptor == STDERR_FILENO && !keeps_error_output_) return write_error_output(text);
    if (!is_running_) return;
    printed_ += text;
    bytes_ += text.size();
    if (printed_.size() <= limits_.bytes) return;
    cut_short_ = too_large();
    interpreter_.abandon();
  }

  void before_reading_input() override {
    constexpr int kPatienceMilliseconds = 500;
    if (is_skipping_ && limits_.show_prompt) {
      runtime::flush_standard_output();
      limits_.show_prompt(std::exchange(printed_, {}));
    }
    pollfd input{STDIN_FILENO, POLLIN, 0};
    if (limits_.is_unattended &&
        (isatty(STDIN_FILENO) != 0 || poll(&input, 1, kPatienceMilliseconds) == 0))
      stop("the program waits for input; give it some with '< FILE'");
  }

  bool before_call(Runtime function, const Word* arguments) override {
    if (!limits_.is_unattended) return true;
    const bool names_file = function == Runtime::assign
                                ? arguments[2] > 0
                                : function == Runtime::rename || function == Runtime::deletefile ||
                                      function == Runtime::renamefile;
    if (names_file) stop("the program is about to use a file, which only 'duet step' lets it do");
    return function != Runtime::sleep && function != Runtime::delay;
  }

  [[noreturn]] void stop(const char* reason) {
    runtime::flush_standard_output();
    cut_short_ = reason;
    interpreter_.abandon();
  }

  const StepLimits limits_;
  const bool keeps_error_output_;  // with the rest of what is printed
  State state_;
  std::size_t steps_ = 0;
  std::size_t shown_ = 0;
  std::size_t activations_ = 0;
  Offset latest_call_ = 0;
  std::size_t allocations_ = 0;
  std::size_t bytes_ = 0;
  bool is_running_ = true;
  bool has_returned_ = false;  // since the latest step began
  bool is_skipping_ = false;   // that step
  std::string printed_;
  std::string cut_short_;
  Interpreter interpreter_;
};

}  // namespace
}  // namespace duet::codegen::step

namespace duet::codegen {

// These are the places that lower/debug/events.cpp announces.
std::vector<Offset> places_of_steps(const sema::Program& program) {
  std::vector<Offset> places;
  for (const sema::Stmt* statement : program.written_statements) {
    const auto* repeat = statement->as<sema::Repeat>();
    places.push_back(repeat != nullptr ? repeat->condition->span.begin : statement->span.begin);
  }
  for (const sema::Routine& routine : program.routines)
    places.push_back(final_end_of(routine).begin);
  std::ranges::sort(places);
  return places;
}

Ending step_through(const sema::Program& program, const Sources& sources, const Options& options,
                    std::vector<std::string> arguments, const StepLimits& limits,
                    const OnStep& on_step) {
  return step::Recorder(program, sources, options, std::move(arguments), limits,
                        step::Waiting::Blocks)
      .record(on_step);
}

ResumableRun start_stepping(const sema::Program& program, const Sources& sources,
                            const Options& options, std::vector<std::string> arguments,
                            const StepLimits& limits, OnStep on_step) {
  const auto recorder = std::make_shared<step::Recorder>(
      program, sources, options, std::move(arguments), limits, step::Waiting::Pauses);
  return [recorder, on_step = std::move(on_step)] { return recorder->record(on_step); };
}

}  // namespace duet::codegen
