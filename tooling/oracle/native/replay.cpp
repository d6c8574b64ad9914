// Replays a trace on GNU pb_ds: `replay <structure> <integers|strings>` reads a step a line from
// standard input, and writes an answer a line.

#include <ext/pb_ds/assoc_container.hpp>
#include <ext/pb_ds/tree_policy.hpp>
#include <ext/pb_ds/trie_policy.hpp>

#include "heaps.hpp"
#include "maps.hpp"

namespace pb = __gnu_pbds;

template <class Key, class Tag>
using Tree = pb::tree<Key, long, std::less<Key>, Tag, pb::tree_order_statistics_node_update>;

template <template <class, class, class, class> class Update>
using Trie = pb::trie<std::string, long, pb::trie_string_access_traits<>, pb::pat_trie_tag, Update>;

using Replays = std::map<std::string, void (*)()>;

template <class Key>
const Replays mapsOf = {
    {"cc_hash_table", replay<MapPlayer<pb::cc_hash_table<Key, long>>>},
    {"gp_hash_table", replay<MapPlayer<pb::gp_hash_table<Key, long>>>},
    {"list_update", replay<MapPlayer<pb::list_update<Key, long>>>},
    {"rb_tree", replay<RankedPlayer<Tree<Key, pb::rb_tree_tag>>>},
    {"splay_tree", replay<RankedPlayer<Tree<Key, pb::splay_tree_tag>>>},
    {"ov_tree", replay<RankedPlayer<Tree<Key, pb::ov_tree_tag>>>},
};

// A trie takes one node update, so ranks and prefixes need a trie each.
const Replays tries = {
    {"ranked_trie", replay<RankedPlayer<Trie<pb::trie_order_statistics_node_update>>>},
    {"prefix_trie", replay<PrefixPlayer<Trie<pb::trie_prefix_search_node_update>>>},
};

const Replays heaps = {
    {"binary_heap", replay<HeapPlayer<pb::binary_heap_tag>>},
    {"pairing_heap", replay<HeapPlayer<pb::pairing_heap_tag>>},
    {"binomial_heap", replay<HeapPlayer<pb::binomial_heap_tag>>},
    {"rc_binomial_heap", replay<HeapPlayer<pb::rc_binomial_heap_tag>>},
    {"thin_heap", replay<HeapPlayer<pb::thin_heap_tag>>},
};

int main(int count, char** arguments) {
  if (count == 3) {
    const bool strings = arguments[2] == std::string("strings");
    Replays replays = strings ? mapsOf<std::string> : mapsOf<long>;
    replays.merge(Replays(strings ? tries : heaps));
    if (replays.count(arguments[1])) {
      replays.at(arguments[1])();
      return 0;
    }
  }
  std::cerr << "Usage: replay <structure> <integers|strings> < trace\n";
  return 2;
}
