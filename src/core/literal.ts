export * from '../engine/literal.ts';
