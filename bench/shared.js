// What this benchmark shares with `millrace bench`, whose source is src/cli/bench.
export * from '../dist/bench.js';
