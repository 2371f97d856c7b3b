import type { CommonOptions } from '../../core/options.ts';
import type { JmuSinkOptions } from '../jmu/sink.ts';

export type JiraiOptions = CommonOptions;

/** What only Mandy asks for. */
export type EjiraiToolOptions = JiraiOptions & JmuSinkOptions;
