#include "codegen/lower/checks/reference_analysis.h"

#include <map>
#include <unordered_map>
#include <utility>

#include "sema/walk.h"

namespace duet::codegen {
namespace {

// A `const` parameter up to this size is copied if its variable could be freed during the call.
constexpr std::uint64_t kMaxCopiedConstant = 1024;

// Each node has a set, and an edge says that its source's set is part of its target's. A worklist
// keeps the sets at the least solution of these constraints.
class ConstraintGraph {
 public:
  using Node = const void*;

  void add(Node node, Storage storage) {
    std::vector<Node> worklist{node};
    while (!worklist.empty()) {
      Entry& entry = entries_[worklist.back()];
      worklist.pop_back();
      if ((entry.storage | storage) == entry.storage) continue;
      entry.storage |= storage;
      worklist.insert(worklist.end(), entry.targets.begin(), entry.targets.end());
    }
  }

  void connect(Node source, Node target) {
    entries_[source].targets.push_back(target);
    add(target, entries_[source].storage);
  }

  Storage at(Node node) { return entries_[node].storage; }

 private:
  struct Entry {
    Storage storage = 0;
    std::vector<Node> targets;
  };
  std::unordered_map<Node, Entry> entries_;
};

// What may be freed when a variable of this type is changed or ceases to exist.
Storage owned_by(const sema::Type& type) {
  if (!type.managed) return 0;
  if (type.is(sema::TypeKind::File)) return kFileBuffer;
  if (type.is(sema::TypeKind::LongString)) return kLongString;
  return kLongString | kDynamicArray | kFileBuffer;
}

class ConstraintBuilder {
 public:
  explicit ConstraintBuilder(const sema::Program& program) {
    for (const sema::Routine& routine : program.routines) {
      lifetime_ = &routine;
      (*this)(*routine.body);
      if (!routine.used_as_value) continue;
      frees.connect(&routine, any_routine());
      for (std::size_t i = 0; i < routine.parameters.size(); ++i)
        points_into.connect(any_parameter(i), routine.parameters[i]);
    }
    points_into.add(any_referent(), points_into.at(&addresses_taken_) & kFileBuffer);
  }

  // Whatever a pointer may lead to.
  ConstraintGraph::Node any_referent() const { return &referents_; }

  void operator()(const sema::Stmt& node) {
    if (const auto* assignment = node.as<sema::Assign>()) note_change(*assignment->target);
    const auto* with = node.as<sema::With>();
    if (with == nullptr) return for_each_child(node, *this);
    (*this)(*with->place);
    if (with->prelude != nullptr) (*this)(*with->prelude);
    bind(with->alias, *with->place);
    frees.connect(with->alias, lifetime_);
    const ConstraintGraph::Node outer = std::exchange(lifetime_, with->alias);
    (*this)(*with->body);
    lifetime_ = outer;
  }

  void operator()(const sema::Expr& node) {
    if (const auto* address = node.as<sema::AddressOf>()) {
      note_change(*address->operand);
      if (!is_predefined_argument_) bind(&addresses_taken_, *address->operand);
    }
    if (const auto* call = node.as<sema::Call>()) note_call(*call);
    if (const auto* call = node.as<sema::Intrinsic>();
        call && call->operation == sema::Operation::Dispose)
      frees.add(lifetime_, kHeapVariable | owned_by(*call->operands[0]->type->element));
    const bool outer = std::exchange(is_predefined_argument_,
                                     node.as<sema::RuntimeCall>() || node.as<sema::Intrinsic>());
    for_each_child(node, *this);
    is_predefined_argument_ = outer;
  }

  ConstraintGraph frees;        // over routines, and the aliases of `with` statements
  ConstraintGraph points_into;  // over references

 private:
  // A call through a variable may reach any routine that is used as a value.
  ConstraintGraph::Node any_routine() const { return this; }
  ConstraintGraph::Node any_parameter(std::size_t position) { return &positions_[position]; }

  void note_change(const sema::Expr& place) {
    if (const Storage owned = owned_by(*place.type)) frees.add(lifetime_, owned);
  }

  void note_call(const sema::Call& call) {
    const auto* direct = call.callee->as<sema::RoutineValue>();
    frees.connect(direct != nullptr ? direct->routine : any_routine(), lifetime_);
    for (std::size_t i = 0; i < call.arguments.size(); ++i) {
      const sema::Parameter& formal = call.callee->type->signature->parameters[i];
      if (formal.passing == ast::Passing::Out) note_change(*call.arguments[i]);
      if (formal.by_reference() || !formal.type->is_scalar())
        bind(direct != nullptr ? direct->routine->parameters[i] : any_parameter(i),
             *call.arguments[i]);
    }
  }

  void bind(ConstraintGraph::Node reference, const sema::Expr& place) {
    const sema::Expr* whole = whole_of(place);
    const auto* field = place.as<sema::FieldAccess>();
    if (place.as<sema::Buffer>() || (field && field->field->variant))
      points_into.add(reference, kVariantOrBuffer);
    if (place.as<sema::Buffer>()) points_into.add(reference, kFileBuffer);
    if (const auto* use = place.as<sema::VarRef>(); use && use->variable->by_reference) {
      points_into.connect(use->variable, reference);
    } else if (place.as<sema::Dereference>()) {
      points_into.add(reference, kHeapVariable);
      points_into.connect(any_referent(), reference);
    } else if (place.as<sema::Element>() && whole->type->is(sema::TypeKind::DynamicArray)) {
      points_into.add(reference, kDynamicArray);
    } else if (place.as<sema::Element>() && whole->type->is(sema::TypeKind::LongString)) {
      points_into.add(reference, kLongString);
    } else if (whole != nullptr) {
      bind(reference, *whole);
    }
  }

  ConstraintGraph::Node lifetime_ = nullptr;  // the innermost `with`, or else the routine
  std::map<std::size_t, char> positions_;
  char addresses_taken_ = 0;  // these two are here only to give their addresses as nodes
  char referents_ = 0;
  bool is_predefined_argument_ = false;  // a predefined routine keeps no address that it is given
};

}  // namespace

ReferenceAnalysis::ReferenceAnalysis(const sema::Program& program, bool checks_pointers,
                                     bool checks_annex_d)
    : hazards_(program.variables.size()) {
  const Storage watched = kDynamicArray | kLongString | (checks_pointers ? kHeapVariable : 0) |
                          (checks_annex_d ? kVariantOrBuffer : kFileBuffer);
  ConstraintBuilder solution(program);
  has_pointers_into_buffers_ = solution.points_into.at(solution.any_referent()) != 0;
  for (const sema::Variable& variable : program.variables) {
    if (!variable.by_reference || variable.copied) continue;
    // Any statement may change a variant or move a file.
    const Storage freed =
        kVariantOrBuffer | (variable.alias_of != nullptr ? solution.frees.at(&variable)
                                                         : solution.frees.at(variable.owner));
    hazards_[variable.number] = solution.points_into.at(&variable) & freed & watched;
    all_hazards_ |= hazards_[variable.number];
  }
}

bool ReferenceAnalysis::is_copied(const sema::Variable& variable) const {
  return variable.copied || (variable.read_only && (hazards(variable) & ~kFileBuffer) != 0 &&
                             !variable.type->is(sema::TypeKind::OpenArray) &&
                             variable.type->size <= kMaxCopiedConstant);
}

}  // namespace duet::codegen
