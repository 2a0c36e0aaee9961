// Turns rules into the tracks of a railroad diagram. Recursion that makes a list becomes a loop,
// and alternatives that begin or end alike share that part, as in left factoring.
#include "workbench/railroad/diagram.h"

#include <algorithm>
#include <map>
#include <unordered_map>
#include <unordered_set>

namespace duet::grammar {
namespace {

using Parts = std::vector<int>;

// Makes tracks in their simplest form. Equal tracks get the same index (hash consing).
class TrackPool {
 public:
  using Kind = Track::Kind;

  static constexpr int kEmpty = 0;

  TrackPool() { make({Kind::Sequence}); }

  const Track& operator[](int index) const { return tracks_[index]; }
  std::size_t box_count(int index) const { return box_counts_[index]; }
  std::vector<Track> release() && { return std::move(tracks_); }

  int box(Symbol symbol) { return make({Kind::Box, symbol}); }
  int loop(int forward, int back) { return make({Kind::Loop, kNoSymbol, {forward, back}}); }
  int any_number_of(int body) {
    return body == kEmpty ? kEmpty : choice({kEmpty, loop(body, kEmpty)});
  }

  // The parts of a sequence or a choice. Any other track is the only part of one.
  Parts parts_as(Kind kind, int index) const {
    return tracks_[index].kind == kind ? tracks_[index].parts : Parts{index};
  }

  int sequence(std::span<const int> parts) {
    Parts flat;
    for (const int part : parts) {
      for (const int piece : parts_as(Kind::Sequence, part)) append(flat, piece);
    }
    return flat.size() == 1 ? flat.front() : make({Kind::Sequence, kNoSymbol, std::move(flat)});
  }
  int sequence(int first, int second) { return sequence(Parts{first, second}); }

  int choice(const Parts& parts, int depth = 0) {
    constexpr int kMaxFactoringDepth = 8;
    Parts flat;
    std::unordered_set<int> seen;
    for (const int part : parts) {
      for (const int piece : parts_as(Kind::Choice, part)) {
        if (seen.insert(piece).second) flat.push_back(piece);
      }
    }
    if (depth < kMaxFactoringDepth)
      flat = factor(factor(flat, End::Front, depth), End::Back, depth);
    std::ranges::stable_partition(flat, [](int part) { return part == kEmpty; });
    return flat.size() == 1 ? flat.front() : make({Kind::Choice, kNoSymbol, std::move(flat)});
  }

 private:
  enum class End { Front, Back };

  int make(Track track) {
    const auto [place, is_new] = index_of_.try_emplace(track, tracks_.size());
    if (is_new) {
      box_counts_.push_back(track.kind == Kind::Box ? 1 : 0);
      for (const int part : track.parts) box_counts_.back() += box_counts_[part];
      tracks_.push_back(std::move(track));
    }
    return place->second;
  }

  // X followed by any number of (s X) is a loop through X that comes back through s.
  void append(Parts& flat, int piece) {
    const Parts branches = parts_as(Kind::Choice, piece);
    const Track last = tracks_[branches.back()];
    if (branches.size() == 2 && branches[0] == kEmpty && last.kind == Kind::Loop &&
        last.parts[1] == kEmpty) {
      const Parts body = parts_as(Kind::Sequence, last.parts[0]);
      const auto shared =
          std::mismatch(body.rbegin(), body.rend(), flat.rbegin(), flat.rend()).first.base();
      if (shared != body.end()) {
        flat.resize(flat.size() - (body.end() - shared));
        const int forward = sequence({shared, body.end()});
        piece = loop(forward, sequence({body.begin(), shared}));
      }
    }
    flat.push_back(piece);
  }

  // Merges the options that have the same parts at one end. Long alternatives that merely end
  // alike, as most statements do, are easier to read apart.
  Parts factor(const Parts& branches, End end, int depth) {
    constexpr std::size_t kMaxInShort = 3;
    std::vector<std::vector<Parts>> groups;
    std::unordered_map<int, std::size_t> group_of;
    for (const int branch : branches) {
      Parts parts = parts_as(Kind::Sequence, branch);
      if (end == End::Back) std::ranges::reverse(parts);
      const bool stays_apart =
          parts.empty() || (end == End::Back && depth == 0 && box_count(branch) > kMaxInShort);
      const auto [place, is_new] =
          group_of.try_emplace(stays_apart ? ~branch : parts.front(), groups.size());
      if (is_new) groups.emplace_back();
      groups[place->second].push_back(std::move(parts));
    }
    const auto restore = [&](Parts parts) {
      if (end == End::Back) std::ranges::reverse(parts);
      return sequence(parts);
    };
    Parts merged;
    for (const std::vector<Parts>& group : groups) {
      Parts common = group.front();
      for (const Parts& parts : group)
        common.erase(std::ranges::mismatch(common, parts).in1, common.end());
      if (group.size() > 1) {
        Parts rests;
        for (const Parts& parts : group)
          rests.push_back(restore({parts.begin() + std::ssize(common), parts.end()}));
        common.push_back(choice(rests, depth + 1));
      }
      merged.push_back(restore(std::move(common)));
    }
    return merged;
  }

  std::vector<Track> tracks_;
  std::vector<std::size_t> box_counts_;
  std::map<Track, int> index_of_;
};

class DiagramBuilder {
 public:
  DiagramBuilder(const Grammar& grammar, Inlining inlining)
      : grammar_(grammar),
        inlining_(inlining),
        users_(grammar.symbol_count()),
        track_of_(grammar.symbol_count(), kUnbuilt),
        is_inlined_(grammar.symbol_count()) {
    for (const RuleId id : grammar.rules()) {
      const Rule& rule = grammar.rule(id);
      for (const Symbol symbol : rule.right) {
        if (symbol != rule.left) users_[symbol].insert(rule.left);
      }
    }
  }

  DiagramSet build(std::span<const Symbol> wanted) && {
    std::vector<Diagram> diagrams;
    for (const Symbol symbol : grammar_.nonterminals()) build_track(symbol, 0);
    for (const Symbol symbol :
         wanted.empty() ? not_drawn_in_place() : std::vector(wanted.begin(), wanted.end())) {
      diagrams.push_back({symbol, track_of_[symbol]});
    }
    return {std::move(pool_).release(), std::move(diagrams)};
  }

 private:
  static constexpr int kUnbuilt = -1;
  static constexpr int kBeingBuilt = -2;

  std::vector<Symbol> not_drawn_in_place() const {
    std::vector<Symbol> symbols;
    for (const Symbol symbol : grammar_.nonterminals()) {
      if (grammar_.is_productive(symbol) && (!is_inlined_[symbol] || named_.contains(symbol))) {
        symbols.push_back(symbol);
      }
    }
    return symbols;
  }

  int track_for(std::span<const Symbol> symbols, int depth) {
    constexpr int kMaxInliningDepth = 40;
    Parts parts;
    for (const Symbol symbol : symbols) {
      if (grammar_.is_nonterminal(symbol) && may_inline(symbol) && depth < kMaxInliningDepth) {
        build_track(symbol, depth + 1);
      }
      if (!is_inlined_[symbol]) named_.insert(symbol);
      parts.push_back(is_inlined_[symbol] ? track_of_[symbol] : pool_.box(symbol));
    }
    return pool_.sequence(parts);
  }

  bool may_inline(Symbol symbol) const {
    return symbol != grammar_.start() && !users_[symbol].empty() &&
           (grammar_.info(symbol).is_synthetic || inlining_ == Inlining::SmallRules);
  }

  void build_track(Symbol symbol, int depth) {
    constexpr std::size_t kMaxInBrackets = 200, kMaxIfUsedOnce = 7, kMaxIfShared = 2;
    if (track_of_[symbol] != kUnbuilt || !grammar_.is_productive(symbol)) return;
    track_of_[symbol] = kBeingBuilt;
    const int track = track_of_[symbol] = shape(symbol, depth);
    const std::size_t limit = grammar_.info(symbol).is_synthetic ? kMaxInBrackets
                              : users_[symbol].size() == 1       ? kMaxIfUsedOnce
                                                                 : kMaxIfShared;
    is_inlined_[symbol] =
        may_inline(symbol) && !named_.contains(symbol) && pool_.box_count(track) <= limit;
  }

  // A -> A α | β is β { α }, and A -> α A | β is { α } β. The second is a list only if β is ε or
  // begins α: nobody thinks of "while E do S" as a loop that leads up to a statement.
  int shape(Symbol left, int depth) {
    std::vector<std::span<const Symbol>> others, before_itself, after_itself;
    for (const RuleId id : grammar_.rules_of(left)) {
      const std::span<const Symbol> right = grammar_.rule(id).right;
      if (!right.empty() && right.front() == left) {
        after_itself.push_back(right.subspan(1));
      } else if (!right.empty() && right.back() == left) {
        before_itself.push_back(right.first(right.size() - 1));
      } else {
        others.push_back(right);
      }
    }
    const auto any_of = [&](const std::vector<std::span<const Symbol>>& alternatives) {
      Parts branches;
      for (const std::span<const Symbol> symbols : alternatives)
        branches.push_back(track_for(symbols, depth));
      return branches.empty() ? TrackPool::kEmpty : pool_.choice(branches);
    };
    if (after_itself.empty() && others.size() == 1) {
      const std::span<const Symbol> beta = others.front();
      if (beta.empty()) return pool_.any_number_of(any_of(before_itself));
      const auto begins_with_beta = [&](std::span<const Symbol> alpha) {
        return std::ranges::mismatch(beta, alpha).in1 == beta.end();
      };
      if (!before_itself.empty() && std::ranges::all_of(before_itself, begins_with_beta)) {
        for (std::span<const Symbol>& alpha : before_itself) alpha = alpha.subspan(beta.size());
        const int forward = any_of(others);
        return pool_.loop(forward, any_of(before_itself));
      }
    }
    others.clear();
    for (const RuleId id : grammar_.rules_of(left)) {
      const std::vector<Symbol>& right = grammar_.rule(id).right;
      if (right.empty() || right.front() != left) others.emplace_back(right);
    }
    const int first = any_of(others);
    return pool_.sequence(first, pool_.any_number_of(any_of(after_itself)));
  }

  const Grammar& grammar_;
  Inlining inlining_;
  TrackPool pool_;
  std::vector<std::unordered_set<Symbol>> users_;
  std::vector<int> track_of_;
  std::vector<bool> is_inlined_;
  std::unordered_set<Symbol> named_;  // the symbols that some box shows
};

}  // namespace

DiagramSet build_diagrams(const Grammar& grammar, Inlining inlining,
                          std::span<const Symbol> wanted) {
  return DiagramBuilder(grammar, inlining).build(wanted);
}

}  // namespace duet::grammar
