#compdef git-swapdiff
#description show changes, with moved code as moves

# The flags come from the program's help, so they cannot fall behind it.

local -a subcommands=(
  'show:show a commit with its diff'
  'log:show each commit with its diff'
  'distance:count the swaps and insertions between two texts'
  'install:set up the difftool and the commit hooks'
  'uninstall:undo install'
)
local subcommand=${${words[2,CURRENT-1]}[(r)(show|log|distance|install|uninstall)]}
local -A choices=(
  --unit '(line word)'
  --format '(unified side-by-side summary markdown patch json html)'
  --color '(auto always never)'
  --palette '(red-green orange-blue)'
  --word-diff '(plain color none)'
  --submodule '(short log diff)'
  --ignore-submodules '(none untracked dirty all)'
  --diff-merges '(off first-parent separate remerge)'
)
[[ $subcommand == distance ]] && choices+=(--unit '(line word char)' --format '(text json)')

local -a specs match mbegin mend
local line name short summary
for line in ${(f)"$(_call_program options git-swapdiff $subcommand -h)"}; do
  [[ $line == (#b)'  '(-[-a-zA-Z]##', '|)(-[-a-zA-Z]##)([^ ]#)' '##(*) ]] || continue
  short=${match[1]%, } name=$match[2] summary="[$match[4]]"
  case $name$match[3] in
    -?\=*) specs+=("$name+${summary}:value: ") ;;
    *[^[]\=*) specs+=("$name=${summary}:value:${choices[$name]:- }" ${short:+"$short+${summary}:value: "}) ;;
    *\[*) specs+=("$name=-${summary}::value:${choices[$name]:- }" ${short:+"$short$summary"}) ;;
    *) specs+=("$name$summary" ${short:+"$short$summary"}) ;;
  esac
done

local curcontext=$curcontext state state_descr
local -A opt_args
_arguments -C -S $specs '*: :->operand' && return
[[ $state == operand && $subcommand != *install ]] || return

if [[ $subcommand == distance ]] || (( ${words[(I)(--|--no-index)]} )); then
  _files
  return
fi
local -a revisions=(HEAD ${(f)"$(git for-each-ref --format='%(refname:short)' 2>/dev/null)"})
[[ -n $subcommand ]] || _describe -t commands command subcommands
compset -P '*..(.|)'
_alternative 'revisions:revision:compadd -a revisions' 'files:file:_files'
