#!/bin/sh
# Runs Maven 3.9 or newer, which Tycho needs. An older Maven is asked once to fetch one, so that
# the download follows the user's own repository settings.
set -eu
version=3.9.16
root=$(CDPATH='' cd -- "$(dirname -- "$0")" && pwd)
home="$root/.mvn/apache-maven-$version"
[ ! -x "$home/bin/mvn" ] || exec "$home/bin/mvn" "$@"

if ! command -v mvn >/dev/null 2>&1; then
  echo "Maven was not found. Install Maven 3.6.3 or newer and a JDK, 17 or newer." >&2
  exit 1
fi
case $(mvn -B -v 2>/dev/null | sed -n 's/.*Apache Maven \([0-9][0-9.]*\).*/\1/p') in
  3.9.* | 3.[1-9][0-9].* | [4-9].*) exec mvn "$@" ;;
esac

echo "Fetching Maven $version (once)" >&2
scratch=$(mktemp -d "$root/.mvn/apache-maven-fetch.XXXXXX")
trap 'rm -rf "$scratch"' EXIT
(cd "$scratch" && mvn -B -q org.apache.maven.plugins:maven-dependency-plugin:3.6.1:copy \
  "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2 &&
  tar -xzf "apache-maven-$version-bin.tar.gz")
[ -d "$home" ] || mv "$scratch/apache-maven-$version" "$home"
rm -rf "$scratch"
exec "$home/bin/mvn" "$@"
