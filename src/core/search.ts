export * from '../engine/search.ts';
