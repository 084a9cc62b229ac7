# What the scripts in this folder share.
project=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
java=${JAVA_HOME:+$JAVA_HOME/bin/}java

# Succeeds if the first argument is newer than pom.xml and everything in the other arguments.
is_fresh() {
  [ -e "$1" ] && [ -z "$(cd "$project" && find pom.xml "${@:2}" -newer "$1" -print -quit)" ]
}

# Runs Maven without the checks, and keeps its output off the standard output.
build() {
  if ! command -v mvn >/dev/null; then
    echo "Error: building needs Maven (mvn) and a JDK, version 17 or later." >&2
    exit 1
  fi
  echo "Building MAX-MIN Tiling..." >&2
  (cd "$project" && MAVEN_OPTS="${MAVEN_OPTS:-} -Djansi.noreset=true" mvn -B -q -Dquick "$@" </dev/null >&2)
  # Without this record the next `mvn verify` compiles again, with the checks.
  rm -rf "$project/target/maven-status"
}
