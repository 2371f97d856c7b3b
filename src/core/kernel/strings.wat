;; Conversion between UTF-16 and UTF-8, with runs of ASCII taken a vector at a time. Arguments are addresses, and
;; loads and stores may pass the end of a range by up to 32 bytes.
(module
  (import "host" "memory" (memory 1))

  ;; Writes the UTF-16 in [from, to) to `out` as UTF-8, and returns its end. A lone surrogate becomes U+FFFD.
  (func (export "narrow") (param $from i32) (param $to i32) (param $out i32) (result i32)
    (local $limit v128) (local $bytes v128) (local $hits i32) (local $step i32) (local $code i32) (local $low i32)
    (local.set $limit (i16x8.splat (i32.const 0x80)))
    (block $done
      (loop $ascii
        ;; Capped at 0x80, every unit that is not ASCII becomes a byte with its top bit set.
        (v128.store (local.get $out) (local.tee $bytes (i8x16.narrow_i16x8_u
          (i16x8.min_u (v128.load (local.get $from)) (local.get $limit))
          (i16x8.min_u (v128.load offset=16 (local.get $from)) (local.get $limit)))))
        (if (i32.eqz (local.tee $hits (i8x16.bitmask (local.get $bytes))))
          (then
            (local.set $out (i32.add (local.get $out) (i32.const 16)))
            (br_if $ascii (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 32))) (local.get $to)))
            (br $done)))
        (local.set $out (i32.add (local.get $out) (local.tee $step (i32.ctz (local.get $hits)))))
        (local.set $from (i32.add (local.get $from) (i32.shl (local.get $step) (i32.const 1))))
        (loop $other
          (br_if $done (i32.ge_u (local.get $from) (local.get $to)))
          (br_if $ascii (i32.lt_u (local.tee $code (i32.load16_u (local.get $from))) (i32.const 0x80)))
          (local.set $from (i32.add (local.get $from) (i32.const 2)))
          (if (i32.lt_u (local.get $code) (i32.const 0x800))
            (then
              (i32.store16 (local.get $out) (i32.or (i32.const 0x80c0) (i32.or
                (i32.shr_u (local.get $code) (i32.const 6))
                (i32.shl (i32.and (local.get $code) (i32.const 0x3f)) (i32.const 8)))))
              (local.set $out (i32.add (local.get $out) (i32.const 2)))
              (br $other)))
          (if (i32.eq (i32.and (local.get $code) (i32.const 0xf800)) (i32.const 0xd800))
            (then
              (local.set $low (i32.sub (i32.load16_u (local.get $from)) (i32.const 0xdc00)))
              (if (i32.and (i32.lt_u (local.get $from) (local.get $to))
                    (i32.and (i32.lt_u (local.get $code) (i32.const 0xdc00)) (i32.lt_u (local.get $low) (i32.const 0x400))))
                (then
                  (local.set $code (i32.add (i32.const 0x10000)
                    (i32.or (i32.shl (i32.and (local.get $code) (i32.const 0x3ff)) (i32.const 10)) (local.get $low))))
                  (i32.store (local.get $out) (i32.or (i32.const 0x808080f0) (i32.or
                    (i32.or (i32.shr_u (local.get $code) (i32.const 18))
                      (i32.and (i32.shr_u (local.get $code) (i32.const 4)) (i32.const 0x3f00)))
                    (i32.or (i32.and (i32.shl (local.get $code) (i32.const 10)) (i32.const 0x3f0000))
                      (i32.and (i32.shl (local.get $code) (i32.const 24)) (i32.const 0x3f000000))))))
                  (local.set $from (i32.add (local.get $from) (i32.const 2)))
                  (local.set $out (i32.add (local.get $out) (i32.const 4)))
                  (br $other)))
              (local.set $code (i32.const 0xfffd))))
          (i32.store (local.get $out) (i32.or (i32.const 0x8080e0) (i32.or (i32.shr_u (local.get $code) (i32.const 12))
            (i32.or (i32.and (i32.shl (local.get $code) (i32.const 2)) (i32.const 0x3f00))
              (i32.and (i32.shl (local.get $code) (i32.const 16)) (i32.const 0x3f0000))))))
          (local.set $out (i32.add (local.get $out) (i32.const 3)))
          (br $other))))
    (i32.sub (local.get $out) (i32.shr_u (i32.sub (local.get $from) (local.get $to)) (i32.const 1))))

  ;; Writes the valid UTF-8 in [from, to) to `out` as UTF-16, and returns its end.
  (func (export "widen") (param $from i32) (param $to i32) (param $out i32) (result i32)
    (local $bytes v128) (local $hits i32) (local $step i32) (local $word i32) (local $code i32)
    (block $done
      (loop $ascii
        (v128.store (local.get $out) (i16x8.extend_low_i8x16_u (local.tee $bytes (v128.load (local.get $from)))))
        (v128.store offset=16 (local.get $out) (i16x8.extend_high_i8x16_u (local.get $bytes)))
        (if (i32.eqz (local.tee $hits (i8x16.bitmask (local.get $bytes))))
          (then
            (local.set $out (i32.add (local.get $out) (i32.const 32)))
            (br_if $ascii (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to)))
            (br $done)))
        (local.set $from (i32.add (local.get $from) (local.tee $step (i32.ctz (local.get $hits)))))
        (local.set $out (i32.add (local.get $out) (i32.shl (local.get $step) (i32.const 1))))
        (loop $other
          (br_if $done (i32.ge_u (local.get $from) (local.get $to)))
          (br_if $ascii (i32.eqz (i32.and (local.tee $word (i32.load (local.get $from))) (i32.const 0x80))))
          (if (i32.eqz (i32.and (local.get $word) (i32.const 0x20)))
            (then
              (i32.store16 (local.get $out) (i32.or
                (i32.shl (i32.and (local.get $word) (i32.const 0x1f)) (i32.const 6))
                (i32.and (i32.shr_u (local.get $word) (i32.const 8)) (i32.const 0x3f))))
              (local.set $from (i32.add (local.get $from) (i32.const 2)))
              (local.set $out (i32.add (local.get $out) (i32.const 2)))
              (br $other)))
          (local.set $code (i32.or (i32.shl (i32.and (local.get $word) (i32.const 0x0f)) (i32.const 12))
            (i32.or (i32.and (i32.shr_u (local.get $word) (i32.const 2)) (i32.const 0xfc0))
              (i32.and (i32.shr_u (local.get $word) (i32.const 16)) (i32.const 0x3f)))))
          (if (i32.eqz (i32.and (local.get $word) (i32.const 0x10)))
            (then
              (i32.store16 (local.get $out) (local.get $code))
              (local.set $from (i32.add (local.get $from) (i32.const 3)))
              (local.set $out (i32.add (local.get $out) (i32.const 2)))
              (br $other)))
          (local.set $code (i32.sub
            (i32.or (i32.shl (local.get $code) (i32.const 6)) (i32.and (i32.shr_u (local.get $word) (i32.const 24)) (i32.const 0x3f)))
            (i32.const 0x10000)))
          (i32.store (local.get $out) (i32.or (i32.const 0xdc00d800) (i32.or
            (i32.shr_u (local.get $code) (i32.const 10))
            (i32.shl (i32.and (local.get $code) (i32.const 0x3ff)) (i32.const 16)))))
          (local.set $from (i32.add (local.get $from) (i32.const 4)))
          (local.set $out (i32.add (local.get $out) (i32.const 4)))
          (br $other))))
    (i32.sub (local.get $out) (i32.shl (i32.sub (local.get $from) (local.get $to)) (i32.const 1))))
)
