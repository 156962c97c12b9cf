# misses: rest-kept
# scores: 60%
# The tip is right, but the repainting commit overwrites Odile's picture and an unrelated commit puts it back.
git rebase -X theirs main
git checkout main -- {{hers}}
git commit --amend --no-edit
