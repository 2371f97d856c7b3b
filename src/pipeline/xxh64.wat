;; The XXH64 hash, as its specification defines it. xxh64.ts has the JavaScript twin.
(module
  (import "host" "memory" (memory 1))

  (global $prime1 i64 (i64.const 0x9e3779b185ebca87))
  (global $prime2 i64 (i64.const 0xc2b2ae3d27d4eb4f))
  (global $prime3 i64 (i64.const 0x165667b19e3779f9))
  (global $prime4 i64 (i64.const 0x85ebca77c2b2ae63))
  (global $prime5 i64 (i64.const 0x27d4eb2f165667c5))

  (func $scramble (param $word i64) (result i64)
    (i64.mul (i64.rotl (i64.mul (local.get $word) (global.get $prime2)) (i64.const 31)) (global.get $prime1)))

  (func $merge (param $hash i64) (param $lane i64) (result i64)
    (i64.add (i64.mul (i64.xor (local.get $hash) (call $scramble (local.get $lane))) (global.get $prime1)) (global.get $prime4)))

  (func $fold (param $hash i64) (param $bits i64) (result i64)
    (i64.xor (local.get $hash) (i64.shr_u (local.get $hash) (local.get $bits))))

  ;; Hashes the first `length` bytes of the memory.
  (func (export "hash") (param $length i32) (param $seed i64) (result i64)
    (local $at i32) (local $hash i64) (local $a i64) (local $b i64) (local $c i64) (local $d i64) (local $p1 i64) (local $p2 i64)
    (local.set $p1 (global.get $prime1))
    (local.set $p2 (global.get $prime2))
    (local.set $hash (i64.add (local.get $seed) (global.get $prime5)))
    (if (i32.ge_u (local.get $length) (i32.const 32))
      (then
        (local.set $a (i64.add (local.tee $b (i64.add (local.get $seed) (local.get $p2))) (local.get $p1)))
        (local.set $d (i64.sub (local.tee $c (local.get $seed)) (local.get $p1)))
        (loop $stripe
          (local.set $a (i64.mul (local.get $p1) (i64.rotl
            (i64.add (local.get $a) (i64.mul (i64.load (local.get $at)) (local.get $p2))) (i64.const 31))))
          (local.set $b (i64.mul (local.get $p1) (i64.rotl
            (i64.add (local.get $b) (i64.mul (i64.load offset=8 (local.get $at)) (local.get $p2))) (i64.const 31))))
          (local.set $c (i64.mul (local.get $p1) (i64.rotl
            (i64.add (local.get $c) (i64.mul (i64.load offset=16 (local.get $at)) (local.get $p2))) (i64.const 31))))
          (local.set $d (i64.mul (local.get $p1) (i64.rotl
            (i64.add (local.get $d) (i64.mul (i64.load offset=24 (local.get $at)) (local.get $p2))) (i64.const 31))))
          (local.set $at (i32.add (local.get $at) (i32.const 32)))
          (br_if $stripe (i32.le_u (i32.add (local.get $at) (i32.const 32)) (local.get $length))))
        (local.set $hash (i64.add
          (i64.add (i64.rotl (local.get $a) (i64.const 1)) (i64.rotl (local.get $b) (i64.const 7)))
          (i64.add (i64.rotl (local.get $c) (i64.const 12)) (i64.rotl (local.get $d) (i64.const 18)))))
        (local.set $hash (call $merge (call $merge (local.get $hash) (local.get $a)) (local.get $b)))
        (local.set $hash (call $merge (call $merge (local.get $hash) (local.get $c)) (local.get $d)))))
    (local.set $hash (i64.add (local.get $hash) (i64.extend_i32_u (local.get $length))))
    (loop $eights
      (if (i32.le_u (i32.add (local.get $at) (i32.const 8)) (local.get $length))
        (then
          (local.set $hash (i64.add (global.get $prime4) (i64.mul (local.get $p1)
            (i64.rotl (i64.xor (local.get $hash) (call $scramble (i64.load (local.get $at)))) (i64.const 27)))))
          (local.set $at (i32.add (local.get $at) (i32.const 8)))
          (br $eights))))
    (if (i32.le_u (i32.add (local.get $at) (i32.const 4)) (local.get $length))
      (then
        (local.set $hash (i64.add (global.get $prime3) (i64.mul (local.get $p2)
          (i64.rotl (i64.xor (local.get $hash) (i64.mul (i64.load32_u (local.get $at)) (local.get $p1))) (i64.const 23)))))
        (local.set $at (i32.add (local.get $at) (i32.const 4)))))
    (loop $ones
      (if (i32.lt_u (local.get $at) (local.get $length))
        (then
          (local.set $hash (i64.mul (local.get $p1)
            (i64.rotl (i64.xor (local.get $hash) (i64.mul (i64.load8_u (local.get $at)) (global.get $prime5))) (i64.const 11))))
          (local.set $at (i32.add (local.get $at) (i32.const 1)))
          (br $ones))))
    (local.set $hash (i64.mul (call $fold (local.get $hash) (i64.const 33)) (local.get $p2)))
    (call $fold (i64.mul (call $fold (local.get $hash) (i64.const 29)) (global.get $prime3)) (i64.const 32)))
)
