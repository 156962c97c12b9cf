check_push() {
  [[ $repository == "$mirror" ]] || return 0
  refuse "This mirror is read-only. It copies team/$project.git, but never changes a tag that it already has. Use that repository instead."
}
