//! The `wheeler` command.

#[global_allocator]
static ALLOCATOR: wheeler::cli::Allocator = wheeler::cli::Allocator;

fn main() -> std::process::ExitCode {
    wheeler::cli::main()
}
