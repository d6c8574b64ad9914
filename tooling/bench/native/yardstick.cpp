// Times GNU pb_ds on the benchmark's data. The argument names a workload. Standard input holds
// lists of 32-bit integers, each after its length. Each line of output is one timed phase:
// its name, operations, nanoseconds and checksum.
#include <chrono>
#include <cstdint>
#include <cstdio>
#include <ext/pb_ds/assoc_container.hpp>
#include <ext/pb_ds/priority_queue.hpp>
#include <ext/pb_ds/tree_policy.hpp>
#include <functional>
#include <map>
#include <string>
#include <vector>

namespace pb = __gnu_pbds;
using Clock = std::chrono::steady_clock;
using List = std::vector<int32_t>;
using Input = std::vector<List>;
using Tree = pb::tree<int32_t, int32_t, std::less<int32_t>, pb::rb_tree_tag,
                      pb::tree_order_statistics_node_update>;

// The same checksum as `fold` in src/data.ts.
static uint32_t fold(uint32_t checksum, uint32_t value) { return checksum * 31 + value; }

template <class Work>
static void timePhase(const char* phase, size_t operations, Work work) {
  const auto start = Clock::now();
  const uint32_t checksum = work();
  const std::chrono::duration<double, std::nano> elapsed = Clock::now() - start;
  std::printf("%s\t%zu\t%.0f\t%d\n", phase, operations, elapsed.count(), int32_t(checksum));
}

template <class Map>
static uint32_t fill(Map& map, const List& keys) {
  for (size_t index = 0; index < keys.size(); index++) map[keys[index]] = index;
  return map.size();
}

template <class Map>
static uint32_t valueOrZero(Map& map, int32_t key) {
  const auto found = map.find(key);
  return found == map.end() ? 0 : found->second;
}

// Input: keys, lookups. A key's value is its index.
template <class Map>
static void setAndGet(Map& map, const Input& input) {
  timePhase("set", input.at(0).size(), [&] { return fill(map, input[0]); });
  timePhase("get", input.at(1).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t key : input[1]) checksum = fold(checksum, valueOrZero(map, key));
    return checksum;
  });
}

template <class Map>
static void hashMap(const Input& input) {
  Map map;
  setAndGet(map, input);
}

// Input: keys, lookups, the keys that leave, those that arrive, and those deleted at the end.
static void treeMap(const Input& input) {
  const List &lookups = input.at(1), &leaving = input.at(2), &arriving = input.at(3);
  Tree tree;
  setAndGet(tree, input);
  timePhase("churn", 4 * leaving.size(), [&] {
    uint32_t checksum = 0;
    for (size_t index = 0; index < leaving.size(); index++) {
      checksum = fold(checksum, valueOrZero(tree, lookups[2 * index]));
      tree[arriving[index]] = index;
      checksum = fold(checksum, valueOrZero(tree, lookups[2 * index + 1]));
      tree.erase(leaving[index]);
    }
    return fold(checksum, tree.size());
  });
  timePhase("delete", input.at(4).size(), [&] {
    for (int32_t key : input[4]) tree.erase(key);
    return tree.size();
  });
}

// Input: keys, lookups, indices.
static void treeRank(const Input& input) {
  Tree tree;
  fill(tree, input.at(0));
  timePhase("rank", input.at(1).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t key : input[1]) checksum = fold(checksum, tree.order_of_key(key));
    return checksum;
  });
  timePhase("at", input.at(2).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t index : input[2]) checksum = fold(checksum, tree.find_by_order(index)->first);
    return checksum;
  });
}

// Input: keys, the median.
static void treeSplitJoin(const Input& input) {
  constexpr int repeats = 3;
  Tree tree, upper;
  fill(tree, input.at(0));
  timePhase("at the median", repeats, [&] {
    uint32_t checksum = 0;
    for (int repeat = 0; repeat < repeats; repeat++) {
      tree.split(input.at(1).at(0), upper);
      checksum = upper.size();
      tree.join(upper);
      checksum = fold(checksum, tree.size());
    }
    return checksum;
  });
}

// Input: priorities.
static void pairingHeap(const Input& input) {
  pb::priority_queue<int32_t, std::greater<int32_t>, pb::pairing_heap_tag> heap;
  timePhase("push then pop", input.at(0).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t priority : input[0]) heap.push(priority);
    for (; !heap.empty(); heap.pop()) checksum = fold(checksum, heap.top());
    return checksum;
  });
}

int main(int count, char** arguments) {
  const std::map<std::string, void (*)(const Input&)> workloads = {
      {"tree-map", treeMap},
      {"tree-rank", treeRank},
      {"tree-split-join", treeSplitJoin},
      {"chained-hash", hashMap<pb::cc_hash_table<int32_t, int32_t>>},
      {"probing-hash", hashMap<pb::gp_hash_table<int32_t, int32_t>>},
      {"pairing-heap", pairingHeap},
  };
  if (count != 2 || workloads.count(arguments[1]) == 0) {
    std::fputs("Name one workload\n", stderr);
    return 1;
  }
  Input input;
  for (uint32_t length; std::fread(&length, sizeof length, 1, stdin) == 1;) {
    List& list = input.emplace_back(length);
    if (std::fread(list.data(), sizeof(int32_t), length, stdin) != length) {
      std::fputs("The input ends inside a list\n", stderr);
      return 1;
    }
  }
  // Short workloads are repeated, so that cold caches and fresh pages do not decide the time.
  const auto start = Clock::now();
  do workloads.at(arguments[1])(input);
  while (Clock::now() - start < std::chrono::milliseconds(40));
}
