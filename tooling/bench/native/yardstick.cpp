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

// Sets each key to its index, and returns the value of the last.
template <class Map>
static uint32_t fill(Map& map, const List& keys) {
  for (size_t index = 0; index < keys.size(); index++) map[keys[index]] = index;
  return map[keys.back()];
}

// Input: keys, lookups.
template <class Map>
static void setAndGet(const Input& input) {
  Map map;
  timePhase("set", input.at(0).size(), [&] { return fill(map, input[0]); });
  timePhase("get", input.at(1).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t key : input[1]) checksum = fold(checksum, map.find(key)->second);
    return checksum;
  });
}

// Input: keys, lookups.
static void treeRank(const Input& input) {
  Tree tree;
  fill(tree, input.at(0));
  timePhase("rank", input.at(1).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t key : input[1]) checksum = fold(checksum, tree.order_of_key(key));
    return checksum;
  });
}

// Input: keys, the keys to split at.
static void treeSplitJoin(const Input& input) {
  Tree tree, upper;
  fill(tree, input.at(0));
  timePhase("split and join", input.at(1).size(), [&] {
    uint32_t checksum = 0;
    for (int32_t key : input[1]) {
      tree.split(key, upper);
      checksum = fold(checksum, upper.size());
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
      {"C++ red-black", setAndGet<Tree>},
      {"C++ rank", treeRank},
      {"C++ split", treeSplitJoin},
      {"C++ chained", setAndGet<pb::cc_hash_table<int32_t, int32_t>>},
      {"C++ probing", setAndGet<pb::gp_hash_table<int32_t, int32_t>>},
      {"C++ pairing", pairingHeap},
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
