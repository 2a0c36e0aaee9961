# shellcheck shell=bash
# How `./dev site` builds the engine. Emscripten and LLVM's IR library change seldom, so they are
# kept in the user's cache, where every checkout finds them.

: "${root:?}" "${jobs:?}"
site_cache=${DUET_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/duet}/site

# A short name for the contents of some files.
fingerprint() { cat "$@" | cksum | cut -d ' ' -f 1; }

use_emscripten() {
  emscripten=$site_cache/emscripten-$(fingerprint "$root/web/site/environment.yml")
  make_conda_environment "$root/web/site/environment.yml" "$emscripten" || {
    say "the site needs micromamba, mamba or conda, to get Emscripten from conda-forge"
    exit 2
  }
  export PATH=$PATH:$emscripten/bin EM_CACHE=$emscripten/libraries
  # The Binaryen that comes with this Emscripten is older than it needs.
  export EM_BINARYEN_ROOT=$root/web/node_modules/binaryen
  # Only this one folder of the environment's headers suits WebAssembly.
  mkdir -p "$emscripten/fmt-only"
  ln -sfn ../include/fmt "$emscripten/fmt-only/fmt"
}

# download_llvm_source FOLDER: from wherever apt got the installed LLVM. The lists of source packages
# are kept in the folder, so this needs no root and changes nothing in the system.
download_llvm_source() {
  local package=llvm-19-dev folder=$1 file
  has apt-get && is_installed "$package" || return
  mkdir -p "$folder/sources" "$folder/lists/partial" "$folder/cache"
  for file in /etc/apt/sources.list /etc/apt/sources.list.d/*.{list,sources}; do
    [[ -f $file ]] || continue
    sed -E -e '/^deb-src /d' -e 's/^deb /deb-src /' -e 's/^Types:.*/Types: deb-src/' "$file" \
      >"$folder/sources/${file##*/}"
  done
  local apt=(apt-get -qq -o Dir::Etc::SourceList=/dev/null -o "Dir::Etc::SourceParts=$folder/sources"
    -o "Dir::State::Lists=$folder/lists" -o "Dir::Cache=$folder/cache" -o "APT::Sandbox::User=$(id -un)")
  say "downloading the source of LLVM 19"
  "${apt[@]}" update >/dev/null 2>&1 || true # not every archive has sources
  # shellcheck disable=SC2016 # these are dpkg's variables
  (cd "$folder" && "${apt[@]}" source --download-only \
    "$(dpkg-query -W -f='${source:Package}=${source:Version}' "$package")" >/dev/null) &&
    tar -x -f "$folder"/llvm-toolchain*.orig.tar.xz -C "$folder" --strip-components=1 \
      --wildcards --no-wildcards-match-slash '*/llvm/lib' '*/llvm/include/llvm/Config' '*/llvm/LICENSE.TXT'
}

provide_llvm_ir() {
  local installed=${DUET_LLVM_HEADERS:-/usr/lib/llvm-19/include} release
  release=$(grep -so '"19\.[0-9.]*"' "$installed/llvm/Config/llvm-config.h" | tr -d '"') || {
    say "the site needs the headers of LLVM 19. Install llvm-19-dev, or set DUET_LLVM_HEADERS to the"
    say "folder that holds llvm/IR/Module.h."
    exit 2
  }
  installed=$(cd "$installed" && pwd)
  llvm_ir=$emscripten/llvm-$release-$(fingerprint "$root"/web/engine/{flags.cmake,llvm/CMakeLists.txt})
  [[ -f $llvm_ir/LICENSE.TXT ]] && return

  rm -rf "$llvm_ir"
  mkdir -p "$llvm_ir/headers"
  ln -s "$installed/llvm" "$installed/llvm-c" "$llvm_ir/headers"
  local source=${DUET_LLVM_SOURCE:-$llvm_ir/download}
  if [[ -z ${DUET_LLVM_SOURCE:-} ]] && ! download_llvm_source "$source"; then
    say "apt cannot give the source of LLVM $release. Unpack that release of llvm-project, and set"
    say "DUET_LLVM_SOURCE to its folder."
    exit 2
  fi
  source=$(cd "$source/llvm" && pwd)
  say "compiling LLVM's IR library, once, in $llvm_ir"
  emcmake cmake -S "$root/web/engine/llvm" -B "$llvm_ir" -G Ninja --log-level=WARNING \
    -DLLVM_HEADERS="$llvm_ir/headers" -DLLVM_SOURCE="$source"
  cmake --build "$llvm_ir" --parallel "$jobs"
  cp "$source/LICENSE.TXT" "$llvm_ir"
  rm -rf "$llvm_ir/download"
}

# Leaves engine.mjs and engine.wasm in build-site/engine.
build_engine() {
  use_emscripten
  provide_llvm_ir
  local folder=$root/build-site/engine settings="$llvm_ir ${DUET_STRICT:-}"
  if [[ $(cat "$folder/settings" 2>/dev/null) != "$settings" ]]; then
    rm -rf "$folder"
    emcmake cmake -S "$root" -B "$folder" -G Ninja --log-level=WARNING \
      -DCMAKE_BUILD_TYPE=MinSizeRel -DDUET_WERROR="${DUET_STRICT:-}" \
      -DDUET_TABLE_GENERATOR="$root/build/parser/generator/duet_generate_tables" \
      -DDUET_FMT_HEADERS="$emscripten/fmt-only" -DDUET_LLVM_BUILD="$llvm_ir"
    echo "$settings" >"$folder/settings"
  fi
  cmake --build "$folder" --parallel "$jobs" --target engine
  cp "$llvm_ir/LICENSE.TXT" "$folder/llvm-licence.txt"
  cp "$emscripten"/lib/emscripten-*/LICENSE "$folder/emscripten-licence.txt"
  cp "$emscripten"/lib/emscripten-*/system/lib/libc/musl/COPYRIGHT "$folder/musl-licence.txt"
  sed '/^ *\*\//q' "$emscripten/include/fmt/format.h" >"$folder/fmt-licence.txt"
}
