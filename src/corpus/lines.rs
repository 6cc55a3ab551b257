/// The lines of a text, whether they end in LF, CRLF or CR.
pub(crate) fn lines(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        if text.is_empty() {
            return None;
        }
        let end = text.bytes().position(|byte| matches!(byte, b'\n' | b'\r'));
        let (line, rest) = text.split_at(end.unwrap_or(text.len()));
        // CR CR LF is what writing CRLF in text mode gives on Windows.
        let ending = ["\r\r\n", "\r\n"].into_iter().find(|ending| rest.starts_with(ending));
        text = rest.get(ending.map_or(1, str::len)..).unwrap_or_default();
        // Files joined with `cat` have a byte-order mark wherever one of them starts.
        Some(line.trim_start_matches('\u{feff}'))
    })
}
