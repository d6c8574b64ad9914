const target = { contender: 'Ours', phase: 'get', size: 100 };

export const benchmark = {
  name: 'demo/keys',
  description: 'Keys.',
  sizes: [100, 1000],
  mixedSizes: [100],
  contenders: [
    { name: 'Ours', role: 'ours', mix: async () => {} },
    { name: 'fast', role: 'peer' },
    { name: 'slow', role: 'peer', when: (size) => size <= 100 },
    { name: 'native', role: 'yardstick' },
  ],
  targets: [
    { ...target, faster: 2 },
    { ...target, mode: 'mixed', atMost: 1.3, times: { mode: 'alone' } },
  ],
};

export const row = (contender, nanoseconds, changes = {}) => ({
  benchmark: benchmark.name,
  size: 100,
  mode: 'alone',
  contender,
  node: 20,
  phases: { get: { unit: 'ns', samples: [nanoseconds] } },
  checksums: { get: 7 },
  ...changes,
});

export const environment = (version) => ({
  date: '2026-01-01',
  machine: 'a machine',
  versions: { Node: version, V8: '1.0', fast: '2.0.0' },
});
