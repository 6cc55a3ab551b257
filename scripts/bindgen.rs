//! Writes the JavaScript bindings of a WebAssembly module: `bindgen MODULE.wasm DIRECTORY NAME`.
//!
//! The generator must match the `wasm-bindgen` in the module, and `Cargo.lock` sees to that.

use std::error::Error;
use std::fs;
use std::path::Path;

use arcstep::message::TEMPLATES;
use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let arguments: Vec<_> = std::env::args_os().skip(1).collect();
    let [module, directory, name] = arguments.as_slice() else {
        return Err("usage: bindgen MODULE.wasm DIRECTORY NAME".into());
    };
    Bindgen::new()
        .input_path(module)
        .out_name(&name.to_string_lossy())
        .web(true)?
        .typescript(true)
        .reset_state_function(true)
        .omit_default_module_path(true)
        .generate(directory)?;
    write_messages(Path::new(directory))
}

/// The templates of the crate's error messages, under their codes in camel case.
fn write_messages(directory: &Path) -> Result<(), Box<dyn Error>> {
    let camel = |code: &str| {
        let code = code.to_lowercase();
        let mut words = code.split('_');
        let first = words.next().unwrap_or("").to_owned();
        words.fold(first, |all, word| all + &word[..1].to_uppercase() + &word[1..])
    };
    let entry = |(code, template): &(&str, &str)| format!("  {}: {template:?},\n", camel(code));
    let entries = String::from_iter(TEMPLATES.iter().map(entry));
    fs::write(
        directory.join("messages.js"),
        format!("export const templates = {{\n{entries}}};\n"),
    )?;
    let types = format!("export declare const templates: {{\n{entries}}};\n");
    Ok(fs::write(directory.join("messages.d.ts"), types)?)
}
