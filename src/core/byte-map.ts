export * from '../engine/byte-map.ts';
