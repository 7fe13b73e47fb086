# Bash completion for lcdverify.
# shellcheck shell=bash disable=SC2154 # the build adds the tables

# _lcdverify_takes gives the operands of "COMMAND" and the value of "COMMAND OPTION" as --help
# words them. A switch has none.
# @TABLES@

_lcdverify_offer() {
  mapfile -t -O ${#COMPREPLY[@]} COMPREPLY < <(compgen "$@")
}

# _lcdverify_value PLACEHOLDER TYPED
_lcdverify_value() {
  case $1 in
  PART | \[PART\]*) _lcdverify_offer -W "$_lcdverify_parts" -- "$2" ;;
  BUS) _lcdverify_offer -W "$_lcdverify_buses" -- "$2" ;;
  ROLE=*) compopt -o nospace 2>/dev/null; _lcdverify_offer -W "$_lcdverify_roles" -- "$2" ;;
  *\|*) _lcdverify_offer -W "${1//|/ }" -- "$2" ;;
  DIR* | FOLDER*) compopt -o dirnames 2>/dev/null ;;
  *FILE*) compopt -o default 2>/dev/null ;;
  esac
}

_lcdverify() {
  local command=${COMP_WORDS[1]} typed=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]}
  local key words=''
  COMPREPLY=()
  # Bash splits --bus=spi into three words.
  if [[ $typed == = ]]; then
    typed=''
    [[ $before == -* ]] || return 0
  elif [[ $before == = ]]; then
    before=${COMP_WORDS[COMP_CWORD - 2]}
    [[ $before == -* ]] || return 0
  fi

  if ((COMP_CWORD == 1)) || [[ $command == help ]]; then
    for key in "${!_lcdverify_takes[@]}"; do
      [[ $key == *' '* ]] || words+=" $key"
    done
    _lcdverify_offer -W "$words --help --version" -- "$typed"
  elif [[ ${_lcdverify_takes["$command $before"]:-} ]]; then
    _lcdverify_value "${_lcdverify_takes["$command $before"]}" "$typed"
  elif [[ $typed == -* ]]; then
    for key in "${!_lcdverify_takes[@]}"; do
      [[ $key != "$command -"* ]] || words+=" ${key#* }"
    done
    _lcdverify_offer -W "$words --help" -- "$typed"
  else
    _lcdverify_value "${_lcdverify_takes[$command]:-}" "$typed"
    # info also takes a part file.
    [[ $command != info ]] || compopt -o default 2>/dev/null
  fi
  return 0
}

complete -F _lcdverify lcdverify
