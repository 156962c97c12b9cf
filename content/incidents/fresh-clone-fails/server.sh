# A check can read only named refs, and cannot follow a submodule's address. So after each push this works out what a
# fresh clone would get, and records it in nightly.git: as the branch "fetched", and also as "fetched-from-library" if the
# address is the library's own.

check_push() {
  [[ $repository != nightly ]] || refuse 'Only the nightly build writes to this repository.'
}

setting() { git -C "../$project.git" config --blob refs/heads/main:.gitmodules "$@"; }

# Prints the repository on this server that main's .gitmodules names. Fails if a clone would not reach one.
submodule_source() {
  local key url
  key=$(setting --get-regexp '^submodule\..*\.path$' | awk -v path="$library_path" '$2 == path { key = $1 } END { print key }')
  [[ $key && $(setting "${key%path}update") != none ]] && url=$(setting "${key%path}url") || return
  [[ $url =~ ^(\.\./(\.\./team/)?|([a-z]+@)?git\.example\.com:/?(team/)?|ssh://([a-z]+@)?git\.example\.com/(team/)?)([a-z0-9-]+)(\.git)?/?$ ]] || return
  url=${BASH_REMATCH[7]}
  [[ $url != nightly && -d ../$url.git ]] && echo "$url"
}

# Sets $source and $pin. Fails unless a branch or tag of that repository has the commit.
can_be_fetched() {
  pin=$(git -C "../$project.git" ls-tree refs/heads/main -- "$library_path" | awk '$1 == 160000 { print $3 }')
  [[ $pin ]] && source=$(submodule_source) &&
    [[ $(git -C "../$source.git" for-each-ref --count=1 --contains "$pin" refs/heads refs/tags) ]]
}

after_push() {
  local source pin result=fails
  git -C ../nightly.git update-ref -d refs/heads/fetched
  git -C ../nightly.git update-ref -d refs/heads/fetched-from-library
  if can_be_fetched; then
    result=works
    git -C "../$source.git" push -q ../nightly.git "$pin:refs/heads/fetched"
    if [[ $source == opskit ]]; then git -C ../nightly.git update-ref refs/heads/fetched-from-library "$pin"; fi
  fi
  [[ $result != "${last_result:-fails}" ]] || return 0
  remember last_result "$result"
  if [[ $result == works ]]; then
    say 'Nightly build' "A fresh clone of \`main\` works again, with \`$library_path\` at \`${pin:0:7}\`. This job does not check which version that is."
  else
    say 'Nightly build' "A fresh clone of \`main\` fails again at \`$library_path\`."
  fi
}
