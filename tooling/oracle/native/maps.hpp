// Plays steps on the maps of pb_ds. src/players/maps.ts plays the same steps on ours.
#pragma once

#include <ext/pb_ds/exception.hpp>
#include <iterator>
#include <map>
#include <memory>

#include "answer.hpp"

template <class Map>
struct MapPlayer {
  using Key = typename Map::key_type;

  std::unique_ptr<Map> map = std::make_unique<Map>();

  template <class Iterator>
  std::string entryAt(Iterator position) {
    return position == map->end() ? none : text(*position);
  }

  std::string play(const std::string& operation) {
    if (operation == "size") return text(map->size());
    if (operation == "entries") return list(map->begin(), map->end());
    if (operation == "deleteIf") return text(map->erase_if(Remainder()));
    if (operation == "sortedEntries") {
      std::map<Key, long> sorted;
      for (const auto& entry : *map) sorted.insert(entry);
      return list(sorted.begin(), sorted.end());
    }
    if (operation == "clear") {
      map->clear();
      return text(map->size());
    }
    if (operation == "clone") {
      map = std::make_unique<Map>(*map);
      return text(map->size());
    }
    const Key key = next<Key>();
    if (operation == "find") return entryAt(map->find(key));
    if (operation == "delete") return text(map->erase(key));
    if (operation == "insert") return text(map->insert({key, next<long>()}).second);
    if (operation == "getOrInsert") return text((*map)[key]);
    if (operation == "set") {
      (*map)[key] = next<long>();
      return text(map->size());
    }
    if (operation == "increase") {
      const long amount = next<long>();
      const auto position = map->find(key);
      return position == map->end() ? none : text(position->second += amount);
    }
    unknown(operation);
  }
};

template <class Map>
struct OrderedPlayer : MapPlayer<Map> {
  using Key = typename Map::key_type;
  using MapPlayer<Map>::map;
  using MapPlayer<Map>::entryAt;

  // What the last split cut off.
  std::unique_ptr<Map> spare = std::make_unique<Map>();

  std::string sizes() { return text(map->size()) + '+' + text(spare->size()); }

  std::string entryBefore(typename Map::iterator position) {
    return position == map->begin() ? none : text(*--position);
  }

  std::string play(const std::string& operation) {
    if (operation == "ceiling") return entryAt(map->lower_bound(next<Key>()));
    if (operation == "higher") return entryAt(map->upper_bound(next<Key>()));
    if (operation == "floor") return entryBefore(map->upper_bound(next<Key>()));
    if (operation == "lower") return entryBefore(map->lower_bound(next<Key>()));
    if (operation == "walk") {
      const auto from = map->lower_bound(next<Key>());
      return list(from, map->end(), next<long>());
    }
    if (operation == "deleteAt") {
      const auto position = map->find(next<Key>());
      return position == map->end() ? none : entryAt(map->erase(position));
    }
    if (operation == "split") {
      // Into a fresh target: the ordered vector and the trie mishandle one that has entries.
      spare = std::make_unique<Map>();
      map->split(next<Key>(), *spare);
      return sizes();
    }
    if (operation == "swap") {
      map.swap(spare);
      return sizes();
    }
    if (operation == "join") {
      try {
        map->join(*spare);
        return sizes();
      } catch (const __gnu_pbds::join_error&) {
        return "refused " + sizes();
      }
    }
    return MapPlayer<Map>::play(operation);
  }
};

template <class Map>
struct RankedPlayer : OrderedPlayer<Map> {
  using Key = typename Map::key_type;
  using OrderedPlayer<Map>::map;

  std::string play(const std::string& operation) {
    if (operation == "at") return this->entryAt(map->find_by_order(next<long>()));
    if (operation == "rank") return text(map->order_of_key(next<Key>()));
    if (operation == "count") {
      const long from = map->order_of_key(next<Key>());
      const long to = map->order_of_key(next<Key>());
      return text(std::max(0L, to - from));
    }
    return OrderedPlayer<Map>::play(operation);
  }
};

template <class Map>
struct PrefixPlayer : OrderedPlayer<Map> {
  std::string play(const std::string& operation) {
    if (operation != "prefix") return OrderedPlayer<Map>::play(operation);
    const auto [from, to] = this->map->prefix_range(next<std::string>());
    return list(from, to);
  }
};
