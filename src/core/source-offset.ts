export * from '../engine/source-offset.ts';
