# shellcheck shell=bash
# Completion for bash. In zsh, first run: autoload -U +X bashcompinit && bashcompinit
_trellis() {
  local word=${COMP_WORDS[COMP_CWORD]} program=${COMP_WORDS[0]} command=${COMP_WORDS[1]} choices=
  if ((COMP_CWORD == 1)); then
    choices=$("$program" completion --commands)
  elif [[ $word == -* ]]; then
    choices=$("$program" completion --flags-of "$command")
  elif [[ $command == verify ]] || [[ $COMP_CWORD == 2 && $command =~ ^(start|solve|new)$ ]]; then
    choices=$("$program" list | cut -d' ' -f1)
    [[ $command != start ]] || choices+=" $("$program" list --bank | cut -d' ' -f1)"
  elif [[ $COMP_CWORD == 2 && $command == export ]]; then
    choices="gradescope prairielearn autolab vpl slurm"
  fi
  # shellcheck disable=SC2207 # no choice has a space, and zsh has no mapfile
  COMPREPLY=($(compgen -W "$choices" -- "$word"))
}
complete -o default -F _trellis trellis
