// The imports of every module: the twin of host.ts, which documents them.
import type { Bytes } from './memory.ts';

export declare function passInt(value: i32): void;
export declare function passText(bytes: Bytes, from: i32, to: i32): void;
export declare function passBytes(bytes: Bytes, from: i32, to: i32): void;
export declare function passRange(bytes: Bytes, from: i32, to: i32): void;
export declare function warn(fault: i32, where: i32): void;
export declare function fail(fault: i32, where: i32): void;
export declare function ask(request: i32): i32;
export declare function outOfMemory(): void;
export declare function randomSeed(): i32;
