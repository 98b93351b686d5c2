// The subset construction on bit vectors. Only the states that matter have a bit: the final ones,
// and those with an edge that reads a symbol. A row of the DFA costs one OR of |alphabet| bit
// vectors for each member of its subset, and one lookup in a hash table for each symbol.
#include <algorithm>
#include <bit>
#include <cstdint>
#include <span>

#include "trellis/automata/epsilon_closure.hpp"
#include "tuned/flat_dfa.hpp"

namespace trellis::tuned {
namespace {

using Block = std::uint64_t;
using Blocks = std::vector<Block>;
constexpr std::size_t block_bits = 64;

// Numbers bit vectors of one width in the order in which they come. They stand end to end in one
// array, and the hash table holds only their numbers, so no subset has an allocation of its own.
class Interner {
 public:
  explicit Interner(std::size_t width) : width_(width) {}

  [[nodiscard]] int size() const { return size_; }
  [[nodiscard]] std::span<const Block> at(int number) const {
    return {&all_[number * width_], width_};
  }

  int number_of(std::span<const Block> bits) {
    int& slot = slot_for(bits);
    if (slot != nowhere) return slot;
    all_.insert(all_.end(), bits.begin(), bits.end());
    slot = size_++;
    if (2 * size_ > std::ssize(slots_)) grow();
    return size_ - 1;
  }

 private:
  // The slot that has the number of `bits`, or else the free one where that belongs.
  int& slot_for(std::span<const Block> bits) {
    // The factor is 2^64 divided by the golden ratio. A product's top bits depend on all the bits
    // of the block, so it is they that choose the slot.
    Block hash = 0;
    for (const Block block : bits) hash = (std::rotl(hash, 29) ^ block) * 0x9e3779b97f4a7c15U;
    const auto home = static_cast<std::size_t>(hash >> (block_bits - order_));
    // The table is kept at most half full, so a free slot is sure to come.
    const std::size_t mask = slots_.size() - 1;
    std::size_t i = home;
    while (slots_[i] != nowhere && !std::ranges::equal(at(slots_[i]), bits)) i = (i + 1) & mask;
    return slots_[i];
  }

  // Fourfold, since every number has to be put in anew each time.
  void grow() {
    order_ += 2;
    slots_.assign(std::size_t{1} << order_, nowhere);
    for (int number = 0; number < size_; ++number) slot_for(at(number)) = number;
  }

  std::size_t width_;
  int size_ = 0;
  Blocks all_;
  unsigned order_ = 4;  // there are 2^order_ slots
  std::vector<int> slots_ = std::vector<int>(std::size_t{1} << order_, nowhere);
};

// The NFA as a table of bit vectors. These are ε-closed beforehand, and a union of closed sets is
// closed, so a step follows no ε-edge.
class BitNfa {
 public:
  explicit BitNfa(const Nfa& nfa) : nfa_(nfa) {
    for (State state = 0; state < nfa.size(); ++state) {
      if (!nfa.next[state].empty() || nfa.finals.contains(state)) bit_.emplace(state, bit_.size());
    }
    finals_ = bits_of(nfa.finals);
    for (const auto& [state, bit] : bit_) {
      for (const Symbol symbol : nfa.alphabet) {
        const Blocks targets = closed(successors(nfa, {state}, symbol));
        rows_.insert(rows_.end(), targets.begin(), targets.end());
      }
    }
  }

  [[nodiscard]] std::size_t width() const { return bit_.size() / block_bits + 1; }
  [[nodiscard]] Blocks closed(const StateSet& states) const {
    return bits_of(epsilon_closure_of_set(nfa_, states));
  }

  [[nodiscard]] bool accepts(std::span<const Block> subset) const {
    for (std::size_t i = 0; i < subset.size(); ++i) {
      if ((subset[i] & finals_[i]) != 0) return true;
    }
    return false;
  }

  // `row` becomes the subset that each symbol leads to, one after the other.
  void step(std::span<const Block> subset, Blocks& row) const {
    std::ranges::fill(row, 0);
    for (std::size_t block = 0; block < subset.size(); ++block) {
      // `rest & (rest - 1)` is `rest` without its lowest bit, so only members cost time.
      for (Block rest = subset[block]; rest != 0; rest &= rest - 1) {
        const std::size_t member = block * block_bits + std::countr_zero(rest);
        const Block* targets = rows_.data() + member * row.size();
        for (Block& each : row) each |= *targets++;
      }
    }
  }

 private:
  [[nodiscard]] Blocks bits_of(const StateSet& states) const {
    Blocks bits(width());
    for (const State state : states) {
      if (const auto bit = bit_.find(state); bit != bit_.end())
        bits[bit->second / block_bits] |= Block{1} << (bit->second % block_bits);
    }
    return bits;
  }

  const Nfa& nfa_;
  std::map<State, std::size_t> bit_;
  Blocks finals_;
  Blocks rows_;  // what step() gives for each single bit
};

}  // namespace

FlatDfa subsets_of(const Nfa& nfa, int max_states) {
  const BitNfa bits(nfa);
  const std::size_t width = bits.width();
  FlatDfa dfa{nfa.alphabet.size()};
  Interner subsets(width);
  subsets.number_of(bits.closed({nfa.start}));
  Blocks row(dfa.columns * width);
  // A new subset gets the next number, so going through the numbers is a breadth-first search. It
  // ends when the rows catch up with the subsets.
  for (State state = 0; state < subsets.size(); ++state) {
    if (subsets.size() > max_states)
      throw LimitExceeded("the DFA has more than " + std::to_string(max_states) + " states",
                          LimitExceeded::Bound::States);
    dfa.final.push_back(bits.accepts(subsets.at(state)));
    bits.step(subsets.at(state), row);
    for (std::size_t column = 0; column < dfa.columns; ++column) {
      const std::span<const Block> target = std::span(row).subspan(column * width, width);
      dfa.next.push_back(subsets.number_of(target));
    }
  }
  return dfa;
}

}  // namespace trellis::tuned
