export * from '../engine/patches.ts';
