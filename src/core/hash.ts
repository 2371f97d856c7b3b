export * from '../engine/hash.ts';
