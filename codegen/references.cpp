#include "codegen/references.h"

#include <map>
#include <unordered_map>
#include <utility>

#include "sema/walk.h"

namespace duet::codegen {
namespace {

// Each node has a set, and an edge says that its source's set is part of its target's.
class FlowGraph {
 public:
  using Node = const void*;

  void add(Node node, Storage storage) {
    std::vector<Node> work{node};
    while (!work.empty()) {
      Entry& entry = entries_[work.back()];
      work.pop_back();
      if ((entry.storage | storage) == entry.storage) continue;
      entry.storage |= storage;
      work.insert(work.end(), entry.targets.begin(), entry.targets.end());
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
  if (!type.managed || type.is(sema::TypeKind::File)) return 0;
  return type.is(sema::TypeKind::LongString) ? kLongString : kLongString | kDynamicArray;
}

class Analysis {
 public:
  explicit Analysis(const sema::Program& program) {
    for (const sema::Routine& routine : program.routines) {
      lifetime_ = &routine;
      (*this)(*routine.body);
      if (!routine.used_as_value) continue;
      frees.connect(&routine, any_routine());
      for (std::size_t i = 0; i < routine.parameters.size(); ++i)
        lies_in.connect(any_parameter(i), routine.parameters[i]);
    }
  }

  void operator()(const sema::Stmt& node) {
    if (const auto* assignment = node.as<sema::Assign>()) note_change(*assignment->target);
    const auto* with = node.as<sema::With>();
    if (with == nullptr) return for_each_child(node, *this);
    (*this)(*with->place);
    if (with->prelude != nullptr) (*this)(*with->prelude);
    bind(with->alias, *with->place);
    frees.connect(with->alias, lifetime_);
    const FlowGraph::Node outer = std::exchange(lifetime_, with->alias);
    (*this)(*with->body);
    lifetime_ = outer;
  }

  void operator()(const sema::Expr& node) {
    if (const auto* address = node.as<sema::AddressOf>()) note_change(*address->operand);
    if (const auto* call = node.as<sema::Call>()) note_call(*call);
    if (const auto* call = node.as<sema::Intrinsic>();
        call && call->operation == sema::Operation::Dispose)
      frees.add(lifetime_, kHeapVariable | owned_by(*call->operands[0]->type->element));
    for_each_child(node, *this);
  }

  FlowGraph frees;    // over routines, and the aliases of `with` statements
  FlowGraph lies_in;  // over references

 private:
  // A call through a variable may reach any routine that is used as a value.
  FlowGraph::Node any_routine() const { return this; }
  FlowGraph::Node any_parameter(std::size_t position) { return &positions_[position]; }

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

  void bind(FlowGraph::Node reference, const sema::Expr& place) {
    const sema::Expr* whole = whole_of(place);
    const auto* field = place.as<sema::FieldAccess>();
    if (place.as<sema::Buffer>() || (field && field->field->variant))
      lies_in.add(reference, kVariantOrBuffer);
    if (const auto* use = place.as<sema::VarRef>(); use && use->variable->by_reference) {
      lies_in.connect(use->variable, reference);
    } else if (place.as<sema::Dereference>()) {
      lies_in.add(reference, kHeapVariable);
    } else if (place.as<sema::Element>() && whole->type->is(sema::TypeKind::DynamicArray)) {
      lies_in.add(reference, kDynamicArray);
    } else if (place.as<sema::Element>() && whole->type->is(sema::TypeKind::LongString)) {
      lies_in.add(reference, kLongString);
    } else if (whole != nullptr) {
      bind(reference, *whole);
    }
  }

  FlowGraph::Node lifetime_ = nullptr;  // the innermost `with`, or else the routine
  std::map<std::size_t, char> positions_;
};

}  // namespace

References::References(const sema::Program& program, Storage watched)
    : dangers_(program.variables.size()) {
  Analysis analysis(program);
  for (const sema::Variable& variable : program.variables) {
    if (!variable.by_reference || variable.copied) continue;
    const Storage place = analysis.lies_in.at(&variable) & watched;
    // Any statement may change a variant or move a file.
    const Storage freed =
        kVariantOrBuffer | (variable.alias_of != nullptr ? analysis.frees.at(&variable)
                                                         : analysis.frees.at(variable.owner));
    all_dangers_ |= dangers_[variable.number] = place & freed;
  }
}

}  // namespace duet::codegen
