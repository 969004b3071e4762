# shellcheck shell=bash
# Finds what a job needs. Only under CI=true does it install what is missing. Otherwise the job cannot run.

export PATH="$PATH:${CARGO_HOME:-$HOME/.cargo}/bin"
# Every workspace builds in one folder, and so shares the macros' dependencies.
export CARGO_TARGET_DIR=${CARGO_TARGET_DIR:-$PWD/target}
mkdir -p "$CARGO_TARGET_DIR"
CARGO_TARGET_DIR=$(cd "$CARGO_TARGET_DIR" && pwd)

# The runtime crate's features for other crates' types, one on each line. Each name ends in a version.
crate_features() {
    sed -n 's/^\([a-z_]*[0-9][0-9]*\) = \["dep:.*/\1/p' spaceship-core/Cargo.toml
}

has() {
    command -v "$1" >/dev/null
}

# Lets the caller go on to install what is missing, or else ends the job with the way to get it.
may_install() {
    [ "${CI-}" = true ] || cannot_run "$1 is missing; $2, or set CI=true to let this script install it"
}

# The program and its package have one name.
need_debian_package() {
    has "$1" && return
    may_install "\`$1\`" "get it from your system's packages"
    local -a as_root=(env)
    [ "$(id -u)" = 0 ] || as_root=(sudo)
    { "${as_root[@]}" apt-get update && "${as_root[@]}" apt-get install --yes "$1" ca-certificates; } ||
        cannot_run "\`$1\` is missing, and apt-get did not install it"
}

need_component() {
    may_install "the component $1" "run \`rustup component add $1\`"
    rustup component add "$1" || cannot_run "the component $1 is missing, and rustup did not install it"
}

# Some tests call rustfmt and clippy too.
need_rust() {
    has cc || need_debian_package gcc
    if ! has cargo; then
        may_install Rust "see https://rustup.rs"
        need_debian_package curl
        curl --proto '=https' --silent --show-error --fail https://sh.rustup.rs | sh -s -- -y ||
            cannot_run "Rust is missing, and rustup did not install"
    fi
    cargo fmt --version >/dev/null 2>&1 || need_component rustfmt
    cargo clippy --version >/dev/null 2>&1 || need_component clippy
}

# They are most of the files that the example `sort` lists.
need_rust_docs() {
    [ -d "$(rustc --print sysroot)/share/doc/rust/html" ] || need_component rust-docs
}

# Puts packages of conda-forge, such as `rust=1.88`, ahead on the PATH.
use_conda_package() {
    local names="$*"
    local prefix=$CARGO_TARGET_DIR/tools/${names//[= ]/-}
    if [ ! -d "$prefix/bin" ]; then
        may_install "$names" "put it on the PATH"
        has micromamba || cannot_run "$names is missing; install it, or micromamba to fetch it from conda-forge"
        micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$@" ||
            cannot_run "$names is missing, and conda-forge did not supply it"
    fi
    PATH=$prefix/bin:$PATH
}

need_conda_package() {
    has "$1" || use_conda_package "$1"
}

# Makes `nightly`, or a version such as `1.88`, the toolchain of the rest of the job.
use_rust() {
    local version=$1
    local pattern="rustc $version.*"
    [ "$version" != nightly ] || pattern="rustc *-nightly*"
    # shellcheck disable=SC2053 # The right side is a pattern.
    [[ $(rustc --version) != $pattern ]] || return 0

    if rustup run "$version" rustc --version >/dev/null 2>&1 || {
        may_install "Rust $version" "run \`rustup toolchain install $version\`"
        rustup toolchain install "$version" --no-self-update --profile minimal --component clippy,rustfmt
    }; then
        PATH=$(rustup run "$version" rustc --print sysroot)/bin:$PATH
    elif [ "$version" = nightly ]; then
        cannot_run "no nightly toolchain is installed, and rustup did not install one"
    else
        use_conda_package "rust=$version"
    fi
    # shellcheck disable=SC2053
    [[ $(rustc --version) == $pattern ]] || cannot_run "Rust $version is wanted, and $(rustc --version) is found"
    rustc --version
    CARGO_TARGET_DIR=$CARGO_TARGET_DIR/rust-$version
}

# The same for a version, with the source of its standard library.
use_rust_with_source() {
    use_rust "$1"
    [ ! -d "$(rustc --print sysroot)/lib/rustlib/src" ] || return 0
    may_install "the source of Rust $1" "run \`rustup component add --toolchain $1 rust-src\`"
    rustup component add --toolchain "$1" rust-src || use_conda_package "rust=$1" "rust-src=$1"
}
