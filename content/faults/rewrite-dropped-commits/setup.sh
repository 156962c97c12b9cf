# The unwanted feature was merged, and main was later rebased to remove it. The rebase also dropped the reported feature, a fix
# and a chore, and one commit kept its message but lost the files that it added.
pick_person rewriter "$feature_author" "$other_author" "$reporter"

back_to "$fork"
open_request withdrawn
merge_request withdrawn
id_value unwanted_merge
mark unwanted-merge
insert_before "$first_lost"

reported_work
learner pull
unreported_work
id_value old_tip
learner fetch

value damaged "$(git rev-parse --short=10 "$second_request/head~$((second_count - 1))")"
value damaged_files "$(git diff --name-only --diff-filter=A "$damaged^" "$damaged" | xargs)"

# Prints the commits of a range that the rebase kept.
kept_of() {
  git log --reverse --topo-order --no-merges --format='%H %s' "$1" |
    dropped="$feature_subjects"$'\n'"$other_subjects"$'\n'"$small_subjects" awk '
      BEGIN { count = split(ENVIRON["dropped"], subjects, "\n"); for (n = 1; n <= count; n++) skip[subjects[n]] }
      !(substr($0, 42) in skip) { print $1 }'
}

working_hours
as "$rewriter"
tick
git reset -q --hard "$fork"
git cherry-pick $(kept_of "$unwanted_merge..$damaged") >/dev/null
git rm -q $damaged_files
git commit -q --amend --no-edit
git cherry-pick $(kept_of "$damaged..$old_tip") >/dev/null
id_value rewritten_tip
learner fetch

bring_back() {
  edits "$feature"
  edits "$other"
  edits "$small"
  git checkout -q "$old_tip" -- $damaged_files
}
