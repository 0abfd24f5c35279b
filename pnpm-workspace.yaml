packages:
  - packages/*
  - apps/*
  - tools/*

# Versions that more than one package may use. Several are held back because newer ones need Node 22.
catalog:
  '@alicloud/openapi-core': 1.0.8
  '@alicloud/pop-core': 1.8.0
  '@aws-sdk/client-s3': 3.1194.0
  '@darabonba/typescript': 1.0.5
  '@ffmpeg/core': 0.12.10
  '@types/pg': ^8.23.1
  commander: ^14.0.0
  dashjs: ^5.3.0
  esbuild: ^0.28.2
  fastify: ^5.12.10
  hls.js: ^1.7.5
  kysely: ^0.28.21
  libsql: ^0.5.29
  lru-cache: ^11.0.0
  m3u8-parser: 7.2.0
  mediabunny: ^1.66.5
  mpegts.js: ^1.8.2
  mux.js: 7.1.0
  pg: ^8.23.1
  pino: ^10.4.0
  playwright-core: ^1.66.1
  prom-client: ^15.1.3
  xmllint-wasm: ^5.3.0
  yaml: ^2.9.1
  zod: ^4.6.7

# Nothing here needs its install script.
ignoredBuiltDependencies:
  - '@alicloud/openapi-core'
  - esbuild
  - koffi
  - node-av
  - node-datachannel
  - webgpu

# An installed pnpm of another patch version runs as itself.
managePackageManagerVersions: false
