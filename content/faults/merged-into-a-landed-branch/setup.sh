# The feature and a fix start from the branch that is squashed into main, and are merged into that branch afterwards.
pick stranded_first feature other

strand() {
  local branch=$1_branch
  git checkout -q "$withdrawn_branch"
  as "$merger"
  tick
  git merge -q --no-ff -m "Merge branch '${!branch}' into $withdrawn_branch" "${!branch}" >/dev/null
  id_value "stranded_$1"
}

back_to "$squash^"
git checkout -q --detach "$withdrawn_branch"
on_branch "$feature_branch" feature_commits 1 1
on_branch "$other_branch" change "$other"

at "$place3"
on_branch "$feature_branch" feature_commits 2 "$feature_count"
at "$place4"
strand "$stranded_first"
at "$place5"
if [[ $stranded_first == feature ]]; then strand other; else strand feature; fi
git branch -q -D "$other_branch"
