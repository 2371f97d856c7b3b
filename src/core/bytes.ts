export * from '../engine/bytes.ts';
