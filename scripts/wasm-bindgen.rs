//! `wasm-bindgen`, for machines that cannot download it. It takes just the flags that Trunk and
//! `watch.mjs` give. The whole command has a test runner and a web server too, and takes several
//! times as long to compile.

use std::error::Error;

use wasm_bindgen_cli_support::Bindgen;

fn main() -> Result<(), Box<dyn Error>> {
    let mut bindgen = Bindgen::new();
    bindgen.typescript(false).omit_default_module_path(false);
    let mut out_dir = None;
    for argument in std::env::args().skip(1) {
        match argument.split_once('=').unwrap_or((&argument, "")) {
            ("--version", _) => {
                println!("wasm-bindgen {}", env!("CARGO_PKG_VERSION"));
                return Ok(());
            }
            ("--target", "web") => _ = bindgen.web(true)?,
            ("--out-dir", folder) => out_dir = Some(folder.to_owned()),
            ("--out-name", name) => _ = bindgen.out_name(name),
            ("--no-demangle", _) => _ = bindgen.demangle(false),
            ("--no-typescript", _) => {}
            _ if argument.starts_with('-') => Err(format!("this build has no {argument}"))?,
            _ => _ = bindgen.input_path(&argument),
        }
    }
    Ok(bindgen.generate(out_dir.ok_or("--out-dir=FOLDER is needed")?)?)
}
