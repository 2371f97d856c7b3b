export * from '../engine/int-list.ts';
