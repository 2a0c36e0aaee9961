// The fetch-and-execute loop, and the interpreter's calling sequence.
#include "codegen/step/interpreter.h"

#include <llvm/IR/DebugInfoMetadata.h>
#include <llvm/IR/Instructions.h>

#include "codegen/lower/lower.h"
#include "codegen/runtime/file.h"
#include "codegen/step/arithmetic.h"
#include "support/assert.h"

namespace duet::codegen::step {
namespace {

// What all the targets have in common.
constexpr const char* kDataLayout = "e-p:64:64-i64:64-i128:128";

constexpr Word kSpareBytes = Word{1} << 20;

// A slice of time, in operations.
constexpr Word kSlice = 1'000'000;

// With a compiler, the program compares with the limit of the machine's stack, which calls here do
// not use. So it is shown a stack pointer that is far above any.
constexpr Word kAboveAnyStack = Word{1} << 62;

using runtime::Blame;

std::unique_ptr<llvm::Module> lower_plainly(const sema::Program& program, const Sources& sources,
                                            const Options& options, bool with_events,
                                            llvm::LLVMContext& context) {
  context.setDiscardValueNames(true);
  return lower(program, sources,
               {.destination = Destination::Jit,
                .checks = options.checks,
                .check_unset = options.check_unset,
                .events = with_events},
               {"", kDataLayout}, context);
}

// Under a limit on address space, a smaller stack is better than none.
std::unique_ptr<Reservation> reserve_stack(Word depth, Word extra) {
  try {
    return std::make_unique<Reservation>(llvm::alignTo(depth + extra, sizeof(Word)));
  } catch (const std::bad_alloc&) {
    if (depth <= kSpareBytes) throw;
    return reserve_stack(depth / 4, extra);
  }
}

}  // namespace

// The IR's `main` only calls duet_start(count, arguments, main block, setup). This does its work.
Interpreter::Interpreter(const sema::Program& program, const Sources& sources,
                         const Options& options, std::vector<std::string> arguments,
                         Observer* observer, Waiting waiting)
    : observer_(observer),
      waiting_(waiting),
      own_context_(std::make_unique<llvm::LLVMContext>()),
      own_module_(lower_plainly(program, sources, options, observer != nullptr, *own_context_)),
      main_block_(main_block_of(*own_module_)),
      globals_(*own_module_, memory_),
      code_(globals_.functions.size()),
      program_arguments_(std::move(arguments)) {
  prepare_stack(kStackBytes, kSpareBytes + setup().frame_bytes);
  memory_.add(stack_->start, stack_->size);
  enter(globals_.value_of(main_block_).getZExtValue(), {}, main_block_.getFunctionType());

  for (std::string& argument : program_arguments_) argument_pointers_.push_back(argument.data());
  captures_screen = observer != nullptr;
  runtime::start_hosting(*this, std::ssize(argument_pointers_), argument_pointers_.data(), setup());
}

Interpreter::~Interpreter() {
  runtime::stop_hosting();
  runtime::list_interpreted_callers = nullptr;
}

// There are `spare` bytes at each end, for calls that do not check the limit.
void Interpreter::prepare_stack(Word depth, Word spare) {
  stack_ = reserve_stack(depth, 2 * spare);
  stack_limit_ = stack_->start + spare;
  stack_pointer_ = stack_->start + stack_->size;
  static const Interpreter* owner;
  owner = this;
  runtime::list_interpreted_callers = [](runtime::CallerList& list) { owner->list_callers(list); };
}

// Each activation but the newest has stopped just after a call.
void Interpreter::list_callers(runtime::CallerList& list) const {
  const auto view = [](llvm::StringRef text) {
    return runtime::View{text.data(), static_cast<runtime::Int>(text.size())};
  };
  for (const Activation& call : llvm::reverse(calls_)) {
    const llvm::Instruction& last = *std::max(call.next, &call.code->operations[0] + 1)[-1].source;
    const llvm::DISubprogram& routine = *last.getFunction()->getSubprogram();
    const llvm::DILocation* place = last.getDebugLoc();
    if (!list.add({view(routine.getName()),
                   view(place != nullptr ? place->getFilename() : routine.getFilename()),
                   place != nullptr ? place->getLine() : 0}))
      return;
  }
}

const runtime::Setup& Interpreter::setup() const {
  const llvm::Value* setup = main_block_.user_back()->getOperand(3);
  return *at<runtime::Setup>(globals_.value_of(*llvm::cast<llvm::Constant>(setup)).getZExtValue());
}

Interpreter::Stop Interpreter::run() {
  wants_input_ = false;
  sleep_ = 0;
  const Blame blame(Blame::OnDuet);  // which a jump out of the runtime would leave on the program
  if (sigsetjmp(ending_, 1) != 0) return wants_input_ ? Stop::ForInput : Stop::Ended;
  try {
    const Stop stop = execute();
    runtime::flush_standard_output();
    return stop;
  } catch (const std::exception&) {
    runtime::finish_output();
    throw;
  }
}

Ending Interpreter::ending(Stop stop) const {
  return {.status = status_,
          .error = error_,
          .wants_input = stop == Stop::ForInput,
          .resume_after = stop == Stop::ForTime ? std::optional(sleep_) : std::nullopt};
}

void Interpreter::abandon() { siglongjmp(ending_, 1); }

const llvm::Function* Interpreter::function_at(Word address) const {
  const Word index = address - Globals::kFirstFunction;
  return index < globals_.functions.size() ? globals_.functions[index] : nullptr;
}

Interpreter::Stop Interpreter::execute() {
  // These belong to the newest activation, and are loaded again whenever that changes.
  const Operation* code = nullptr;
  const Operation* next = nullptr;
  Word* registers = nullptr;
  const Word* constants = nullptr;
  const auto resume = [&] {
    code = calls_.back().code->operations.data();
    next = calls_.back().next;
    registers = calls_.back().registers;
    constants = calls_.back().code->constants.data();
  };
  const auto place = [&](Operand x) { return (x % 2 == 0 ? registers : constants) + x / 2; };
  const auto pause = [&](Stop why) {
    calls_.back().next = next;
    return why;
  };
  const Word slice = waiting_ == Waiting::Pauses ? kSlice : ~Word{0};
  const bool is_guarded = compiler_ == nullptr;
  const Word stack_bias = is_guarded ? 0 : kAboveAnyStack;

  resume();
  for (Word executed = 0;; ++executed) {
    const Operation& op = *next++;
    const Word a = *place(op.a);
    const Word b = *place(op.b);
    Word& result = registers[op.result];
    const auto narrow = [&](Word x) { return x << op.shift >> op.shift; };
    const auto signed_value = [](Word x, Word shift) {
      return static_cast<std::int64_t>(x << shift) >> shift;
    };
    switch (op.opcode) {
      case Opcode::Copy: result = narrow(a); break;
      case Opcode::SignExtend: result = narrow(signed_value(a, op.n)); break;
      case Opcode::Add: result = narrow(a + b); break;
      case Opcode::Subtract: result = narrow(a - b); break;
      case Opcode::Multiply: result = narrow(a * b); break;
      // Lowering has checked the divisor, and that the quotient fits.
      case Opcode::Divide:
        result = narrow(signed_value(a, op.shift) / signed_value(b, op.shift));
        break;
      case Opcode::Remainder:
        result = narrow(signed_value(a, op.shift) % signed_value(b, op.shift));
        break;
      case Opcode::And: result = a & b; break;
      case Opcode::Or: result = a | b; break;
      case Opcode::Xor: result = a ^ b; break;
      case Opcode::Equal: result = a == b; break;
      case Opcode::NotEqual: result = a != b; break;
      case Opcode::Below: result = a < b; break;
      case Opcode::BelowOrEqual: result = a <= b; break;
      case Opcode::Less: result = signed_value(a, op.shift) < signed_value(b, op.shift); break;
      case Opcode::LessOrEqual:
        result = signed_value(a, op.shift) <= signed_value(b, op.shift);
        break;
      case Opcode::Index: result = a + signed_value(b, op.shift) * op.n; break;
      case Opcode::Evaluate:
        if (!evaluate_into(op, &result)) runtime::duet_fail_division_by_zero({});
        break;

      case Opcode::Load: {
        if (is_guarded) require(a, op.n);
        const Blame blame(Blame::OnProgram);
        if (op.n <= sizeof(Word)) {
          result = narrow(read_word(a, op.n));
        } else {
          std::memcpy(&result, at(a), op.n);
        }
        break;
      }
      case Opcode::Store: {
        if (is_guarded) note_store(a, op.n);
        const Blame blame(Blame::OnProgram);
        write_words(a, place(op.b), op.n);
        break;
      }
      case Opcode::MoveBytes: {
        note_copy(a, b, *place(op.c));
        const Blame blame(Blame::OnProgram);
        if (*place(op.c) > 0) std::memmove(at(a), at(b), *place(op.c));
        break;
      }
      case Opcode::FillBytes: {
        note_store(a, *place(op.c));
        const Blame blame(Blame::OnProgram);
        if (*place(op.c) > 0) std::memset(at(a), static_cast<int>(b), *place(op.c));
        break;
      }
      case Opcode::Variable: result = address_of(registers) - op.n; break;
      case Opcode::Allocate: result = allocate(a, op.n); break;
      case Opcode::SaveStack: result = stack_pointer_ + stack_bias; break;
      case Opcode::RestoreStack:
        if (a - stack_bias - stack_->start > stack_->size) runtime::fail_for_bad_address();
        stack_pointer_ = a - stack_bias;
        break;

      case Opcode::Jump:
        next = code + op.c;
        if (executed > slice) return pause(Stop::ForTime);
        break;
      case Opcode::Branch:
        next = code + (a != 0 ? op.c : op.n);
        if (executed > slice) return pause(Stop::ForTime);
        break;
      case Opcode::Switch: {
        const auto& table = calls_.back().code->jump_tables[op.n];
        const auto arm = table.find(a);
        next = code + (arm != table.end() ? arm->second : op.c);
        break;
      }
      case Opcode::Call: {
        const Word* arguments = gather_arguments(op);
        calls_.back().next = next;
        if (compiler_ != nullptr && try_machine_code(a, arguments, &result, executed)) break;
        enter(a, {arguments, op.n}, llvm::cast<llvm::CallInst>(op.source)->getFunctionType());
        resume();
        break;
      }
      case Opcode::Loop:
        if (executed < compiler_->ask_after || !compiler_->has_code(executed, /*must_wait=*/false))
          break;
        hand_over(*op.source->getParent());
        resume();
        break;
      case Opcode::Return: {
        const Word* value = place(op.a);
        stack_pointer_ = calls_.back().callers_stack;
        calls_.pop_back();
        if (calls_.empty()) runtime::end_normally();
        resume();
        std::copy_n(value, op.n, result_register());
        break;
      }
      case Opcode::CallRuntime: {
        calls_.back().next = &op;  // a call that finds no input is made again
        const Word value = call_runtime(static_cast<Runtime>(a), gather_arguments(op));
        if (!op.source->getType()->isVoidTy()) result = value;
        if (sleep_ > 0) return pause(Stop::ForTime);
        break;
      }
      case Opcode::Event: {
        const Word* event = gather_arguments(op);
        if (!observer_->on_event(static_cast<Event>(event[0]), event[1], event[2], event[3]))
          return pause(Stop::AtEvent);
        break;
      }
      case Opcode::Unreachable: DUET_UNREACHABLE();
    }
  }
}

const Word* Interpreter::place_of(Operand operand) const {
  const Activation& call = calls_.back();
  return (operand % 2 == 0 ? call.registers : call.code->constants.data()) + operand / 2;
}

const Word* Interpreter::gather_arguments(const Operation& call) {
  gathered_.resize(call.n);
  for (Word i = 0; i < call.n; ++i)
    gathered_[i] = value_of(calls_.back().code->arguments[call.c + i]);
  return gathered_.data();
}

const Code& Interpreter::code_of(Word function) {
  std::unique_ptr<Code>& code = code_[function - Globals::kFirstFunction];
  if (code == nullptr)
    code = std::make_unique<Code>(decode(*function_at(function), globals_, compiler_ != nullptr));
  return *code;
}

// Of the call that the newest activation has made.
Word* Interpreter::result_register() const {
  return calls_.back().registers + calls_.back().next[-1].result;
}

void Interpreter::enter(Word function, llvm::ArrayRef<Word> arguments, const llvm::Type* type) {
  const llvm::Function* callee = function_at(function);
  if (callee == nullptr || callee->getFunctionType() != type) runtime::fail_for_bad_address();
  const Code& code = code_of(function);
  const Word callers_stack = stack_pointer_;
  // The Activation is kept out of a wild pointer's reach, but counts against the stack's size.
  const Word bytes = sizeof(Word) * code.register_count + sizeof(Activation);
  const Word variables = allocate(1, code.frame.variable_bytes + bytes);
  Word* registers = at<Word>(variables + code.frame.variable_bytes);
  llvm::copy(arguments, registers);
  calls_.push_back({&code, code.operations.data(), registers, callers_stack});
}

bool Interpreter::evaluate_into(const Operation& operation, Word* result) const {
  const llvm::Instruction& instruction = *operation.source;
  const unsigned count = instruction.getNumOperands() - llvm::isa<llvm::CallInst>(instruction);
  llvm::SmallVector<llvm::APInt, 3> operands;
  for (unsigned i = 0; i < count; ++i) {
    const unsigned bits = bits_in(instruction.getOperand(i)->getType());
    const Word* words = place_of(calls_.back().code->arguments[operation.c + i]);
    operands.emplace_back(bits, llvm::ArrayRef(words, (bits + 63) / 64));
  }
  const std::optional<llvm::APInt> value = evaluate(instruction, operands);
  if (value) std::copy_n(value->getRawData(), value->getNumWords(), result);
  return value.has_value();
}

Word Interpreter::allocate(Word count, Word size) {
  Word bytes = 0;
  if (__builtin_mul_overflow(count, size, &bytes) || bytes > stack_pointer_ - stack_->start)
    runtime::duet_fail_stack_overflow({});
  stack_pointer_ = llvm::alignDown(stack_pointer_ - bytes, sizeof(Word));
  if (observer_ != nullptr) observer_->on_store(stack_pointer_, bytes);
  return stack_pointer_;
}

void Interpreter::require(Word address, Word size) const {
  if (compiler_ == nullptr && !memory_.holds(address, size) && size > 0)
    runtime::fail_for_bad_address();
}

void Interpreter::note_store(Word target, Word size) {
  require(target, size);
  if (observer_ != nullptr) observer_->on_store(target, size);
}

void Interpreter::note_copy(Word target, Word source, Word size) {
  require(target, size);
  require(source, size);
  if (observer_ != nullptr) observer_->on_copy(target, source, size);
}

}  // namespace duet::codegen::step

namespace duet::codegen {

Ending interpret(const sema::Program& program, const Sources& sources, const Options& options,
                 std::vector<std::string> arguments) {
  step::Interpreter interpreter(program, sources, options, std::move(arguments), nullptr,
                                step::Waiting::Blocks);
  return interpreter.ending(interpreter.run());
}

ResumableRun start_interpreting(const sema::Program& program, const Sources& sources,
                                const Options& options, std::vector<std::string> arguments) {
  const auto interpreter = std::make_shared<step::Interpreter>(
      program, sources, options, std::move(arguments), nullptr, step::Waiting::Pauses);
  return [interpreter] { return interpreter->ending(interpreter->run()); };
}

}  // namespace duet::codegen
