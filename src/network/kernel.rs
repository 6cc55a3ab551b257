//! The product of 8-bit weights and 16-bit inputs, with the best instructions at hand.
//!
//! Weights lie in blocks of [`BLOCK`] outputs. Within a block, each pair of inputs has a line with
//! two weights for each output in turn, so one instruction multiplies and adds a pair for several
//! outputs, and nothing is summed across a register.
#![allow(unsafe_code)]

pub const BLOCK: usize = 32;
pub const LINE: usize = 2 * BLOCK;

type Line = [u8; LINE];
type Pair = [i16; 2];

/// Fills `outputs`, a row for each row of `pairs` pairs in `inputs`.
pub fn multiply(weights: &[u8], inputs: &[i16], pairs: usize, outputs: &mut [f32]) {
    let (lines, inputs) = (weights.as_chunks().0, inputs.as_chunks().0);
    #[cfg(target_arch = "x86_64")]
    {
        // SAFETY: each runs only once the processor is known to have its instructions.
        if has_avx512() {
            return unsafe { avx512::multiply(lines, inputs, pairs, outputs) };
        } else if is_x86_feature_detected!("avx2") {
            return unsafe { avx2::multiply(lines, inputs, pairs, outputs) };
        }
    }
    #[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
    use plain as usual;
    #[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
    use simd128::multiply as usual;
    usual(lines, inputs, pairs, outputs);
}

#[cfg(target_arch = "x86_64")]
fn has_avx512() -> bool {
    is_x86_feature_detected!("avx512vnni") && is_x86_feature_detected!("avx512bw")
}

#[cfg(not(all(target_arch = "wasm32", target_feature = "simd128")))]
fn plain(lines: &[Line], inputs: &[Pair], pairs: usize, outputs: &mut [f32]) {
    let products =
        inputs.chunks(pairs).flat_map(|row| lines.chunks(pairs).map(move |it| (row, it)));
    for ((row, block), outputs) in products.zip(outputs.as_chunks_mut::<BLOCK>().0) {
        let mut sums = [0_i32; BLOCK];
        for (line, &[x, y]) in block.iter().zip(row) {
            for (sum, &[a, b]) in sums.iter_mut().zip(line.as_chunks().0) {
                *sum += i32::from(a as i8) * i32::from(x) + i32::from(b as i8) * i32::from(y);
            }
        }
        *outputs = sums.map(|sum| sum as f32);
    }
}

/// A module's `multiply`, from its `LANES`, `splat`, `widen` and `add_products`. `$four`, `$two`
/// and `$one` are the registers of sums for each row, when so many rows are taken at once.
#[cfg(any(target_arch = "x86_64", all(target_arch = "wasm32", target_feature = "simd128")))]
macro_rules! tiled {
    ($features:literal, $four:literal, $two:literal, $one:literal) => {
        use super::{BLOCK, Line, Pair};

        #[target_feature(enable = $features)]
        pub fn multiply(lines: &[Line], inputs: &[Pair], pairs: usize, outputs: &mut [f32]) {
            let (rows, width) = (inputs.len() / pairs, lines.len() / pairs * BLOCK);
            for (index, block) in lines.chunks_exact(pairs).enumerate() {
                let mut row = 0;
                while row < rows {
                    let inputs = &inputs[row * pairs..];
                    let outputs = &mut outputs[row * width + index * BLOCK..];
                    row += match rows - row {
                        1 => tile::<1, $one>(block, inputs, outputs, width),
                        2 | 3 => tile::<2, $two>(block, inputs, outputs, width),
                        _ => tile::<4, $four>(block, inputs, outputs, width),
                    };
                }
            }
        }

        // Iterators would put closures between the loops and the instructions.
        #[allow(clippy::needless_range_loop)]
        #[inline(never)]
        #[target_feature(enable = $features)]
        fn tile<const ROWS: usize, const REGISTERS: usize>(
            block: &[Line],
            inputs: &[Pair],
            outputs: &mut [f32],
            width: usize,
        ) -> usize {
            assert!(inputs.len() >= ROWS * block.len());
            for part in 0..BLOCK / (REGISTERS * LANES) {
                let mut sums = [[splat(0); REGISTERS]; ROWS];
                for (pair, line) in block.iter().enumerate() {
                    let (line, mut weights) = (line.as_chunks().0, [splat(0); REGISTERS]);
                    for register in 0..REGISTERS {
                        weights[register] = widen(&line[part * REGISTERS + register]);
                    }
                    for row in 0..ROWS {
                        // SAFETY: the assertion above covers the index, and any bits are an i32.
                        let input = splat(unsafe {
                            inputs
                                .as_ptr()
                                .add(row * block.len() + pair)
                                .cast::<i32>()
                                .read_unaligned()
                        });
                        for register in 0..REGISTERS {
                            sums[row][register] =
                                add_products(sums[row][register], weights[register], input);
                        }
                    }
                }
                for row in 0..ROWS {
                    let start = row * width + part * REGISTERS * LANES;
                    let outputs = outputs[start..][..REGISTERS * LANES].as_chunks_mut().0;
                    for register in 0..REGISTERS {
                        outputs[register] = to_floats(sums[row][register]);
                    }
                }
            }
            ROWS
        }
    };
}

#[cfg(all(target_arch = "wasm32", target_feature = "simd128"))]
mod simd128 {
    use std::arch::wasm32::{i32x4_splat as splat, *};

    const LANES: usize = 4;
    tiled!("simd128", 2, 4, 8);

    fn widen(weights: &[u8; 2 * LANES]) -> v128 {
        // SAFETY: it reads the array's eight bytes.
        unsafe { i16x8_load_extend_i8x8(weights.as_ptr().cast()) }
    }

    fn add_products(sums: v128, weights: v128, input: v128) -> v128 {
        i32x4_add(sums, i32x4_dot_i16x8(weights, input))
    }

    fn to_floats(sums: v128) -> [f32; LANES] {
        // SAFETY: any bits are floats.
        unsafe { std::mem::transmute(f32x4_convert_i32x4(sums)) }
    }
}

#[cfg(target_arch = "x86_64")]
mod avx2 {
    use std::arch::x86_64::{_mm256_set1_epi32 as splat, *};

    const LANES: usize = 8;
    tiled!("avx2", 2, 4, 4);

    #[inline]
    #[target_feature(enable = "avx2")]
    fn widen(weights: &[u8; 2 * LANES]) -> __m256i {
        // SAFETY: it reads the array's 16 bytes.
        _mm256_cvtepi8_epi16(unsafe { _mm_loadu_si128(weights.as_ptr().cast()) })
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn add_products(sums: __m256i, weights: __m256i, input: __m256i) -> __m256i {
        _mm256_add_epi32(sums, _mm256_madd_epi16(weights, input))
    }

    #[inline]
    #[target_feature(enable = "avx2")]
    fn to_floats(sums: __m256i) -> [f32; LANES] {
        // SAFETY: any bits are floats.
        unsafe { std::mem::transmute(_mm256_cvtepi32_ps(sums)) }
    }
}

#[cfg(target_arch = "x86_64")]
mod avx512 {
    use std::arch::x86_64::{_mm512_dpwssd_epi32 as add_products, _mm512_set1_epi32 as splat, *};

    const LANES: usize = 16;
    tiled!("avx512vnni,avx512bw", 2, 2, 2);

    #[inline]
    #[target_feature(enable = "avx512bw")]
    fn widen(weights: &[u8; 2 * LANES]) -> __m512i {
        // SAFETY: it reads the array's 32 bytes.
        _mm512_cvtepi8_epi16(unsafe { _mm256_loadu_si256(weights.as_ptr().cast()) })
    }

    #[inline]
    #[target_feature(enable = "avx512bw")]
    fn to_floats(sums: __m512i) -> [f32; LANES] {
        // SAFETY: any bits are floats.
        unsafe { std::mem::transmute(_mm512_cvtepi32_ps(sums)) }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    type Kernel = unsafe fn(&[Line], &[Pair], usize, &mut [f32]);

    fn kernels() -> Vec<Kernel> {
        let mut kernels: Vec<Kernel> = vec![plain];
        #[cfg(target_arch = "x86_64")]
        {
            kernels.extend(is_x86_feature_detected!("avx2").then_some(avx2::multiply as Kernel));
            kernels.extend(has_avx512().then_some(avx512::multiply as Kernel));
        }
        kernels
    }

    #[test]
    fn every_kernel_gives_the_sums_of_the_definition() {
        let mut random = fastrand::Rng::with_seed(1);
        for (rows, pairs, blocks) in [(1, 1, 1), (2, 3, 2), (3, 64, 1), (4, 5, 3), (11, 130, 2)] {
            let lines: Vec<Line> =
                (0..pairs * blocks).map(|_| std::array::from_fn(|_| random.u8(..))).collect();
            let inputs: Vec<Pair> =
                (0..rows * pairs).map(|_| [(); 2].map(|()| random.i16(-8191..=8191))).collect();
            let width = blocks * BLOCK;
            let sum = |cell: usize| {
                let (row, output) = (cell / width, cell % width);
                let product = |input: usize| {
                    let line = lines[output / BLOCK * pairs + input / 2];
                    let weight = line[output % BLOCK * 2 + input % 2] as i8;
                    i64::from(weight) * i64::from(inputs[row * pairs + input / 2][input % 2])
                };
                (0..2 * pairs).map(product).sum::<i64>() as f32
            };
            let expected: Vec<_> = (0..rows * width).map(sum).collect();
            for kernel in kernels() {
                let mut outputs = vec![f32::NAN; rows * width];
                unsafe { kernel(&lines, &inputs, pairs, &mut outputs) };
                assert_eq!(outputs, expected, "{rows} rows of {pairs} pairs");
            }
        }
    }
}
