#!/bin/sh
# usage: needs.sh TEST PEER... -- COMMAND...
#
# Runs a test if the other programs that it needs are installed. Otherwise the test is skipped, which
# CTest knows by the status 77; or, with DUET_STRICT, it fails.
test=$1
shift
while [ "$1" != -- ]; do
  if ! command -v "$1" >/dev/null; then
    echo "skipped: $test, since $1 is not installed"
    [ -z "${DUET_STRICT:-}" ] && exit 77
    exit 1
  fi
  shift
done
shift
exec "$@"
