after_push() {
  [[ $repository == "$project" && $2 ]] || return 0
  grep -qFx "$2 $1" <<<"$right_tags" || return 0
  once right-tag-changed || return 0
  say "$releaser" "\`${1#refs/tags/}\` on \`origin\` was the tag that we published, and it has just been changed or deleted. Other teams are fetching from there now."
}
