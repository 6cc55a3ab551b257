//! Writes the JavaScript bindings of a WebAssembly module: `bindgen MODULE.wasm DIRECTORY NAME`.
//!
//! The generator must match the `wasm-bindgen` in the module, and `Cargo.lock` sees to that.

use std::error::Error;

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
        .omit_default_module_path(true)
        .generate(directory)?;
    Ok(())
}
