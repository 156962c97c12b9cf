# Bisect for the commit that fixed it, and apply only the fix's part of it to each branch
git bisect start --first-parent --term-old=broken --term-new=fixed main "$(git merge-base main {{customer_tag}})"
git bisect run sh -c '[ "$({{bug_repro}})" != "{{bug_right}}" ]'
squash=$(git rev-parse refs/bisect/fixed)
git bisect reset "$squash"
git show --stat
# It also adds a feature. A file is part of the fix if the bug comes back without its change
files=
for file in $(git diff --name-only --diff-filter=M HEAD^ HEAD); do
  git restore --source=HEAD^ "$file"
  if result=$({{bug_repro}}) && [ "$result" != '{{bug_right}}' ]; then files="$files $file"; fi
  git restore "$file"
done
for branch in $(git for-each-ref --no-contains "$squash" --format='%(refname:lstrip=3)' refs/remotes/origin/{{line_1}} refs/remotes/origin/{{line_2}} refs/remotes/origin/{{line_3}}); do
  git switch "$branch"
  git diff-tree -p "$squash" -- $files | git apply --3way
  # The fix's test is the new one that passes without the feature
  for file in $(git diff --name-only --diff-filter=A "$squash^" "$squash" -- {{tests}}); do
    git checkout "$squash" -- "$file"
    {{test}} || git rm -f "$file"
  done
  git commit -m 'Backport the fix from a feature commit' -m "Part of $squash."
  git push origin "$branch"
done
{{land}}
