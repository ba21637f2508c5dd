# shellcheck shell=bash
# Finds or installs the tools that the other scripts need. Source it, then call a `need_…` function.
# Tools are kept in a per-user cache, so a fresh clone reuses them. Each comes by the quickest route that is open: the
# machine has it, conda-forge or its makers have a build of it, or else it is installed from Debian or compiled.

ROOT="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"
declare -r ROOT
declare -r TOOLS="${WHEELER_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/wheeler-playground}"
declare -r WASM=wasm32-unknown-unknown
declare -r CONDA_RUST_VERSION=1.96
declare -r TRUNK_VERSION=0.21.14
declare -ri NODE_MAJOR=20
declare -r NODE_VERSION=22.12.0
export PATH="$TOOLS/bin:$TOOLS/conda/bin:$TOOLS/node/bin:$TOOLS/linters/bin:$ROOT/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"

say() { printf '\n==> %s\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
have() { command -v "$1" >/dev/null 2>&1; }

# RUSTUP_AUTO_INSTALL=0 marks a machine on which only package managers can fetch anything.
may_download() { [ "${RUSTUP_AUTO_INSTALL:-1}" != 0 ]; }

# Installs packages of conda-forge into a folder of $TOOLS. It fails where there is no conda.
conda_install() {
  local prefix="$TOOLS/$1" conda verb=create
  shift
  conda="$(type -P micromamba || type -P mamba || type -P conda || echo "${MAMBA_EXE:-${CONDA_EXE:-}}")"
  [ -n "$conda" ] || return 1
  [ ! -d "$prefix/conda-meta" ] || verb=install
  say "Installing from conda-forge: $*"
  "$conda" $verb --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" >&2 && hash -r
}

# Unpacks a .tar.gz from the web into a folder. Further arguments go to tar.
download() {
  local url="$1" folder="$2"
  shift 2
  may_download && have curl || return 1
  say "Downloading $url"
  mkdir -p "$folder"
  curl --fail --silent --show-error --location --connect-timeout 10 "$url" | tar -xzf - -C "$folder" "$@" && hash -r
}

# This machine, as the names of Rust programs' downloads have it. Those for musl run on any Linux.
platform() {
  local processor
  processor="$(uname -m | sed 's/arm64/aarch64/')"
  if [ "$(uname -s)" = Darwin ]; then echo "$processor-apple-darwin"; else echo "$processor-unknown-linux-musl"; fi
}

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

# The route for machines with neither conda nor a rustup that may download. It needs root.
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

use_rustup() {
  have rustup && may_download || return 1
  has_wasm_target || { say "Adding the wasm target" && rustup target add $WASM; } || return 1
  { cargo clippy --version && cargo fmt --version; } >/dev/null 2>&1 || rustup component add clippy rustfmt
}

need_linker() {
  have cc && return
  # conda-forge's Rust brings a C compiler, under a longer name.
  local gcc
  if gcc="$(compgen -G "$TOOLS/conda/bin/*-conda-linux-gnu-gcc")"; then
    mkdir -p "$TOOLS/bin" && ln -sf "$gcc" "$TOOLS/bin/cc"
  else
    apt_install build-essential
  fi
}

need_rust() {
  if [ -d "$TOOLS/debian-rust" ] && [ ! -x "$TOOLS/conda/bin/rustc" ]; then
    use_debian_rust
  else
    [ -x "$TOOLS/conda/bin/rustc" ] || use_rustup || has_wasm_target ||
      conda_install conda "rust=$CONDA_RUST_VERSION" "rust-std-$WASM" "trunk=$TRUNK_VERSION" ||
      use_debian_rust
  fi
  need_linker
}

has_version() { [ "$("$1" --version 2>/dev/null)" = "$1 $2" ]; }

# Unoptimised builds of the tools compile several times faster, and are fast enough.
compile_tool() {
  CARGO_PROFILE_DEV_DEBUG=0 CARGO_INCREMENTAL=0 cargo install --quiet --debug --force --no-track --root "$TOOLS" "$@"
  hash -r
}

need_trunk() {
  has_version trunk $TRUNK_VERSION && return
  conda_install conda "trunk=$TRUNK_VERSION" ||
    download "https://github.com/trunk-rs/trunk/releases/download/v$TRUNK_VERSION/trunk-$(platform).tar.gz" "$TOOLS/bin" || true
  has_version trunk $TRUNK_VERSION && return
  say "Compiling Trunk (once, a few minutes)"
  compile_tool "trunk@$TRUNK_VERSION" --locked --no-default-features --features rustls
}

compile_wasm_bindgen() {
  local version="$1" crate
  say "Compiling wasm-bindgen (once, about a minute)"
  crate="$(mktemp -d)"
  mkdir "$crate/src" && cp "$ROOT/scripts/wasm-bindgen.rs" "$crate/src/main.rs"
  cat >"$crate/Cargo.toml" <<MANIFEST
[package]
name = "wasm-bindgen"
version = "$version"
edition = "2024"

[dependencies]
wasm-bindgen-cli-support = "=$version"
MANIFEST
  compile_tool --path "$crate" --target-dir "$crate/target"
  rm -rf "$crate"
}

# The command must be the very version of the library that the page links.
need_wasm_bindgen() {
  local version name
  version="$(sed -n '/^name = "wasm-bindgen"$/{n;s/version = "\(.*\)"/\1/p;}' "$ROOT/Cargo.lock")"
  has_version wasm-bindgen "$version" && return
  name="wasm-bindgen-$version-$(platform)"
  download "https://github.com/wasm-bindgen/wasm-bindgen/releases/download/$version/$name.tar.gz" \
    "$TOOLS/bin" --strip-components=1 "$name/wasm-bindgen" || true
  has_version wasm-bindgen "$version" || compile_wasm_bindgen "$version"
}

has_node() {
  have node && have npm && [ "$(node -p 'parseInt(process.versions.node)')" -ge $NODE_MAJOR ]
}

download_node() {
  local name
  name="node-v$NODE_VERSION-$(uname -s | tr '[:upper:]' '[:lower:]')-$(uname -m | sed 's/x86_64/x64/; s/aarch64/arm64/')"
  download "https://nodejs.org/dist/v$NODE_VERSION/$name.tar.gz" "$TOOLS/node" --strip-components=1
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
  conda_install conda "nodejs>=$NODE_MAJOR" || download_node || node_from_npm
  hash -r
  has_node || die "Node.js $NODE_MAJOR or later is needed: install it, then run this again"
}

need_npm_packages() {
  need_node
  cmp -s "$ROOT/package-lock.json" "$ROOT/node_modules/.installed" && return
  say "Installing npm packages"
  (cd "$ROOT" && npm ci --ignore-scripts --no-audit --no-fund --loglevel=error >&2 && cp package-lock.json node_modules/.installed)
}

# Without it, the first load is larger.
want_xz() { have xz || conda_install conda xz || true; }

# They only add checks, so a machine without conda goes without them.
want_linters() {
  { have shellcheck && have actionlint; } || conda_install linters shellcheck actionlint || true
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
