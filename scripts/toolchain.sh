# shellcheck shell=bash
# Sourced by the other scripts. Finds or installs each tool, and keeps what it
# installs in one cache folder outside the checkout.

ROOT=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
TOOLS=${KATROL_TOOLS:-${XDG_CACHE_HOME:-$HOME/.cache}/katrol}
WASM=wasm32-unknown-unknown
TRUNK_VERSION=0.21.14
SPLITTER_VERSION=0.2.4

mkdir -p "$TOOLS/bin"
# Cargo prefers the clippy in its own folder to ours, unless that folder is on the path too.
export PATH="$TOOLS/bin:$ROOT/node_modules/.bin:$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$TOOLS/target}
# Trunk must use the helpers installed here, not download its own.
export TRUNK_OFFLINE=true TRUNK_SKIP_VERSION_CHECK=true
cd "$ROOT" || exit 1

say() { printf '\033[1m==> %s\033[0m\n' "$*" >&2; }
die() { printf 'error: %s\n' "$*" >&2; exit 1; }
has() { command -v "$1" >/dev/null 2>&1; }

apt_install() {
  has apt-get || die "please install these, or their equivalents on your system: $*"
  local sudo=
  [ "$(id -u)" = 0 ] || sudo=sudo
  say "Installing system packages: $*"
  $sudo apt-get update -qq
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "$@" >/dev/null
}

has_wasm_target() {
  has rustc && [ -d "$(rustc --print sysroot)/lib/rustlib/$WASM" ]
}

# Where rustup cannot download the wasm target, Debian's Rust has the standard
# library's source, so the target can be built from it.
build_wasm_sysroot() {
  apt_install rustc-web cargo-web rust-web-src rust-web-clippy rustfmt-web lld-22
  dpkg -L rustc-web cargo-web rust-web-clippy rustfmt-web | grep -E '/bin/[^/]+$' | xargs ln -sf -t "$TOOLS/bin"
  hash -r
  say "Building Rust's standard library for wasm (once, about 2 minutes)"
  local std=$TOOLS/std lib=$TOOLS/sysroot/lib/rustlib/$WASM/lib
  rm -rf "$std" "$TOOLS/sysroot"
  mkdir -p "$std/src" "$lib"
  printf '[package]\nname = "empty"\nversion = "0.0.0"\nedition = "2021"\n' >"$std/Cargo.toml"
  : >"$std/src/lib.rs"
  (cd "$std" && RUSTC_BOOTSTRAP=1 RUSTFLAGS="-Cembed-bitcode=yes -Zforce-unstable-if-unmarked" \
    cargo build --quiet --release --target-dir target --target $WASM -Zbuild-std=std,panic_abort,test)
  cp "$std/target/$WASM"/release/deps/lib*.r* "$lib"
  rustc --version >"$TOOLS/sysroot/built-with"
}

need_rust() {
  has_wasm_target && return
  if [ ! -d "$TOOLS/sysroot" ] && has rustup; then
    say "Adding Rust's wasm target"
    rustup target add $WASM && return
    say "rustup could not add it; using Debian's Rust instead"
  fi
  [ "$(cat "$TOOLS/sysroot/built-with" 2>/dev/null)" = "$(rustc --version 2>/dev/null || echo none)" ] || build_wasm_sysroot
  export CARGO_TARGET_WASM32_UNKNOWN_UNKNOWN_RUSTFLAGS="--sysroot $TOOLS/sysroot -Clinker=wasm-ld-22"
}

need_linters() {
  cargo fmt --version >/dev/null 2>&1 && cargo clippy --version >/dev/null 2>&1 && return
  say "Adding rustfmt and clippy"
  rustup component add rustfmt clippy
}

cargo_tool() {
  local command=$1 version=$2
  shift 2
  [ "$("$command" --version 2>/dev/null)" = "$command $version" ] && return
  # Not every tool tells its version, but Cargo notes what it has installed.
  [ -x "$TOOLS/bin/$command" ] && grep -qs " $version (.*\"$command\"" "$TOOLS/.crates.toml" && return
  say "Installing $command $version (once, several minutes)"
  CARGO_TARGET_DIR=$TOOLS/install CARGO_PROFILE_DEV_DEBUG=false \
    cargo install --quiet --debug --force --root "$TOOLS" "$@"
  hash -r
}

need_trunk() {
  local bindgen
  bindgen=$(grep -A1 '^name = "wasm-bindgen"$' Cargo.lock | sed -n 's/^version = "\(.*\)"/\1/p')
  cargo_tool trunk $TRUNK_VERSION --locked trunk@$TRUNK_VERSION --no-default-features --features rustls
  # The tool and the crate must be the same version.
  cargo_tool wasm-bindgen "$bindgen" "wasm-bindgen-cli@$bindgen" --bin wasm-bindgen
  cargo_tool wasm-split-cli $SPLITTER_VERSION --locked wasm_split_cli_support@$SPLITTER_VERSION --features build-binary
}

need_node_packages() {
  has npm || apt_install nodejs npm
  cmp -s package-lock.json node_modules/.installed-from && return
  say "Installing npm packages (wasm-opt, esbuild, Playwright, linters)"
  npm ci --silent --no-audit --no-fund
  cp package-lock.json node_modules/.installed-from
}

need_python() {
  has python3 || apt_install python3
}

need_browser() {
  [ -n "${CHROMIUM:-}" ] || has chromium || has chromium-browser || has google-chrome || apt_install chromium
  # These are Debian's names. Elsewhere the tests in Firefox and WebKit are skipped unless those are there.
  if ! has firefox-esr && ! has firefox && apt-cache show firefox-esr >/dev/null 2>&1; then apt_install firefox-esr; fi
  if ! has WebKitWebDriver && apt-cache show webkit2gtk-driver >/dev/null 2>&1; then
    apt_install webkit2gtk-driver xvfb xauth
  fi
  has pdftotext || apt_install poppler-utils
  # Sheets print in Roboto where they can, and the tests count their pages.
  if has apt-get && [ -z "$(fc-list Roboto 2>/dev/null)" ]; then apt_install fonts-roboto; fi
}
