//! Running the command as a user does.

use std::io::Write;
use std::process::{Child, Command, Stdio};

pub fn start(args: &[&str]) -> Child {
    let mut command = Command::new(env!("CARGO_BIN_EXE_arcstep"));
    command.args(args).stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
    command.spawn().unwrap()
}

/// The exit code, standard output and standard error.
pub fn finish(mut child: Child, input: &[u8]) -> (i32, String, String) {
    // A command that refuses its options never reads its input.
    child.stdin.take().unwrap().write_all(input).ok();
    let output = child.wait_with_output().unwrap();
    let text = |bytes| String::from_utf8(bytes).unwrap();
    (output.status.code().unwrap(), text(output.stdout), text(output.stderr))
}

pub fn run(args: &[&str], input: impl AsRef<[u8]>) -> (i32, String, String) {
    finish(start(args), input.as_ref())
}

pub fn refusal(args: &[&str], input: impl AsRef<[u8]>) -> String {
    let (code, out, error) = run(args, input);
    assert_eq!((code, out.as_str()), (1, ""), "{error}");
    error
}
