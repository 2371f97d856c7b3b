;; The commonest inline Markdown, written without a return to JavaScript for each span. It takes only cases that are
;; beyond doubt, and leaves the others to its twins, `Inline.write` and `TableWriter.writeRow`, which give the same bytes.
;; Tags are stored as little-endian words. Like the core's kernel, it may read and write a little beyond any range.
(module
  (import "host" "memory" (memory 1))
  (global $result (import "host" "result") i32)
  (global $highBits (import "host" "highBits") i32)

  ;; The addresses of two TextRules: for the inside of a code span, and for the bytes that end a plain URL.
  (global $codeRules (mut i32) (i32.const 0))
  (global $urlRules (mut i32) (i32.const 0))
  ;; Where the next byte of output goes.
  (global $out (mut i32) (i32.const 0))

  (func (export "useRules") (param $code i32) (param $url i32)
    (global.set $codeRules (local.get $code))
    (global.set $urlRules (local.get $url)))

  ;; Copies and escapes [from, to) up to the first stop, as the core's `copyText` does. Returns where it stopped.
  (func $copy (param $from i32) (param $to i32) (param $rules i32) (result i32)
    (local $set v128) (local $high v128) (local $nibble v128) (local $bytes v128)
    (local $out i32) (local $hits i32) (local $step i32) (local $escape i64)
    (local.set $set (v128.load (local.get $rules)))
    (local.set $high (v128.load (global.get $highBits)))
    (local.set $nibble (i8x16.splat (i32.const 15)))
    (local.set $out (global.get $out))
    (block $stopped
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
          (local.set $escape
            (i64.load offset=16 (i32.add (local.get $rules) (i32.shl (i32.load8_u (local.get $from)) (i32.const 3)))))
          (br_if $stopped (i32.eqz (local.tee $step (i32.wrap_i64 (i64.shr_u (local.get $escape) (i64.const 56))))))
          (i64.store (local.get $out) (local.get $escape))
          (local.set $out (i32.add (local.get $out) (local.get $step)))
          (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 1))) (local.get $to)))))
      (local.set $out (i32.sub (local.get $out) (i32.sub (local.get $from) (local.get $to))))
      (local.set $from (local.get $to)))
    (global.set $out (local.get $out))
    (local.get $from))

  ;; The first `byte` in [from, to), or `to`.
  (func $find (param $from i32) (param $to i32) (param $byte i32) (result i32)
    (local $wanted v128) (local $hits i32)
    (local.set $wanted (i8x16.splat (local.get $byte)))
    (block $found
      (loop $next
        (br_if $found (local.tee $hits (i8x16.bitmask (i8x16.eq (v128.load (local.get $from)) (local.get $wanted)))))
        (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
      (return (local.get $to)))
    (local.set $from (i32.add (local.get $from) (i32.ctz (local.get $hits))))
    (select (local.get $from) (local.get $to) (i32.lt_s (local.get $from) (local.get $to))))

  (func $isAscii (param $from i32) (param $to i32) (result i32)
    (loop $next
      (if (i8x16.bitmask (v128.load (local.get $from))) (then (return (i32.ge_s
        (i32.add (local.get $from) (i32.ctz (i8x16.bitmask (v128.load (local.get $from))))) (local.get $to)))))
      (br_if $next (i32.lt_s (local.tee $from (i32.add (local.get $from) (i32.const 16))) (local.get $to))))
    (i32.const 1))

  (func $isLetter (param $at i32) (result i32)
    (i32.lt_u (i32.sub (i32.or (i32.load8_u (local.get $at)) (i32.const 0x20)) (i32.const 0x61)) (i32.const 26)))

  ;; Whether the byte is a line feed, a space, or one of the punctuation marks from `!` to `/`.
  (func $endsWord (param $at i32) (result i32)
    (i32.or
      (i32.eq (i32.load8_u (local.get $at)) (i32.const 0x0a))
      (i32.eq (i32.and (i32.load8_u (local.get $at)) (i32.const 0xf0)) (i32.const 0x20))))

  (func $put (param $word i64) (param $length i32)
    (i64.store (global.get $out) (local.get $word))
    (global.set $out (i32.add (global.get $out) (local.get $length))))

  ;; Each of the next three writes the construct at `at` and returns its end, or returns 0 if it is not a simple one.

  ;; A span between single backticks that does not start with white space.
  (func $code (param $at i32) (param $to i32) (result i32)
    (local $closer i32)
    (block $no
      (br_if $no (i32.le_u (i32.load8_u offset=1 (local.get $at)) (i32.const 0x20)))
      (br_if $no (i32.eq (i32.load8_u offset=1 (local.get $at)) (i32.const 0x60)))
      (call $put (i64.const 0x3e65646f633c) (i32.const 6)) ;; <code>
      (local.set $closer (call $copy (i32.add (local.get $at) (i32.const 1)) (local.get $to) (global.get $codeRules)))
      (br_if $no (i32.eq (local.get $closer) (local.get $to)))
      (br_if $no (i32.eq (i32.load8_u offset=1 (local.get $closer)) (i32.const 0x60)))
      (call $put (i64.const 0x3e65646f632f3c) (i32.const 7)) ;; </code>
      (return (i32.add (local.get $closer) (i32.const 1))))
    (i32.const 0))

  ;; Plain text that starts and ends with a letter, between equal runs of one or two `*` or `_`.
  (func $emphasis (param $at i32) (param $to i32) (param $rules i32) (result i32)
    (local $byte i32) (local $isStrong i32) (local $from i32) (local $closer i32) (local $end i32)
    (local.set $byte (i32.load8_u (local.get $at)))
    (local.set $isStrong (i32.eq (i32.load8_u offset=1 (local.get $at)) (local.get $byte)))
    (local.set $from (i32.add (i32.add (local.get $at) (i32.const 1)) (local.get $isStrong)))
    (block $no
      (br_if $no (i32.eqz (call $isLetter (local.get $from))))
      (call $put
        (select (i64.const 0x3e676e6f7274733c) (i64.const 0x3e6d653c) (local.get $isStrong)) ;; <strong> or <em>
        (select (i32.const 8) (i32.const 4) (local.get $isStrong)))
      (local.set $closer (call $copy (local.get $from) (local.get $to) (local.get $rules)))
      (local.set $end (i32.add (i32.add (local.get $closer) (i32.const 1)) (local.get $isStrong)))
      (br_if $no (i32.gt_s (local.get $end) (local.get $to)))
      (br_if $no (i32.ne (i32.load8_u (local.get $closer)) (local.get $byte)))
      (br_if $no (i32.ne (i32.load8_u (i32.add (local.get $closer) (local.get $isStrong))) (local.get $byte)))
      (br_if $no (i32.eq (i32.load8_u (local.get $end)) (local.get $byte)))
      (br_if $no (i32.eqz (call $isLetter (i32.sub (local.get $closer) (i32.const 1)))))
      (if (i32.eq (local.get $byte) (i32.const 0x5f))
        (then
          (br_if $no (i32.eqz (local.get $at)))
          (br_if $no (i32.eqz (i32.and
            (call $endsWord (i32.sub (local.get $at) (i32.const 1))) (call $endsWord (local.get $end)))))))
      (i64.store (global.get $out) (i64.const 0x3c)) ;; <
      (i64.store offset=1 (global.get $out)
        (select (i64.const 0x3e676e6f7274732f) (i64.const 0x3e6d652f) (local.get $isStrong))) ;; /strong> or /em>
      (global.set $out (i32.add (global.get $out) (select (i32.const 9) (i32.const 5) (local.get $isStrong))))
      (return (local.get $end)))
    (i32.const 0))

  ;; `[plain text](https://plain-url)`. Neither safe mode nor `rewriteLinks` changes such a URL.
  (func $link (param $at i32) (param $to i32) (param $rules i32) (result i32)
    (local $close i32) (local $url i32) (local $urlEnd i32)
    (local.set $close (call $find (local.get $at) (local.get $to) (i32.const 0x5d)))
    (local.set $url (i32.add (local.get $close) (i32.const 2)))
    (block $no
      (br_if $no (i32.ge_s (local.get $url) (local.get $to)))
      (br_if $no (i64.ne (i64.load (local.get $close)) (i64.const 0x3a7370747468285d))) ;; ](https:
      (call $put (i64.const 0x3d6665726820613c) (i32.const 8)) ;; <a href=
      (call $put (i64.const 0x22) (i32.const 1)) ;; "
      (local.set $urlEnd (call $copy (local.get $url) (local.get $to) (global.get $urlRules)))
      (br_if $no (i32.eq (local.get $urlEnd) (local.get $to)))
      (br_if $no (i32.ne (i32.load8_u (local.get $urlEnd)) (i32.const 0x29)))
      (br_if $no (i32.eqz (call $isAscii (local.get $url) (local.get $urlEnd))))
      (call $put (i64.const 0x3e22) (i32.const 2)) ;; ">
      (br_if $no (i32.ne
        (call $copy (i32.add (local.get $at) (i32.const 1)) (local.get $close) (local.get $rules)) (local.get $close)))
      (call $put (i64.const 0x3e612f3c) (i32.const 4)) ;; </a>
      (return (i32.add (local.get $urlEnd) (i32.const 1))))
    (i32.const 0))

  ;; Writes [from, to) up to the first stop that is not simple, and returns that stop or `to`. The three words of
  ;; `result` are the end of the output, and where the last run of text starts in the input and in the output.
  (func $spans (export "writeSpans") (param $from i32) (param $to i32) (param $out i32) (param $rules i32) (result i32)
    (local $byte i32) (local $end i32)
    (global.set $out (local.get $out))
    (block $stopped
      (loop $run
        (i32.store offset=4 (global.get $result) (local.get $from))
        (i32.store offset=8 (global.get $result) (global.get $out))
        (loop $text
          (local.set $from (call $copy (local.get $from) (local.get $to) (local.get $rules)))
          (local.set $out (global.get $out))
          (br_if $stopped (i32.eq (local.get $from) (local.get $to)))
          (local.set $byte (i32.load8_u (local.get $from)))
          (local.set $end (block $tried (result i32)
            (if (i32.eq (local.get $byte) (i32.const 0x60))
              (then (br $tried (call $code (local.get $from) (local.get $to)))))
            (if (i32.or (i32.eq (local.get $byte) (i32.const 0x2a)) (i32.eq (local.get $byte) (i32.const 0x5f)))
              (then (br $tried (call $emphasis (local.get $from) (local.get $to) (local.get $rules)))))
            (if (i32.eq (local.get $byte) (i32.const 0x5b))
              (then (br $tried (call $link (local.get $from) (local.get $to) (local.get $rules)))))
            ;; A `:` or a `!` before white space is text.
            (br_if $stopped (i32.and (i32.ne (local.get $byte) (i32.const 0x3a)) (i32.ne (local.get $byte) (i32.const 0x21))))
            (br_if $stopped (i32.gt_u (i32.load8_u offset=1 (local.get $from)) (i32.const 0x20)))
            (call $put (i64.extend_i32_u (local.get $byte)) (i32.const 1))
            (local.set $from (i32.add (local.get $from) (i32.const 1)))
            (br $text))))
        (br_if $stopped (i32.eqz (local.get $end)))
        (local.set $from (local.get $end))
        (br $run)))
    (i32.store (global.get $result) (local.get $out))
    (local.get $from))

  (func $skipSpaces (param $at i32) (result i32)
    (local $others i32)
    (loop $next
      (local.set $others (i8x16.bitmask (i8x16.ne (v128.load (local.get $at)) (i8x16.splat (i32.const 0x20)))))
      (local.set $at (i32.add (local.get $at) (i32.const 16)))
      (br_if $next (i32.eqz (local.get $others))))
    (i32.add (i32.sub (local.get $at) (i32.const 16)) (i32.ctz (local.get $others))))

  ;; Writes the `<td>` cells of the row [from, to), which starts after any first pipe, up to the first cell that is not
  ;; simple. `aligns` has two bits for each column, and then a 1. Returns how many cells it wrote. The words of `result`
  ;; are the end of their output, and the start of the next cell.
  (func (export "writeCells") (param $from i32) (param $to i32) (param $out i32) (param $rules i32) (param $aligns i32) (result i32)
    (local $count i32) (local $pipe i32) (local $end i32) (local $align i32)
    (block $stopped
      (loop $cell
        (local.set $from (call $skipSpaces (local.get $from)))
        (br_if $stopped (i32.or (i32.ge_s (local.get $from) (local.get $to)) (i32.eq (local.get $aligns) (i32.const 1))))
        (local.set $end (local.tee $pipe (call $find (local.get $from) (local.get $to) (i32.const 0x7c))))
        (if (i32.gt_s (local.get $end) (local.get $from))
          (then
            (loop $trim
              (br_if $trim (i32.eq (i32.load8_u (local.tee $end (i32.sub (local.get $end) (i32.const 1)))) (i32.const 0x20))))
            ;; Tabs are left to the twin. So is `\|`, as a backslash is not simple.
            (br_if $stopped (i32.or
              (i32.eq (i32.load8_u (local.get $from)) (i32.const 9)) (i32.eq (i32.load8_u (local.get $end)) (i32.const 9))))
            (local.set $end (i32.add (local.get $end) (i32.const 1)))))
        (global.set $out (local.get $out))
        (if (local.tee $align (i32.and (local.get $aligns) (i32.const 3)))
          (then
            (call $put (i64.const 0x67696c612064743c) (i32.const 8)) ;; <td alig
            (call $put (i64.const 0x223d6e) (i32.const 3)) ;; n="
            (call $put
              (select (i64.const 0x3e227466656c) ;; left">
                (select (i64.const 0x3e227468676972) (i64.const 0x3e227265746e6563) ;; right"> or center">
                  (i32.eq (local.get $align) (i32.const 2)))
                (i32.eq (local.get $align) (i32.const 1)))
              (i32.add (local.get $align) (i32.const 5))))
          (else (call $put (i64.const 0x3e64743c) (i32.const 4)))) ;; <td>
        (br_if $stopped (i32.ne (call $spans (local.get $from) (local.get $end) (global.get $out) (local.get $rules)) (local.get $end)))
        (call $put (i64.const 0x0a3e64742f3c) (i32.const 6)) ;; </td> and a line feed
        (local.set $out (global.get $out))
        (local.set $count (i32.add (local.get $count) (i32.const 1)))
        (local.set $aligns (i32.shr_u (local.get $aligns) (i32.const 2)))
        (local.set $from (local.get $to))
        (br_if $stopped (i32.eq (local.get $pipe) (local.get $to)))
        (local.set $from (i32.add (local.get $pipe) (i32.const 1)))
        (br $cell)))
    (i32.store (global.get $result) (local.get $out))
    (i32.store offset=4 (global.get $result) (local.get $from))
    (local.get $count))
)
