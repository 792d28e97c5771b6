# Bash completion for infer. It reads the options and their choices from --help.

_infer() {
  local word=$2 previous=$3 help value subcommands="expect check explain generate"
  local -a subcommand=()
  if ((COMP_CWORD > 1)) && [[ " $subcommands " == *" ${COMP_WORDS[1]} "* ]]; then
    subcommand=("${COMP_WORDS[1]}")
  fi
  help=$("${1/#\~/$HOME}" "${subcommand[@]}" --help 2>/dev/null | grep -E '^  -')
  value=$(awk -v option="$previous" '("," $1 ",") ~ ("," option ",") { print $2 }' <<<"$help" 2>/dev/null)
  COMPREPLY=()
  if [[ $previous == -* && $value == *'|'* ]]; then
    mapfile -t COMPREPLY < <(compgen -W "${value//|/ }" -- "$word")
  elif [[ $word == -* ]]; then
    mapfile -t COMPREPLY < <(compgen -W "$(awk '{ gsub(",", " ", $1); print $1 }' <<<"$help")" -- "$word")
  elif ((COMP_CWORD == 1)); then
    compopt -o filenames 2>/dev/null
    mapfile -t COMPREPLY < <(compgen -W "$subcommands" -- "$word"; compgen -f -- "$word")
  fi
}

complete -o default -F _infer infer
