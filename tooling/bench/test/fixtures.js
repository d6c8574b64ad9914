const peers = { fast: {}, slow: {} };

export const demo = {
  name: 'programs/demo',
  program: { title: 'Demo', floor: 2, peers },
  sizes: [100],
  ours: { Ours: {} },
  peers,
};

export const row = (contender, samples, changes = {}) => ({
  benchmark: demo.name,
  size: 100,
  mode: 'alone',
  contender,
  runtime: 'Node 24',
  phases: { run: { unit: 'ns', samples } },
  checksums: { run: 7 },
  ...changes,
});
