check_push() {
  [[ $repository == "$project" && ! $3 ]] || return 0
  if grep -qxF -- "$1" <<<"$protected_refs"; then
    refuse "$1 is protected and cannot be deleted. To replace it, force-push it."
  fi
}
