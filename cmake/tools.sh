# shellcheck shell=bash
# How ./dev gets the compilers and libraries that it needs. It tries, in this order:
#
#   1. apt, if the packages are there, or if it offers them and we can become root;
#   2. whatever is installed already;
#   3. the conda-forge environment of environment.yml, which needs no root;
#
# and otherwise says what to type. macOS has bash 3.2, so this keeps to that.

: "${root:?}"
environment=$root/build-tools
llvm_releases='19 22 21 20 23 24 25 26' # the tested ones first

# The Debian packages for a purpose, given a release of LLVM.
apt_packages() {
  case $1 in
    build)
      echo g++ cmake ninja-build "llvm-$2-dev" libzstd-dev zlib1g-dev libfmt-dev libcli11-dev \
        nlohmann-json3-dev libgtest-dev libgmock-dev
      ;;
    peers) echo bison flex fp-compiler fp-units-rtl python3 ;;
    test)
      echo "clang-$2" "libclang-rt-$2-dev" graphviz git gdb chromium fonts-dejavu-core zsh \
        groff-base procps qemu-user
      command -v npm >/dev/null || echo nodejs npm
      for processor in x86-64 aarch64 riscv64; do
        [[ $(uname -m) == "${processor/-/_}" ]] || echo "g++-$processor-linux-gnu"
      done
      ;;
    bench) echo "clang-$2" ;;
    tour) echo git python3 ;;
    lint)
      echo clang-format-19 clang-tidy-19 shellcheck mypy python3
      command -v npm >/dev/null || echo nodejs npm
      ;;
    site)
      echo llvm-19-dev xz-utils
      command -v npm >/dev/null || echo nodejs npm
      ;;
    browsers) echo chromium firefox-esr fonts-dejavu-core ;;
    package) echo dpkg-dev file ;;
  esac
}

say() { echo "dev: $*" >&2; }
has() { command -v "$1" >/dev/null; }

is_installed() {
  [[ $(dpkg-query -W -f=' ${db:Status-Status}' "$1" 2>/dev/null) == *' installed'* ]]
}

# Asking sudo for what one is not allowed would prompt for a password, and report the attempt.
can_be_root() {
  ((EUID == 0)) || { has sudo && { sudo -n true 2>/dev/null || id -nG | grep -qwE 'sudo|admin|wheel'; }; }
}

as_root() {
  if ((EUID == 0)); then "$@"; else sudo "$@"; fi </dev/null >&2
}

# A mirror that cannot be reached is no reason to stop: the lists may be good enough as they are.
is_offered() {
  if [[ -z ${apt_is_updated:-} ]]; then
    apt_is_updated=yes
    as_root apt-get update -qq || true
  fi
  [[ $(LC_ALL=C apt-cache policy "$1") == *'Candidate: '[0-9]* ]]
}

# Sets `llvm` to a release that is installed, or else to one that can be.
choose_llvm() {
  for llvm in $llvm_releases; do is_installed "llvm-$llvm-dev" && return; done
  can_be_root || return
  for llvm in $llvm_releases; do is_offered "llvm-$llvm-dev" && return; done
}

# Installs what it can of the packages for the purposes, and fails if any is still missing.
install_with_apt() {
  local purpose package wanted=() missing=''
  for purpose in "$@"; do
    for package in $(apt_packages "$purpose" "$llvm"); do
      is_installed "$package" && continue
      if can_be_root && is_offered "$package"; then wanted+=("$package"); else missing=yes; fi
    done
  done
  if ((${#wanted[@]} > 0)); then
    say "installing ${wanted[*]}"
    as_root env DEBIAN_FRONTEND=noninteractive \
      apt-get install -y -qq --no-install-recommends "${wanted[@]}" || return
  fi
  [[ -z $missing ]]
}

# The test of that is whether CMake is content.
has_everything() {
  [[ -f $root/build/build.ninja ]] && return
  has cmake && has ninja && cmake -S "$root" --preset release --fresh </dev/null >/dev/null 2>&1
}

# Sets `conda` to the program, or fails.
find_conda() {
  for conda in "${MAMBA_EXE:-}" micromamba mamba "${CONDA_EXE:-}" conda; do
    has "$conda" && return
  done
}

# make_conda_environment FILE FOLDER: unless it is made already. Fails if there is no conda.
make_conda_environment() {
  cmp -s "$1" "$2/environment.yml" && return
  find_conda || return
  say "making a conda-forge environment in $2"
  rm -rf "$2"
  CONDA_ALWAYS_YES=true MAMBA_ALWAYS_YES=true "$conda" env create --quiet \
    --prefix "$2" --file "$1" </dev/null >&2 || exit 2
  cp "$1" "$2/environment.yml"
}

use_conda() {
  make_conda_environment "$root/environment.yml" "$environment" || return
  export PATH=$environment/bin:$PATH CMAKE_PREFIX_PATH=$environment CC=clang CXX=clang++
}

say_what_to_type() {
  say "a compiler or a library is missing. Install what duet needs with this, and try again:"
  if has dnf; then
    echo "  sudo dnf install gcc-c++ cmake ninja-build llvm-devel llvm-static libzstd-devel zlib-devel fmt-devel cli11-devel json-devel gtest-devel gmock-devel"
  elif has pacman; then
    echo "  sudo pacman -S --needed gcc cmake ninja llvm fmt cli11 nlohmann-json gtest"
  elif has brew || [[ $(uname) == Darwin ]]; then
    echo "  brew install cmake ninja llvm fmt cli11 nlohmann-json googletest"
  elif has apt-get; then
    echo "  sudo apt-get install $(apt_packages build 19)"
  else
    echo "  (the packages of your system for) a C++20 compiler, CMake 3.25, Ninja, LLVM 19 or later, fmt, CLI11, nlohmann/json, GoogleTest"
  fi >&2
  say "or, with no need for root, install micromamba, mamba or conda, and ./dev does the rest."
  exit 2
}

# provide PURPOSE...: what builds duet is a must, and what serves the other purposes is not.
provide() {
  local llvm=19 has_apt=''
  if has apt-get && has dpkg-query; then has_apt=yes; fi
  if grep -qsF "$environment" "$root/build/CMakeCache.txt"; then
    use_conda || say_what_to_type
  else
    { [[ -n $has_apt ]] && choose_llvm && install_with_apt build; } ||
      has_everything || use_conda || say_what_to_type
  fi
  [[ -z $has_apt ]] || install_with_apt "$@" || true
}
