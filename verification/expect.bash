# shellcheck shell=bash

# expect CODE TEXT COMMAND...: the command must exit with the code and print the text.
expect() {
  local code=0 output
  output=$("${@:3}" 2>&1) || code=$?
  if [ "$code" != "$1" ] || [[ $output != *"$2"* ]]; then
    printf 'FAILED: %s\nExpected exit code %s and "%s", but got %s and:\n%s\n' "${*:3}" "$1" "$2" "$code" "$output"
    exit 1
  fi
  echo "ok: $2"
}
