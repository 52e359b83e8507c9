#!/usr/bin/env bash
# Uses swapdiff as others get it, outside the checkout.
#   check.sh installed   the package, which must be installed on this machine
#   check.sh clone       a clone of HEAD without GoogleTest, this checkout's build under a prefix,
#                        and the library from a git URL
set -euo pipefail

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/../.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
cd "$scratch"
cp -r "$root/tests/packaging/consumer" .
export CMAKE_BUILD_TYPE=None # Without optimisation, these builds take a third of the time.

# expect PATTERN COMMAND...
expect() {
  local pattern=$1 output
  shift
  output=$("$@" 2>&1) && grep -q -- "$pattern" <<<"$output" && return
  printf 'expected "%s" from: %s\n%s\n' "$pattern" "$*" "$output" >&2
  exit 1
}

# check_program PREFIX
check_program() (
  export PATH=$1/bin:$PATH GIT_CONFIG_GLOBAL=/dev/null
  expect "^$1/bin/git-swapdiff$" command -v git-swapdiff
  git init --quiet --initial-branch=main repository
  cd repository
  git config user.name Test
  git config user.email test@example.com
  expect 'Installed the hook' git swapdiff install --hook
  seq -f 'this is line number %g of the file' 20 >file.txt
  git add file.txt
  expect 'file.txt *|' git commit --quiet --message=First
  seq -f 'this is line number %g of the file' 4 20 >file.txt
  seq -f 'this is line number %g of the file' 3 >>file.txt
  expect '"kind": *"exact"' git swapdiff --format=json
  expect 'file.txt' git difftool --no-prompt --tool=swapdiff
)

# check_consumer NAME CMAKE-FLAG...
check_consumer() {
  cmake -S consumer -B "$1" -G Ninja "${@:2}" >/dev/null
  cmake --build "$1"
  expect 'moves: 1' "$1/consumer"
}

case ${1:-} in
  installed)
    check_program /usr
    for file in /usr/share/{man/man1/git-swapdiff.1,bash-completion/completions/git-swapdiff} \
      /usr/share/zsh/vendor-completions/_git-swapdiff; do
      expect "^$file" dpkg --listfiles swapdiff
    done
    check_consumer found
    ;;
  clone)
    git clone --quiet --config advice.detachedHead=false "file://$root" clone
    cmake -S clone -B build -G Ninja -DBUILD_TESTING=OFF -DCMAKE_DISABLE_FIND_PACKAGE_GTest=ON \
      -DCMAKE_DISABLE_FIND_PACKAGE_benchmark=ON --no-warn-unused-cli >/dev/null
    # To compile the same sources once more would show nothing new.
    cmake --build build -- -n >/dev/null
    cmake --install "$root/build" --prefix "$scratch/prefix" >/dev/null
    rm -rf clone build
    check_program "$scratch/prefix"
    for file in man/man1/git-swapdiff.1 bash-completion/completions/git-swapdiff \
      zsh/site-functions/_git-swapdiff; do
      expect swapdiff cat "prefix/share/$file"
    done
    check_consumer found "-DCMAKE_PREFIX_PATH=$scratch/prefix"
    check_consumer fetched "-DSWAPDIFF_URL=file://$root" "-DSWAPDIFF_TAG=$(git -C "$root" rev-parse HEAD)" \
      -DSWAPDIFF_UNITY_SIZE=64
    ;;
  *)
    echo "usage: $0 installed|clone" >&2
    exit 2
    ;;
esac
echo "$1: ok"
