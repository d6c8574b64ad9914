// Plays steps on the priority queues of pb_ds. src/players/heaps.ts plays the same steps on ours.
#pragma once

#include <algorithm>
#include <ext/pb_ds/priority_queue.hpp>
#include <functional>
#include <map>
#include <optional>
#include <vector>

#include "answer.hpp"

// A value is priority * ids + id, and an id is present once, so no two values tie.
constexpr long ids = 4096;

template <class Tag>
struct HeapPlayer {
  using Heap = __gnu_pbds::priority_queue<long, std::greater<long>, Tag>;
  using Handle = typename Heap::point_iterator;

  // The binary heap's handles do not last, and its push returns the wrong one.
  static constexpr bool handlesLast = !std::is_same_v<Tag, __gnu_pbds::binary_heap_tag>;

  Heap heap;
  std::map<long, Handle> handles;

  std::optional<Handle> handleOf(long id) {
    if constexpr (handlesLast) {
      if (handles.count(id)) return handles.at(id);
    } else {
      for (auto position = heap.begin(); position != heap.end(); ++position) {
        if (*position % ids == id) return position;
      }
    }
    return std::nullopt;
  }

  std::string pop(Heap& from) {
    if (from.empty()) return none;
    const long top = from.top();
    handles.erase(top % ids);
    from.pop();
    return text(top);
  }

  std::string state() { return text(heap.size()) + ' ' + (heap.empty() ? none : text(heap.top())); }

  std::string play(const std::string& operation) {
    if (operation == "pop") return pop(heap);
    if (operation == "values") {
      std::vector<long> values;
      for (long value : heap) values.push_back(value);
      std::sort(values.begin(), values.end());
      return list(values.begin(), values.end());
    }
    if (operation == "drainClone") {
      std::vector<long> values;
      for (Heap copy(heap); !copy.empty(); copy.pop()) values.push_back(copy.top());
      return list(values.begin(), values.end());
    }
    if (operation == "clear") {
      heap.clear();
      handles.clear();
      return state();
    }
    if (operation == "deleteIf") {
      const Remainder test;
      for (long value : heap) {
        if (test(value)) handles.erase(value % ids);
      }
      const long count = erase(test);
      return text(count) + ' ' + state();
    }
    if (operation == "splitPopJoin") {
      Heap passed;
      heap.split(Remainder(), passed);
      std::string answer = state() + ' ';
      answer += pop(passed);
      heap.join(passed);
      return answer + ' ' + state();
    }
    const long id = next<long>();
    const long value = operation == "delete" ? 0 : next<long>() * ids + id;
    const auto handle = handleOf(id);
    if (operation == "push") {
      if (handle) return none;
      handles[id] = heap.push(value);
    } else if (operation == "update" || operation == "promote") {
      if (!handle || (operation == "promote" && value > **handle)) return none;
      heap.modify(*handle, value);
    } else if (operation == "delete") {
      if (!handle) return none;
      heap.erase(*handle);
      handles.erase(id);
    } else {
      unknown(operation);
    }
    return state();
  }

  long erase(Remainder test) {
    if constexpr (handlesLast) return heap.erase_if(test);
    // The binary heap's erase_if uses freed memory.
    Heap passed;
    heap.split(test, passed);
    return passed.size();
  }
};
