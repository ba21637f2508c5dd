//! The `wheeler` command.

fn main() -> std::process::ExitCode {
    wheeler::cli::main()
}
