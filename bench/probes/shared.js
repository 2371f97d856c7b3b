// What these probes share with those of `millrace bench`, whose source is src/cli/bench/probes.
export * from '../../dist/probes/index.js';
