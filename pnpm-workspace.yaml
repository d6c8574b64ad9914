packages:
  - packages/*
  - tooling/*
  - examples

engineStrict: true

allowBuilds:
  esbuild: true
  pnpm: true

catalog:
  '@types/node': ^20.19.0
  fast-check: 4.11.1
  tsx: ^4.23.16
  vitest: 4.1.12
