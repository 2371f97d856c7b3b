import type { CommonOptions } from '../../core/options.ts';

export type MerryOptions = CommonOptions;
