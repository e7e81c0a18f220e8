#!/bin/sh
# Builds tardiness.jar here. The argument is qaplab.jar: in target/ of a checkout, or in lib/.
set -eu
here=$(dirname "$0")
classes=$(mktemp -d)
trap 'rm -r "$classes"' EXIT
javac --release 17 -cp "$1" -d "$classes" "$here"/example/*.java
jar --create --file "$here/tardiness.jar" -C "$classes" . -C "$here" META-INF/services
