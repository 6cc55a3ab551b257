//! LAS against states expanded, as SVG.

pub struct Curve {
    pub name: &'static str,
    /// States a word, and LAS.
    pub points: Vec<(f64, f64)>,
}

/// A colour and a dash pattern, so that colour is not the only difference.
const STYLES: [(&str, &str); 4] =
    [("#444444", "none"), ("#0b62a4", "7 3"), ("#b3541e", "2 3"), ("#2a7a4b", "9 3 2 3")];
const LEFT: f64 = 64.0;
const RIGHT: f64 = 620.0;
const TOP: f64 = 20.0;
const BOTTOM: f64 = 330.0;

pub fn draw(curves: &[Curve]) -> String {
    let points = || curves.iter().flat_map(|curve| &curve.points);
    let most_states = points().map(|point| point.0).fold(4.0, f64::max).log2().ceil();
    let lowest = points().map(|point| point.1).fold(f64::MAX, f64::min).floor();
    let highest = points().map(|point| point.1).fold(lowest + 1.0, f64::max).ceil();
    let x = |states: f64| LEFT + (RIGHT - LEFT) * (states.log2() - 1.0) / (most_states - 1.0);
    let y = |las: f64| BOTTOM - (BOTTOM - TOP) * (las - lowest) / (highest - lowest);
    let text = |x: f64, y: f64, anchor: &str, words: &str| {
        format!(r#"<text x="{x:.1}" y="{y:.1}" text-anchor="{anchor}">{words}</text>"#)
    };
    let grid = |path: String| format!(r##"<path d="{path}" stroke="#e2e2e2"/>"##);

    let mut parts = vec![
        r#"<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 640 380" width="640" height="380" font-family="sans-serif" font-size="13">"#.into(),
        "<title>LAS against states expanded, for each width policy</title>".into(),
        r#"<rect width="640" height="380" fill="white"/>"#.into(),
        text((LEFT + RIGHT) / 2.0, BOTTOM + 40.0, "middle", "States expanded for each word"),
        text(6.0, (TOP + BOTTOM) / 2.0 - 8.0, "start", "LAS"),
    ];
    for states in (1..=most_states as i32).map(|power| 2_f64.powi(power)) {
        parts.extend([
            grid(format!("M{:.1} {TOP}V{BOTTOM}", x(states))),
            text(x(states), BOTTOM + 18.0, "middle", &states.to_string()),
        ]);
    }
    for las in (lowest as i32..=highest as i32).map(f64::from) {
        parts.extend([
            grid(format!("M{LEFT} {:.1}H{RIGHT}", y(las))),
            text(LEFT - 8.0, y(las) + 4.0, "end", &las.to_string()),
        ]);
    }
    for (index, (curve, (colour, dashes))) in curves.iter().zip(STYLES).enumerate() {
        let places: Vec<_> = curve.points.iter().map(|point| (x(point.0), y(point.1))).collect();
        let line: Vec<_> = places.iter().map(|(x, y)| format!("{x:.1} {y:.1}")).collect();
        let key = BOTTOM - 80.0 + 20.0 * index as f64;
        let path = format!("M{}M{} {key}h44", line.join("L"), RIGHT - 160.0);
        parts.push(format!(r#"<path d="{path}" fill="none" stroke="{colour}" stroke-width="2" stroke-dasharray="{dashes}"/>"#));
        parts.extend(
            places.iter().map(|(x, y)| {
                format!(r#"<circle cx="{x:.1}" cy="{y:.1}" r="3" fill="{colour}"/>"#)
            }),
        );
        parts.push(text(RIGHT - 108.0, key + 4.0, "start", curve.name));
    }
    parts.join("\n") + "\n</svg>\n"
}
