# Every fault gets the same healthy clone, and damages it last of all.
draw feature feature
draw borrowed feature
# The ticket calls this one an edit, so its file must exist already.
draw edit chore
until [[ -f $edit_path ]]; do draw edit chore; done
for name in older newer extra undone fetched; do draw "$name" chore; done
pick_person reporter "$borrowed_author"
pick_number number 310 480
pick_number review 140 260
pick scratch_file notes.txt questions.txt to-do.txt
value branch "$feature_branch"
value second_branch "$borrowed_branch-follow-up"
value url "$(address "$project")"

# Runs Git a little later, and goes on in the morning when the working day is over.
later() {
  tick 2470
  if ((${GIT_COMMITTER_DATE% *} % 86400 > 63000)); then tick 55800; fi
  git "$@"
}

# commit_own CHANGE N: its Nth commit, by the learner.
commit_own() {
  edits "$1" "$2"
  git add -A
  later commit -q -m "$(about "$1" "$2.message")"
}

stash_own() {
  edits "$1"
  git add -A
  later stash -q
}

# A crash can leave a file with its length but without its data.
fill_with_zeros() {
  local size
  size=$(wc -c <"$1")
  head -c $((size)) /dev/zero >"$1"
}

# A colleague's branch is under review. The server keeps a ref for each review, as hosts do.
git checkout -q -b "$borrowed_branch"
for ((n = 1; n < borrowed_count; n++)); do change "$borrowed" "$n"; done
git checkout -q main
git log -6 --first-parent --merges --format=%P |
  awk -v n="$review" '{ print "create refs/pull/" n - 2 * NR "/head", $2 }' | git update-ref --stdin
git update-ref "refs/pull/$review/head" "$borrowed_branch"
publish
cd ~/"$project"
as_learner
# A newer Git would otherwise repack, and the faults need to know where each object is.
git config maintenance.auto false

# The second branch builds on the colleague's. Its newest commit was undone, so it is not the one to push.
later switch -q --no-track -c "$second_branch" "origin/$borrowed_branch"
commit_own "$borrowed" "$borrowed_count"
commit_own "$extra" 1
mark second-tip
value second_id "$(git rev-parse --short=8 HEAD)"
commit_own "$undone" 1
later reset -q --hard HEAD^
later switch -q main
stash_own "$older"
mark older-stash refs/stash

later switch -q -c "$branch"
for ((n = 1; n < feature_count; n++)); do commit_own "$feature" "$n"; done
mark before-tip
stash_own "$newer"
mark newer-stash refs/stash

# The review is closed and its branch deleted, and main moves on.
(
  cd "$workshop"
  change "$fetched"
  git push -q origin main ":$borrowed_branch"
  mark main-tip main
)
later fetch -q
commit_own "$feature" "$feature_count"
mark tip
value tip_id "$(git rev-parse --short=8 HEAD)"
value tip_subject "$(git log -1 --format=%s)"

edits "$edit"
write "$scratch_file" "Ask ${reporter%% *} who should review $feature_title." "Is $borrowed_branch still going ahead?"
(
  scratch
  commit 'On disk'
  mark disk
)
git config --unset maintenance.auto
rm -f .git/{ORIG_HEAD,FETCH_HEAD,AUTO_MERGE}

plant

say "$reporter" "When this happened to me, I deleted \`.git\` and cloned again. But I had pushed everything."
