// Between the interpreter and the run-time library: calls in one direction, and in the other what
// the library tells its host.
#include <poll.h>
#include <unistd.h>

#include <algorithm>
#include <bit>
#include <type_traits>
#include <utility>

#include "codegen/step/interpreter.h"

namespace duet::codegen::step {
namespace {

// Calls a C function with arguments that are all words.
struct Thunk {
  Word (*call)(const Word* arguments);
  unsigned variables;  // a bit for each parameter that is the address of a variable
  unsigned sized;      // and for each of those that is followed by the variable's size
};

template <auto kFunction, class Result, class... Parameters, std::size_t... kIndex>
constexpr Thunk make_thunk(Result (* /*signature*/)(Parameters...),
                           std::index_sequence<kIndex...>) {
  const auto call = []([[maybe_unused]] const Word* arguments) -> Word {
    if constexpr (std::is_void_v<Result>) {
      kFunction(std::bit_cast<Parameters>(arguments[kIndex])...);
      return 0;
    } else {
      return std::bit_cast<Word>(kFunction(std::bit_cast<Parameters>(arguments[kIndex])...));
    }
  };
  const unsigned variables = (0U | ... |
                              (unsigned{std::is_pointer_v<Parameters> &&
                                        !std::is_const_v<std::remove_pointer_t<Parameters>>}
                               << kIndex));
  const unsigned untyped =
      (0U | ... |
       (unsigned{std::is_same_v<Parameters, void*> || std::is_same_v<Parameters, char*>}
        << kIndex));
  const unsigned integers =
      (0U | ... | (unsigned{std::is_same_v<Parameters, runtime::Int>} << kIndex));
  return {call, variables, untyped & integers >> 1};
}

template <auto kFunction, class Result, class... Parameters>
constexpr Thunk make_thunk(Result (*signature)(Parameters...)) {
  return make_thunk<kFunction>(signature, std::index_sequence_for<Parameters...>());
}

constexpr Thunk kThunks[] = {
#define DUET_RUNTIME(name, effect, result, parameters) \
  make_thunk<runtime::duet_##name>(runtime::duet_##name),
#include "support/runtime_functions.def"
#undef DUET_RUNTIME
};

Word at_least_zero(Word count) { return static_cast<std::int64_t>(count) < 0 ? 0 : count; }

// The bytes in `count` elements, or more than any variable has.
Word bytes_in(Word count, Word size) {
  return std::min(at_least_zero(count), Word{1} << 56) * size;
}

}  // namespace

Word Interpreter::call_runtime(Runtime function, const Word* arguments) {
  if (function == Runtime::stack_limit && compiler_ == nullptr) return stack_limit_;
  if (observer_ != nullptr && !observer_->before_call(function, arguments)) return 0;
  if (waiting_ == Waiting::Pauses && (function == Runtime::sleep || function == Runtime::delay)) {
    sleep_ = static_cast<std::int64_t>(at_least_zero(arguments[0]));
    return 0;
  }
  const Thunk& thunk = kThunks[static_cast<int>(function)];

  // The library trusts its arguments, so they are checked here.
  switch (function) {
    case Runtime::fillchar: note_store(arguments[0], at_least_zero(arguments[1])); break;
    case Runtime::fillword: note_store(arguments[0], bytes_in(arguments[1], 2)); break;
    case Runtime::filldword: note_store(arguments[0], bytes_in(arguments[1], 4)); break;
    case Runtime::fillqword: note_store(arguments[0], bytes_in(arguments[1], 8)); break;
    case Runtime::sum:
    case Runtime::sumint:
    case Runtime::mean:
    case Runtime::mean_of_integers:
    case Runtime::variance:
    case Runtime::stddev:
    case Runtime::minvalue:
    case Runtime::maxvalue:
    case Runtime::minintvalue:
    case Runtime::maxintvalue:
      require(arguments[0], bytes_in(arguments[1] + 1, arguments[2]));
      break;
    case Runtime::move: note_copy(arguments[1], arguments[0], at_least_zero(arguments[2])); break;
    case Runtime::copy:
      note_copy(arguments[0], arguments[1], at<runtime::Layout>(arguments[2])->size);
      break;
    case Runtime::is_referenced:
    case Runtime::set_fixed_variant: break;
    default:
      for (unsigned i = 0; thunk.variables >> i != 0; ++i) {
        if ((thunk.variables >> i) % 2 == 0 || arguments[i] == 0) continue;
        require(arguments[i], 1);
        if (observer_ != nullptr && (thunk.sized >> i) % 2 != 0)
          observer_->on_store(arguments[i], arguments[i + 1]);
      }
  }

  const Word result = [&] {
    const runtime::Blame blame(runtime::Blame::OnProgram);
    return thunk.call(arguments);
  }();

  // These return the address of a variable of the library's own.
  switch (function) {
    case Runtime::buffer:
    case Runtime::read_component:
    case Runtime::blank_component: memory_.add(result, arguments[1]); break;
    case Runtime::textattr: memory_.add(result, 1); break;
    case Runtime::exitcode:
    case Runtime::randseed: memory_.add(result, 4); break;
    case Runtime::scratch_file: memory_.add(result, sizeof(void*)); break;
    default: break;
  }
  return result;
}

void Interpreter::end(int status, runtime::View error) {
  status_ = status;
  error_.assign(error.text, error.length);
  abandon();
}

void Interpreter::allocated(const void* start, runtime::Int size) {
  memory_.add(address_of(start), size);
  if (observer_ != nullptr) observer_->on_store(address_of(start), size);
}

void Interpreter::freed(const void* start) { memory_.remove(address_of(start)); }

void Interpreter::show(int descriptor, runtime::View output) {
  const runtime::Blame blame(runtime::Blame::OnDuet);
  observer_->on_output(descriptor, {output.text, static_cast<std::size_t>(output.length)});
}

// To pause, the library's call is abandoned, and made again later. That is safe because input comes
// in whole lines: a call that has reached the end of one has consumed nothing but white space.
void Interpreter::before_reading_input() {
  pollfd input{STDIN_FILENO, POLLIN, 0};
  wants_input_ = waiting_ == Waiting::Pauses && poll(&input, 1, 0) == 0;
  if (wants_input_) abandon();
  if (observer_ != nullptr) observer_->before_reading_input();
}

}  // namespace duet::codegen::step
