//! Functions of floats that are the same on every platform, and that compilers turn into SIMD.

const LANES: usize = 8;
/// Added to a small float, it leaves the nearest integer in the low bits.
const ROUNDER: f32 = 12_582_912.0;

/// Unlike `f32::max`, this is one instruction in WebAssembly.
#[inline]
pub fn larger(a: f32, b: f32) -> f32 {
    if a < b { b } else { a }
}

#[inline]
fn smaller(a: f32, b: f32) -> f32 {
    if b < a { b } else { a }
}

/// The nearest integer, for a magnitude below 32,768.
#[inline]
pub fn round(value: f32) -> i16 {
    (value + ROUNDER).to_bits() as i16
}

/// Lambert's continued fraction, which is within 0.0001.
#[inline]
pub fn tanh(x: f32) -> f32 {
    const SATURATED: f32 = 4.97;
    let x = smaller(larger(x, -SATURATED), SATURATED);
    let square = x * x;
    let above = ((square + 378.0) * square + 17_325.0) * square + 135_135.0;
    let below = ((28.0 * square + 3_150.0) * square + 62_370.0) * square + 135_135.0;
    x * above / below
}

#[inline]
pub fn sigmoid(x: f32) -> f32 {
    0.5 + 0.5 * tanh(0.5 * x)
}

/// For `x` up to zero.
#[inline]
pub fn exp(x: f32) -> f32 {
    let twos = smaller(larger(x, -80.0), 0.0) * std::f32::consts::LOG2_E;
    let whole = twos + ROUNDER;
    let rest = (twos - (whole - ROUNDER)) * std::f32::consts::LN_2;
    let tail = 1.0 / 6.0 + rest * (1.0 / 24.0 + rest * (1.0 / 120.0));
    let series = 1.0 + rest * (1.0 + rest * (0.5 + rest * tail));
    series * f32::from_bits(whole.to_bits().wrapping_add(127) << 23)
}

/// For `x` from one up.
fn ln(x: f32) -> f32 {
    let twos = (x.to_bits() >> 23) as f32 - 127.0;
    let rest = f32::from_bits(x.to_bits() & 0x007F_FFFF | 1.0_f32.to_bits());
    let ratio = (rest - 1.0) / (rest + 1.0);
    let square = ratio * ratio;
    let tail = 0.2 + square * (1.0 / 7.0 + square / 9.0);
    twos * std::f32::consts::LN_2 + 2.0 * ratio * (1.0 + square * (1.0 / 3.0 + square * tail))
}

/// Folds several lanes side by side, in an order that does not depend on the processor.
#[inline]
fn reduce(
    values: &[f32],
    start: f32,
    term: impl Fn(f32) -> f32,
    join: impl Fn(f32, f32) -> f32,
) -> f32 {
    let ((chunks, rest), mut lanes) = (values.as_chunks::<LANES>(), [start; LANES]);
    for chunk in chunks {
        lanes = std::array::from_fn(|lane| join(lanes[lane], term(chunk[lane])));
    }
    lanes.into_iter().chain(rest.iter().map(|&value| term(value))).fold(start, &join)
}

#[inline]
fn sum(values: &[f32], term: impl Fn(f32) -> f32) -> f32 {
    reduce(values, 0.0, term, |a, b| a + b)
}

pub fn largest_magnitude(values: &[f32]) -> f32 {
    reduce(values, 0.0, f32::abs, larger)
}

pub fn dot(one: &[f32], other: &[f32]) -> f32 {
    let (one, other) = (one.as_chunks::<LANES>(), other.as_chunks::<LANES>());
    let mut lanes = [0.0; LANES];
    for (a, b) in one.0.iter().zip(other.0) {
        lanes = std::array::from_fn(|lane| lanes[lane] + a[lane] * b[lane]);
    }
    lanes.into_iter().chain(one.1.iter().zip(other.1).map(|(a, b)| a * b)).sum()
}

pub fn add_scaled(sums: &mut [f32], values: &[f32], factor: f32) {
    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += value * factor);
}

pub fn log_sum_exp(values: &[f32]) -> f32 {
    let most = reduce(values, f32::MIN, |value| value, larger);
    most + ln(sum(values, |value| exp(value - most)))
}

pub fn log_softmax(values: &mut [f32]) {
    let total = log_sum_exp(values);
    values.iter_mut().for_each(|value| *value -= total);
}

pub fn relu(values: &mut [f32]) {
    values.iter_mut().for_each(|value| *value = larger(*value, 0.0));
}

/// To a mean of zero and a variance of one.
pub fn normalise(values: &mut [f32]) {
    let count = values.len() as f32;
    let mean = sum(values, |value| value) / count;
    let factor = 1.0 / (sum(values, |value| (value - mean) * (value - mean)) / count + 1e-5).sqrt();
    values.iter_mut().for_each(|value| *value = (*value - mean) * factor);
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn each_is_close_to_the_function_that_it_stands_for() {
        for x in (-2000..2000).map(|step| step as f32 / 97.0) {
            assert!((tanh(x) - x.tanh()).abs() < 1.1e-4, "{x}");
            assert!((sigmoid(x) - 1.0 / (1.0 + (-x).exp())).abs() < 1e-4, "{x}");
            assert!((exp(-x.abs()) / (-x.abs()).exp() - 1.0).abs() < 1e-5, "{x}");
            assert!((ln(1.0 + x * x) - (x * x).ln_1p()).abs() < 1e-5, "{x}");
            assert_eq!(round(x * 100.0), (x * 100.0).round_ties_even() as i16);
        }
        assert!((log_sum_exp(&[500.0; 11]) - 500.0 - 11.0_f32.ln()).abs() < 1e-4);
    }
}
