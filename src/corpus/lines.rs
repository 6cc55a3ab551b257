/// The lines of a text, whether they end in LF, CRLF or CR.
pub(crate) fn lines(text: &str) -> impl Iterator<Item = &str> {
    // Files joined with `cat` have a byte-order mark wherever one of them starts.
    super::conllu::cut_lines(text).map(|(line, _)| line.trim_start_matches('\u{feff}'))
}
