# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Source it, then call a `need_…` function.
# Tools are kept in a per-user cache, so a fresh clone reuses them.

ROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
declare -r ROOT
declare -r TOOLS="${WHEELER_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/wheeler-playground}"
declare -r WASM=wasm32-unknown-unknown
declare -r TRUNK_VERSION=0.21.14
declare -ri NODE_MAJOR=20
declare -r NODE_VERSION=22.12.0
export PATH="$TOOLS/bin:$TOOLS/conda/bin:$TOOLS/node/bin:$ROOT/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '\n==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# The ordinary route, which needs no root. Elsewhere only package managers can fetch anything.
may_download() { have rustup && [ "${RUSTUP_AUTO_INSTALL:-1}" != 0 ]; }

as_root() {
  if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

# Installs Debian packages, and never removes one.
apt_install() {
  have apt-get || die "please install $* with your package manager, then run this again"
  say "Installing Debian packages: $*"
  as_root apt-get update -qq
  as_root env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-remove --no-install-recommends "$@" >&2 ||
    die "apt could not install $* without removing a package of yours; see its message above"
}

has_wasm_target() {
  compgen -G "$(rustc --print target-libdir --target $WASM 2>/dev/null)/libstd-*.rlib" >/dev/null
}

# Debian ships the standard library's source but no wasm build of it, so build one.
build_wasm_std() {
  say "Building the standard library for wasm (once, about a minute)"
  local crate libdir
  crate="$(mktemp -d)"
  libdir="$(rustc --print target-libdir --target $WASM)"
  mkdir "$crate/src" && : >"$crate/src/lib.rs"
  printf '[package]\nname = "empty"\nedition = "2021"\n[profile.release]\npanic = "abort"\n' >"$crate/Cargo.toml"
  (cd "$crate" && RUSTC_BOOTSTRAP=1 CARGO_TARGET_DIR=target \
    CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release -Zbuild-std=std,panic_abort,test --target $WASM)
  rm -f "$crate/target/$WASM/release/deps/"libempty-*
  as_root install -D -m 644 -t "$libdir" "$crate/target/$WASM/release/deps/"*.{rlib,rmeta}
  rm -rf "$crate"
}

# The route for machines where rustup is absent or may not download.
use_debian_rust() {
  have dpkg || die "Rust with the $WASM target is needed: install it from https://rustup.rs, then run this again"
  local -a packages=(rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web)
  dpkg -s "${packages[@]}" >/dev/null 2>&1 || apt_install "${packages[@]}"
  local tool llvm
  mkdir -p "$TOOLS/debian-rust"
  for tool in rustc cargo rustdoc cargo-clippy clippy-driver rustfmt cargo-fmt; do
    ln -sf "/usr/bin/$tool" "$TOOLS/debian-rust/$tool"
  done
  export PATH="$TOOLS/debian-rust:$PATH"
  hash -r
  llvm="$(rustc -vV | sed -n 's/^LLVM version: \([0-9]*\).*/\1/p')"
  have "wasm-ld-$llvm" || apt_install "lld-$llvm"
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_LINKER="wasm-ld-$llvm"
  has_wasm_target || build_wasm_std
}

need_rust() {
  have cc || apt_install build-essential
  if [ -x "$TOOLS/conda/bin/rustc" ]; then
    : # conda-forge's toolchain.
  elif may_download; then
    has_wasm_target || { say "Adding the wasm target"; rustup target add $WASM; }
    { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1 || rustup component add clippy rustfmt
  elif ! have rustup && have rustc && has_wasm_target && [ ! -d "$TOOLS/debian-rust" ]; then
    : # Some other complete toolchain.
  else
    use_debian_rust
  fi
}

# Unoptimised builds of these tools install several times faster, and are fast enough.
cargo_tool() {
  local binary="$1" crate="$2" version="$3"
  shift 3
  [ "$("$binary" --version 2>/dev/null)" = "$binary $version" ] && return
  say "Building $crate $version (once, a few minutes)"
  CARGO_PROFILE_DEV_DEBUG=0 cargo install --quiet --debug --force --root "$TOOLS" "$crate@$version" "$@"
  hash -r
}

has_node() {
  have node && have npm && [ "$(node -p 'parseInt(process.versions.node)')" -ge $NODE_MAJOR ]
}

download_node() {
  local platform
  platform="$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
  say "Downloading Node.js $NODE_VERSION"
  mkdir -p "$TOOLS/node"
  curl --fail --silent --show-error --location "https://nodejs.org/dist/v$NODE_VERSION/node-v$NODE_VERSION-$platform.tar.gz" |
    tar -xzf - --strip-components=1 -C "$TOOLS/node"
}

# Debian's own Node.js may be too old, but its npm can fetch a newer one.
node_from_npm() {
  have npm || apt_install nodejs npm
  has_node && return
  say "Installing Node.js $NODE_VERSION"
  npm install --global --prefix "$TOOLS/node" --no-audit --no-fund --loglevel=error "node@$NODE_VERSION" >&2
}

need_node() {
  has_node && return
  if may_download; then download_node; else node_from_npm; fi
  hash -r
  has_node || die "Node.js $NODE_MAJOR or later is needed: install it, then run this again"
}

need_npm_packages() {
  need_node
  cmp -s "$ROOT/package-lock.json" "$ROOT/node_modules/.installed" && return
  say "Installing npm packages"
  (cd "$ROOT" && npm ci --no-audit --no-fund --loglevel=error >&2 && cp package-lock.json node_modules/.installed)
}

need_web_tools() {
  need_rust
  need_node
  cargo_tool trunk trunk $TRUNK_VERSION --locked --no-default-features --features rustls
  # The command line must be the very version of the library that the page links.
  cargo_tool wasm-bindgen wasm-bindgen-cli "$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$ROOT/Cargo.lock")"
}

need_browser() {
  need_npm_packages
  if [ -n "${CHROMIUM:-}" ] || have chromium || have chromium-browser || have google-chrome; then
    return
  elif may_download; then
    playwright-core install chromium
  else
    apt_install chromium
  fi
}
