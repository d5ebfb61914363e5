#!/bin/sh
# Starts TEST_BROWSER with the flags in TEST_BROWSER_FLAGS, one a line, after those that it was given.
set -f
IFS='
'
exec "$TEST_BROWSER" "$@" $TEST_BROWSER_FLAGS
