# The owner wrote the parent's last commit as well as the branch's first, and both are small side changes.
draw parent feature
git checkout -q --detach "$fork"
pick rejected_place early late

rejected_chore() {
  chore rejected "$parent_author"
  rejected_commit=$(git rev-parse HEAD)
}

if [[ $rejected_place == early ]]; then rejected_chore; fi
chore parent_first "$parent_author"
whole_feature parent ' (not finished)'
if [[ $rejected_place == late ]]; then rejected_chore; fi
chore parent_second "$helper"
chore parent_last "$owner"
boundary=$(git rev-parse HEAD)

git checkout -q -b "$feature_branch"
own tidy 1 note $later_steps "$last_step" follow-up

# The parent's own review changed it after the branch had left it.
git checkout -q --detach "$boundary"
git revert --no-commit "$rejected_commit"
commit_as "$parent_author" "Revert \"$rejected_subject\"

The review did not want this."
replace "$notes" ' (not finished)' ''
commit_as "$parent_author" 'docs: it is finished now'
parent_tip=$(git rev-parse HEAD)

main_moves
git checkout -q --detach "$parent_tip"
value parent_number $((review_number - 3))
squash parent "$parent_number"

value squash_commit "$(git rev-parse --short=10 main)"
value boundary "$(git rev-parse --short=10 "$boundary")"
value stray_note '(not finished)'
