# shellcheck shell=bash
# Completes `git swapdiff` and `git-swapdiff`. Git's own completion loads this file and calls
# _git_swapdiff. The flags come from the program's help, so they cannot fall behind it.

# shellcheck disable=SC2154 # Git's completion sets cur, words and cword.
_git_swapdiff() {
  local commands='show log distance install uninstall' command='' word
  for word in "${words[@]:1:cword-1}"; do
    if [[ $word == -- || $word == --no-index ]] && [[ $cur != -* ]]; then
      return # The shell completes file names.
    fi
    if [[ -z $command && " $commands " == *" $word "* ]]; then
      command=$word
    fi
  done

  case $command,$cur in
    distance,--unit=*) __gitcomp 'line word char' '' "${cur#*=}" ;;
    distance,--format=*) __gitcomp 'text json' '' "${cur#*=}" ;;
    *,--unit=*) __gitcomp 'line word' '' "${cur#*=}" ;;
    *,--format=*) __gitcomp 'unified side-by-side summary markdown patch json html' '' "${cur#*=}" ;;
    *,--color=*) __gitcomp 'auto always never' '' "${cur#*=}" ;;
    *,--palette=*) __gitcomp 'red-green orange-blue' '' "${cur#*=}" ;;
    *,--word-diff=*) __gitcomp 'plain color none' '' "${cur#*=}" ;;
    *,--submodule=*) __gitcomp 'short log diff' '' "${cur#*=}" ;;
    *,--ignore-submodules=*) __gitcomp 'none untracked dirty all' '' "${cur#*=}" ;;
    *,--diff-merges=*) __gitcomp 'off first-parent separate remerge' '' "${cur#*=}" ;;
    *,-* | install,* | uninstall,*)
      __gitcomp "$(git-swapdiff ${command:+"$command"} -h |
        grep -Eo '^  -[^ ]*( -[^ ]*)?' | grep -Eo -- '--[-a-z]+=?')"
      ;;
    distance,*) ;;
    *)
      __git_complete_revlist_file
      if [[ -z $command ]]; then
        __gitcomp_nl_append "${commands// /$'\n'}"
      fi
      ;;
  esac
}

if ! declare -F __git_complete >/dev/null && declare -F _completion_loader >/dev/null; then
  _completion_loader git
fi
if declare -F __git_complete >/dev/null; then
  __git_complete git-swapdiff _git_swapdiff
fi
