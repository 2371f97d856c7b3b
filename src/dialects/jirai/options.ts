import type { JmuSinkOptions } from '../../core/jmu/sink.ts';
import type { CommonOptions } from '../../core/options.ts';

export type JiraiOptions = CommonOptions;

/** What only Mandy asks for. */
export type EjiraiToolOptions = JiraiOptions & JmuSinkOptions;
