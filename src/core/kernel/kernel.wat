;; The scanners' inner loops, sixteen bytes at a time. Each has a JavaScript twin that gives the same result.
;; Arguments are addresses in the memory that kernel.ts lays out. Loads and stores may pass the end of a range by
;; up to fifteen bytes: every window has slack for that.
(module
  (import "host" "memory" (memory 1))

  ;; Where a function leaves its second result.
  (global $result (import "host" "result") i32)

  ;; A set of ASCII bytes is sixteen bytes: entry (byte & 15) has bit (byte >> 4) set. Two swizzles test a vector.
  ;; The table of those bits is read from memory, as V8 would rebuild a v128.const on every turn of a loop.
  (global $highBits (import "host" "highBits") i32)

  ;; Copies [from, to) to `out` as the rules say: see text-rules.ts. Returns where it stopped; `result` is the new `out`.
  (func (export "copyText") (param $from i32) (param $to i32) (param $out i32) (param $rules i32) (result i32)
    (local $set v128) (local $high v128) (local $nibble v128) (local $bytes v128)
    (local $hits i32) (local $step i32) (local $escape i64)
    (local.set $set (v128.load (local.get $rules)))
    (local.set $high (v128.load (global.get $highBits)))
    (local.set $nibble (i8x16.splat (i32.const 15)))
    (block $stopped
      (br_if $stopped (i32.ge_s (local.get $from) (local.get $to)))
      (block $passedEnd
        (loop $next
          (v128.store (local.get $out) (local.tee $bytes (v128.load (local.get $from))))
          (local.set $hits (i32.xor (i32.const 0xffff) (i8x16.bitmask (i8x16.eq (v128.const i64x2 0 0) (v128.and
            (i8x16.swizzle (local.get $set) (v128.and (local.get $bytes) (local.get $nibble)))
            (i8x16.swizzle (local.get $high) (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (local.get $nibble))))))))
          (if (i32.eqz (local.get $hits))
            (then
              (local.set $out (i32.add (local.get $out) (i32.const 16)))
              (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to)))
              (br $passedEnd)))
          (local.set $out (i32.add (local.get $out) (local.tee $step (i32.ctz (local.get $hits)))))
          (br_if $passedEnd (i32.ge_s (local.tee $from (i32.add (local.get $from) (local.get $step))) (local.get $to)))
          ;; An escape is seven bytes and their count. A count of zero marks a stop.
          (local.set $escape
            (i64.load offset=16 (i32.add (local.get $rules) (i32.shl (i32.load8_u (local.get $from)) (i32.const 3)))))
          (br_if $stopped (i32.eqz (local.tee $step (i32.wrap_i64 (i64.shr_u (local.get $escape) (i64.const 56))))))
          (i64.store (local.get $out) (local.get $escape))
          (local.set $out (i32.add (local.get $out) (local.get $step)))
          (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 1))) (local.get $to)))))
      (local.set $out (i32.sub (local.get $out) (i32.sub (local.get $from) (local.get $to))))
      (local.set $from (local.get $to)))
    (i32.store (global.get $result) (local.get $out))
    (local.get $from))

  ;; Copies [from, to) to `out`. For short runs this beats memory.copy, which leaves WebAssembly.
  (func (export "copy") (param $from i32) (param $to i32) (param $out i32)
    (loop $next
      (v128.store (local.get $out) (v128.load (local.get $from)))
      (local.set $out (i32.add (local.get $out) (i32.const 16)))
      (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to)))))

  ;; The first byte of [from, to) that is in the set, or `to`.
  (func (export "findAny") (param $from i32) (param $to i32) (param $rules i32) (result i32)
    (local $set v128) (local $high v128) (local $nibble v128) (local $bytes v128) (local $hits i32)
    (local.set $set (v128.load (local.get $rules)))
    (local.set $high (v128.load (global.get $highBits)))
    (local.set $nibble (i8x16.splat (i32.const 15)))
    (block $found
      (loop $next
        (local.set $bytes (v128.load (local.get $from)))
        (br_if $found (local.tee $hits (i32.xor (i32.const 0xffff) (i8x16.bitmask (i8x16.eq (v128.const i64x2 0 0) (v128.and
          (i8x16.swizzle (local.get $set) (v128.and (local.get $bytes) (local.get $nibble)))
          (i8x16.swizzle (local.get $high) (v128.and (i16x8.shr_u (local.get $bytes) (i32.const 4)) (local.get $nibble)))))))))
        (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
      (return (local.get $to)))
    (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $hits))))
    (select (local.get $from) (local.get $to) (i32.lt_s (local.get $from) (local.get $to))))

  ;; The first `byte` in [from, to), or `to`.
  (func (export "findByte") (param $from i32) (param $to i32) (param $byte i32) (result i32)
    (local $wanted v128) (local $hits i32)
    (local.set $wanted (i8x16.splat (local.get $byte)))
    (block $found
      (loop $next
        (br_if $found (local.tee $hits (i8x16.bitmask (i8x16.eq (v128.load (local.get $from)) (local.get $wanted)))))
        (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
      (return (local.get $to)))
    (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $hits))))
    (select (local.get $from) (local.get $to) (i32.lt_s (local.get $from) (local.get $to))))

  ;; The first `first` that `second` follows, both inside [from, to), or `to`.
  (func (export "findPair") (param $from i32) (param $to i32) (param $first i32) (param $second i32) (result i32)
    (local $firsts v128) (local $seconds v128) (local $hits i32)
    (local.set $firsts (i8x16.splat (local.get $first)))
    (local.set $seconds (i8x16.splat (local.get $second)))
    (block $found
      (loop $next
        (br_if $found (local.tee $hits (i8x16.bitmask (v128.and
          (i8x16.eq (v128.load (local.get $from)) (local.get $firsts))
          (i8x16.eq (v128.load offset=1 (local.get $from)) (local.get $seconds))))))
        (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
      (return (local.get $to)))
    (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $hits))))
    (select (local.get $from) (local.get $to) (i32.lt_s (i32.add (local.get $from) (i32.const 1)) (local.get $to))))

  ;; The first line feed of [from, to) that a byte in the set follows or one up to `lowByte` precedes, or `to`. `from` > 0.
  (func (export "findNotableLineEnd")
    (param $from i32) (param $to i32) (param $rules i32) (param $lowByte i32) (result i32)
    (local $set v128) (local $high v128) (local $nibble v128) (local $newline v128) (local $low v128)
    (local $after v128) (local $hits i32)
    (local.set $set (v128.load (local.get $rules)))
    (local.set $high (v128.load (global.get $highBits)))
    (local.set $nibble (i8x16.splat (i32.const 15)))
    (local.set $newline (i8x16.splat (i32.const 10)))
    (local.set $low (i8x16.splat (local.get $lowByte)))
    (block $found
      (loop $next
        (local.set $after (v128.load offset=1 (local.get $from)))
        (br_if $found (local.tee $hits (i8x16.bitmask (v128.andnot
          (i8x16.eq (v128.load (local.get $from)) (local.get $newline))
          (v128.andnot
            (i8x16.eq (v128.const i64x2 0 0) (v128.and
              (i8x16.swizzle (local.get $set) (v128.and (local.get $after) (local.get $nibble)))
              (i8x16.swizzle (local.get $high) (v128.and (i16x8.shr_u (local.get $after) (i32.const 4)) (local.get $nibble)))))
            (i8x16.le_u (v128.load (i32.sub (local.get $from) (i32.const 1))) (local.get $low)))))))
        (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
      (return (local.get $to)))
    (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $hits))))
    (select (local.get $from) (local.get $to) (i32.lt_s (local.get $from) (local.get $to))))

  ;; The first byte of [from, to) that is not ASCII, or `to`.
  (func (export "findNonAscii") (param $from i32) (param $to i32) (result i32)
    (local $hits i32)
    (block $found
      (loop $next
        (br_if $found (local.tee $hits (i8x16.bitmask (v128.load (local.get $from)))))
        (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
      (return (local.get $to)))
    (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $hits))))
    (select (local.get $from) (local.get $to) (i32.lt_s (local.get $from) (local.get $to))))

  ;; How many times `byte` occurs in [from, to).
  (func (export "countByte") (param $from i32) (param $to i32) (param $byte i32) (result i32)
    (local $wanted v128) (local $hits i32) (local $count i32) (local $left i32)
    (local.set $wanted (i8x16.splat (local.get $byte)))
    (if (i32.ge_s (local.get $from) (local.get $to)) (then (return (i32.const 0))))
    (block $lastVector
      (loop $next
        (local.set $hits (i8x16.bitmask (i8x16.eq (v128.load (local.get $from)) (local.get $wanted))))
        (br_if $lastVector (i32.le_s (local.tee $left (i32.sub (local.get $to) (local.get $from))) (i32.const 16)))
        (local.set $count (i32.add (local.get $count) (i32.popcnt (local.get $hits))))
        (local.set $from (i32.add (local.get $from) (i32.const 16)))
        (br $next)))
    (i32.add (local.get $count)
      (i32.popcnt (i32.and (local.get $hits) (i32.sub (i32.shl (i32.const 1) (local.get $left)) (i32.const 1))))))
)
