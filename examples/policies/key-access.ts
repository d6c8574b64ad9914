// A key access of your own: a trie over the bits of IPv4 networks, for longest-prefix routing.
import assert from 'node:assert/strict';
import { TrieMap, type KeyAccess } from '@pbds/trie';

interface Network {
  octets: number[];
  bits: number;
}

const bitAccess: KeyAccess<Network> = {
  alphabetSize: 2,
  length: ({ bits }) => bits,
  symbolAt: ({ octets }, index) => (octets[index >> 3] >> (7 - (index & 7))) & 1,
};

function parse(text: string): Network {
  const [address, bits = '32'] = text.split('/');
  return { octets: address.split('.').map(Number), bits: Number(bits) };
}

const routes = new TrieMap<Network, string>(null, { access: bitAccess });
routes.set(parse('0.0.0.0/0'), 'uplink');
routes.set(parse('192.0.2.0/24'), 'office');
routes.set(parse('192.0.2.128/26'), 'lab');

const hopFor = (address: string): string => routes.longestPrefixOf(parse(address))!.value;
assert.equal(hopFor('192.0.2.130'), 'lab');
assert.equal(hopFor('192.0.2.200'), 'office');
assert.equal(hopFor('203.0.113.9'), 'uplink');
